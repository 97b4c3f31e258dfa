#include "construct/factors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "construct/pari.hpp"
#include "engine/notation/integers.hpp"
#include "engine/notation/scanner.hpp"
#include "engine/notation/text.hpp"

namespace crossjoin {
namespace {

// The exponents of the Mersenne primes up to max_order (OEIS A000043), from where the table ends.
// Proving the largest takes minutes, so that is left to the checking of certificates.
constexpr std::array<unsigned, 17> mersenne_exponents{1279,  2203,  2281,   3217,   4253,  4423,
                                                      9689,  9941,  11213,  19937,  21701, 23209,
                                                      44497, 86243, 110503, 132049, 216091};

// A primality test of a larger number would be a stall in itself.
constexpr std::size_t max_quick_prime_bits = 5000;

bool is_prime(const BigInt& number) {
  return number > 1 && mpz_probab_prime_p(number.get_mpz_t(), 24) != 0;
}

void divide_out(Factors& factors, const BigInt& prime) {
  if (mpz_remove(factors.rest.get_mpz_t(), factors.rest.get_mpz_t(), prime.get_mpz_t()) == 0)
    return;
  factors.primes.insert(std::ranges::upper_bound(factors.primes, prime), prime);
}

}  // namespace

Factors known_factors(unsigned order, std::span<const BigInt> given, std::string_view table) {
  const BigInt whole = (BigInt(1) << order) - 1;
  const auto is_prime_factor = [&](const BigInt& factor) {
    return factor > 1 && whole % factor == 0 && is_prime(factor);
  };
  Factors factors{{}, whole};
  for_each_line(table, [&](std::size_t, std::string_view line) {
    Scanner in("factor table", line);
    if (order % in.number("exponent", max_order) != 0) return;
    while (!in.at_end()) {
      const BigInt prime(std::string(in.digits()), 10);
      if (!is_prime_factor(prime)) {
        throw CheckError(fmt::format("the factor table is wrong for 2^{} - 1", order));
      }
      divide_out(factors, prime);
    }
  });
  for (const unsigned exponent : mersenne_exponents) {
    if (order % exponent == 0) divide_out(factors, (BigInt(1) << exponent) - 1);
  }
  for (const BigInt& prime : given) {
    if (std::ranges::count(factors.primes, prime) == 0 && !is_prime_factor(prime)) {
      throw InputError(
          fmt::format("{} is not a prime factor of 2^{} - 1", quote(prime.get_str()), order));
    }
    divide_out(factors, prime);
  }
  if (bit_length(factors.rest) <= max_quick_prime_bits && is_prime(factors.rest)) {
    divide_out(factors, BigInt(factors.rest));
  }
  return factors;
}

void try_to_finish(Factors& factors, const Control& control) {
  if (factors.rest == 1 || bit_length(factors.rest) > max_quick_prime_bits) return;
  for (const BigInt& factor : pari_factor(factors.rest, std::chrono::milliseconds(700), control)) {
    if (is_prime(factor)) divide_out(factors, factor);
  }
}

}  // namespace crossjoin
