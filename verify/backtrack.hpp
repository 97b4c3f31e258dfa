// Every de Bruijn sequence, found by extending it a bit at a time. It knows nothing of cross-joins.
#pragma once

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

inline constexpr unsigned max_backtrack_order = 6;

/// The count and digest of every level of any start.
Result backtrack_levels(const TruthTable& start, const Control& control = {});

}  // namespace crossjoin
