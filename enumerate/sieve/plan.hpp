// What a run of the sieve will need. The sizes are estimates, and no count depends on them.
#pragma once

#include <cstdint>

#include "crossjoin/enumerate.hpp"
#include "enumerate/subsets.hpp"

namespace crossjoin {

struct Plan {
  unsigned last_step = 0;  ///< The number of cross-joins in the last level.
  unsigned threads = 0;
  std::uint64_t level_memory = 0;  ///< What the budget leaves for holding levels.
  bool memory_is_ample = false;    ///< The levels need only a small share of that.
};

/// The most cross-joins that stay within `max_k`. Throws InputError if that is needed but missing.
unsigned last_step(const TruthTable& start, std::optional<unsigned> max_k);

/// Throws InputError if a level up to `max_k` has so many functions that no walk would end.
void require_walkable(const TruthTable& start, std::optional<unsigned> max_k);

/// Throws InputError, with the size of the run and what would fit, if it passes a limit.
Plan plan_run(const TruthTable& start, const EnumerateOptions& options, const Control& control);

/// About how many of these sets of so many flips are functions.
std::uint64_t expected_functions(unsigned order, unsigned flips, Rank sets);

/// About how many bytes they take, in memory or on disk.
std::uint64_t expected_bytes(unsigned order, unsigned flips, Rank sets);

}  // namespace crossjoin
