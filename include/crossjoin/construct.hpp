// Full-period registers of large order, from an m-sequence and a few cross-join pairs.
//
// Time 0 is the state (1, 0, ..., 0), and the state at time t stands for a^t, where p(a) = 0. The
// Zech logarithm Z(j), defined by 1 + a^j = a^Z(j), is then the time of that state's conjugate.
// The registers built here differ from a linear one in a few entries, and are no secure keystream.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

/// For orders whose 2^n - 1 is neither in the built-in table nor quick to factor.
struct PrimitivityOptions {
  std::vector<BigInt> factors{};  ///< Primes of 2^n - 1. They are checked.
  bool assume_primitive = false;  ///< Settle for irreducibility if the primes stay unknown.
};

/// A polynomial that passed the test for primitivity.
class PrimitivePolynomial {
 public:
  /// Throws InputError with the reason: reducible, not primitive, or the primes are unknown.
  explicit PrimitivePolynomial(Polynomial polynomial, const PrimitivityOptions& options = {},
                               const Control& control = {});

  [[nodiscard]] const Polynomial& polynomial() const { return polynomial_; }
  [[nodiscard]] unsigned degree() const { return polynomial_.degree(); }
  [[nodiscard]] BigInt period() const { return (BigInt(1) << degree()) - 1; }
  /// The distinct primes of 2^n - 1, rising. Empty if primitivity is only assumed.
  [[nodiscard]] const std::vector<BigInt>& prime_factors() const { return prime_factors_; }
  [[nodiscard]] bool is_assumed() const { return prime_factors_.empty(); }

 private:
  Polynomial polynomial_;
  std::vector<BigInt> prime_factors_;
};

/// The primitive polynomial that is least as an integer, up to max_table_order.
Polynomial default_polynomial(unsigned degree);

/// All primitive polynomials, rising as integers, up to max_table_order.
std::vector<Polynomial> primitive_polynomials(unsigned degree);

/// Z(j) for each j, which is taken mod 2^n - 1. Each answer is checked against the definition.
/// Throws InputError at once if a j is 0, or needs a discrete logarithm that is out of reach.
std::vector<BigInt> zech_logarithms(const PrimitivePolynomial& polynomial,
                                    std::span<const BigInt> exponents, const Control& control = {});

/// Flips the chords through the states at these times. Throws CheckError if they split the cycle.
Certificate construct_from_pairs(const PrimitivePolynomial& polynomial,
                                 std::span<const std::pair<BigInt, BigInt>> pairs,
                                 const Control& control = {});

/// Finds `count` pairs of which every subset keeps the period, and applies them all. Flips 2i and
/// 2i + 1 are pair i. It takes no logarithm, and about count^2 steps of the register.
/// Both constructions take up to 1000 pairs, and up to 5 million / n.
Certificate construct_independent_pairs(const PrimitivePolynomial& polynomial, unsigned count,
                                        const Control& control = {});

}  // namespace crossjoin
