// A constructed register as source code.
#pragma once

#include <string>

#include "crossjoin/results.hpp"

namespace crossjoin::cli {

/// Throws InputError unless the name is a plain identifier. No other user text reaches the source.
void require_identifier(const std::string& name);

std::string c_source(const Certificate& certificate, const std::string& name);
std::string verilog_source(const Certificate& certificate, const std::string& name);

}  // namespace crossjoin::cli
