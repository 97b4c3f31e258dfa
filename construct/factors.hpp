// The primes of 2^n - 1, which decide primitivity and split discrete logarithms.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

struct Factors {
  std::vector<BigInt> primes;  ///< Distinct and rising.
  BigInt rest;                 ///< What they leave unfactored: 1 if they are all.
};

/// The text of construct/factor_table.txt.
std::string_view factor_table();

/// What the table and the given primes reveal. Each is checked by division and a primality test: a
/// bad one throws InputError if it was given, and CheckError if it is in the table.
Factors known_factors(unsigned order, std::span<const BigInt> given = {},
                      std::string_view table = factor_table());

/// Gives PARI a moment on what is left.
void try_to_finish(Factors& factors, const Control& control);

}  // namespace crossjoin
