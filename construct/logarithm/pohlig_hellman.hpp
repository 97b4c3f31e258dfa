// Discrete logarithms in GF(2^n), one prime of 2^n - 1 at a time.
#pragma once

#include <span>

#include "construct/field.hpp"
#include "crossjoin/construct.hpp"

namespace crossjoin {

/// Throws InputError, with the reason, if some prime is too large for every method.
void require_logarithms_in_reach(const PrimitivePolynomial& polynomial);

/// The t for which a^t is the element. `primes` are those of 2^n - 1.
BigInt discrete_logarithm(const Field& field, std::span<const BigInt> primes,
                          const Field::Element& element, const Control& control);

}  // namespace crossjoin
