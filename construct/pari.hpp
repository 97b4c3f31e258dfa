// The two jobs that are left to PARI.
#pragma once

#include <chrono>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

/// The distinct probable primes of the number, or none if they take longer than this to find.
std::vector<BigInt> pari_factor(const BigInt& number, std::chrono::milliseconds patience,
                                const Control& control);

/// The logarithm of `element` to a `base` of the given order, by Coppersmith's index calculus. The
/// modulus and the two elements are polynomials over GF(2), given as the bits of integers.
BigInt pari_logarithm(const BigInt& modulus, const BigInt& element, const BigInt& base,
                      const BigInt& order, const Control& control);

}  // namespace crossjoin
