// Cross-join pairs that need no logarithm.
//
// Since Z(-j) = Z(j) - j, flipping the chords j and -j swaps the stretch of times [-j, j] with the
// far stretch [Z(j) - j, Z(j)]. Every subset of such pairs keeps the cycle whole if their far
// stretches are disjoint from each other and from all the near ones. Stepping shows whether they
// are, without knowing where they lie.
#pragma once

#include <string>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/registers.hpp"

namespace crossjoin {

/// The flips of `count` pairs, those of j and -j in turn. The polynomial must be primitive.
std::vector<std::string> find_independent_flips(const Polynomial& polynomial, unsigned count,
                                                const Control& control);

}  // namespace crossjoin
