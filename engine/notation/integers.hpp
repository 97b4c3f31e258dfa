// Big integers as people type them.
#pragma once

#include <string_view>
#include <vector>

#include "crossjoin/results.hpp"

namespace crossjoin {

/// Reads `12345`, `2^24`, `127*2^25` or `(2^127-1)-5`.
BigInt parse_integer(std::string_view text);

/// Reads such integers with commas between.
std::vector<BigInt> parse_integers(std::string_view text);

inline std::size_t bit_length(const BigInt& number) {
  return mpz_sizeinbase(number.get_mpz_t(), 2);
}

/// The remainder from 0 to modulus - 1, whatever the sign of the number.
inline BigInt reduce(const BigInt& number, const BigInt& modulus) {
  BigInt remainder;
  mpz_mod(remainder.get_mpz_t(), number.get_mpz_t(), modulus.get_mpz_t());
  return remainder;
}

}  // namespace crossjoin
