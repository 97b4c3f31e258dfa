// Periods by simulation between distinguished states.
//
// A lane starts at each distinguished state, and runs to the next. The state (1, 0, ..., 0) is
// distinguished, so following those stretches from it gives its cycle, however short.
#pragma once

#include <cstdint>

#include "crossjoin/control.hpp"
#include "crossjoin/registers.hpp"

namespace crossjoin::sliced {

/// The function must be non-singular, and of order 8 to max_simulation_order.
std::uint64_t period(const Feedback& feedback, const Control& control);

}  // namespace crossjoin::sliced
