// The distribution of a property over the functions of an order or a level.
#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "crossjoin/control.hpp"
#include "enumerate/properties.hpp"

namespace crossjoin {

/// How many functions have each value. Without `k`, the start gives only the order.
std::map<unsigned, std::uint64_t> take_census(const TruthTable& start, std::optional<unsigned> k,
                                              Property property, const Control& control);

}  // namespace crossjoin
