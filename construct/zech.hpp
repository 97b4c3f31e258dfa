// Zech logarithms by the cheapest route: a table, the identities, or a discrete logarithm.
#pragma once

#include <functional>

#include "crossjoin/construct.hpp"

namespace crossjoin {

/// As zech_logarithms, but calls visit(j, Z(j)) as each is found.
void for_each_zech_logarithm(const PrimitivePolynomial& polynomial,
                             std::span<const BigInt> exponents, const Control& control,
                             const std::function<void(const BigInt&, const BigInt&)>& visit);

}  // namespace crossjoin
