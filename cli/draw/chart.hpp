// Counts as bars, with marks for what was expected.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin::cli {

struct Chart {
  std::string title;
  std::string axis_label;
  std::string bar_label;
  std::string mark_label{};
  std::map<unsigned, BigInt> bars{};
  std::map<unsigned, BigInt> marks{};
};

/// Draws the charts one below another, if --svg was given.
void write_charts(const Arguments& arguments, std::vector<Chart> charts);

}  // namespace crossjoin::cli
