// The manual page and bash completion, made from the commands so that they cannot fall behind.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cli/command.hpp"

namespace crossjoin::cli {

inline constexpr std::string_view program_summary =
    "Enumerate de Bruijn sequences by cross-joins, and build full-period shift registers";

/// The option's help, with its choices.
std::string describe(const Option& option);

std::string manual_page(std::span<const Command> commands);
std::string bash_completion(std::span<const Command> commands);

}  // namespace crossjoin::cli
