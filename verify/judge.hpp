// Holds a result against the formulas, and against other results.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "crossjoin/results.hpp"

namespace crossjoin {

/// Each is a sentence that names the level and both values. None means that all is well.
using Differences = std::vector<std::string>;

/// (2^(n-1) - 1)(2^(n-1) - 2) / 6, the number of cross-join pairs of an m-sequence.
BigInt helleseth_klove_count(unsigned order);

struct Judgement {
  /// The name of the formula for the levels. It is empty where the start is not linear.
  std::string_view formula{};
  /// The levels that should be there, as far as the result goes.
  std::map<unsigned, BigInt> expected{};
  Differences differences{};
};

/// Checks the sum and the total of any result. From a linear start it checks every level, and from
/// an m-sequence also the Helleseth-Klove count and the symmetry.
Judgement judge(const Result& result);

/// The last level that the result speaks for.
unsigned reach(const Result& result);

/// Compares two results from one start, over the levels that both reach and in what both record.
Differences compare(const Result& left, std::string_view left_name, const Result& right,
                    std::string_view right_name);

}  // namespace crossjoin
