// Checks that share no cross-join code with what they check.
#pragma once

#include <cstdint>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

inline constexpr unsigned max_formula_order = 16;
inline constexpr unsigned max_simulation_order = 48;

/// 2^(2^(n-1) - n), the number of de Bruijn sequences.
BigInt de_bruijn_count(unsigned order);

/// Fryers' formula for level k of an m-sequence: C(2^(n-1), k) / 2^(n-1) for odd k, else 0.
BigInt fryers_count(unsigned order, unsigned k);

/// Every level of any linear start, by the formula of Coppersmith, Rhoades and VanderKam.
Result count_by_formula(const TruthTable& start, const Control& control = {});

/// The length of the cycle through (1, 0, ..., 0), in at most 2^n bit-sliced steps.
/// Throws CheckError if the function is singular.
std::uint64_t simulate_period(const Feedback& feedback, const Control& control = {});

/// Proves the certificate's period and degree without a discrete logarithm, or throws CheckError.
/// If the certificate assumes primitivity, the proof does too.
void check_certificate(const Certificate& certificate, const Control& control = {});

}  // namespace crossjoin
