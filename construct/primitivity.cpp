#include <fmt/core.h>

#include "construct/factors.hpp"
#include "construct/field.hpp"
#include "crossjoin/construct.hpp"
#include "engine/notation/scanner.hpp"
#include "engine/tables.hpp"

namespace crossjoin {
namespace {

// Rabin's test: p divides x^(2^n) + x, and has nothing in common with x^(2^d) + x for a proper
// divisor d of n. Trying a few more small d rejects most polynomials long before the end.
bool is_irreducible(const Field& field, const Control& control) {
  constexpr unsigned small_degrees = 8;
  const unsigned n = field.degree();
  Field::Element power = Field::root();
  for (unsigned d = 1; d < n; ++d) {
    control.throw_if_stopped();
    if (d % 1024 == 0) control.report({"testing the polynomial", static_cast<double>(d) / n});
    power = field.square(power);
    if ((d <= small_degrees || n % d == 0) &&
        NTL::IsOne(NTL::GCD(power + Field::root(), field.modulus())) == 0) {
      return false;
    }
  }
  return NTL::IsX(field.square(power)) != 0;
}

// A prime q for which the root's order divides (2^n - 1) / q, if there is one.
std::optional<BigInt> missing_prime(const Field& field, std::span<const BigInt> primes) {
  const BigInt whole = (BigInt(1) << field.degree()) - 1;
  for (const BigInt& prime : primes) {
    if (NTL::IsOne(field.power(Field::root(), whole / prime)) != 0) return prime;
  }
  return std::nullopt;
}

std::vector<Polynomial> search(unsigned degree, std::size_t most) {
  require_order("the search for primitive polynomials", degree, 2, max_table_order);
  const Control control;
  const std::vector<BigInt> primes = known_factors(degree).primes;
  std::vector<Polynomial> found;
  for (auto bits = bit(degree) + 1; bits < bit(degree + 1) && found.size() < most; bits += 2) {
    Polynomial polynomial = polynomial_from_bits(bits);
    const Field field(polynomial, control);
    if (is_irreducible(field, control) && !missing_prime(field, primes)) {
      found.push_back(std::move(polynomial));
    }
  }
  return found;
}

}  // namespace

PrimitivePolynomial::PrimitivePolynomial(Polynomial polynomial, const PrimitivityOptions& options,
                                         const Control& control)
    : polynomial_(std::move(polynomial)) {
  const std::string name = quote(to_string(polynomial_));
  const Field field(polynomial_, control);
  if (!is_irreducible(field, control)) {
    throw InputError(fmt::format("the polynomial {} is reducible", name));
  }
  Factors factors = known_factors(degree(), options.factors);
  if (!options.assume_primitive) try_to_finish(factors, control);
  if (const auto prime = missing_prime(field, factors.primes)) {
    throw InputError(fmt::format(
        "the polynomial {} is irreducible but not primitive: its period divides (2^{} - 1) / {}",
        name, degree(), prime->get_str()));
  }
  if (factors.rest == 1) {
    prime_factors_ = std::move(factors.primes);
  } else if (!options.assume_primitive) {
    throw InputError(fmt::format(
        "the polynomial {} is irreducible, but a {}-digit factor of 2^{} - 1 is not split into "
        "primes. Give them with --factors, or go on unproved with --assume-primitive",
        name, factors.rest.get_str().size(), degree()));
  }
}

Polynomial default_polynomial(unsigned degree) {
  return search(degree, 1).front();
}

std::vector<Polynomial> primitive_polynomials(unsigned degree) {
  return search(degree, ~std::size_t{0});
}

}  // namespace crossjoin
