#include "construct/logarithm/pohlig_hellman.hpp"

#include <fmt/core.h>

#include <cmath>
#include <map>

#include "construct/logarithm/montgomery.hpp"
#include "construct/logarithm/rho.hpp"
#include "construct/pari.hpp"
#include "engine/notation/integers.hpp"

namespace crossjoin {
namespace {

using Element = Field::Element;

constexpr std::size_t max_baby_step_bits = 20;
constexpr std::size_t max_trivial_rho_bits = 36;
constexpr unsigned max_index_calculus_order = 256;

// Rho grows with the root of the prime, and index calculus with the field alone. These are rough
// seconds on one core; only their ratio matters.
bool rho_is_quicker(unsigned order, const BigInt& prime) {
  if (bit_length(prime) > max_rho_bits) return false;
  if (order > max_index_calculus_order || bit_length(prime) <= max_trivial_rho_bits) return true;
  const double words = std::ceil(order / 64.0);
  const double carryless_product = active_kernel() == Kernel::portable ? 4e-8 : 1e-9;
  const double rho = 1.3 * std::sqrt(prime.get_d()) * (2 * words + 1) * words * carryless_product;
  return rho < 0.4 * std::exp2((order - 89.0) / 12);
}

BigInt baby_step_giant_step(const Field& field, const Element& base, Element element,
                            unsigned long prime) {
  const auto stride = static_cast<unsigned long>(std::sqrt(prime)) + 1;
  std::map<BigInt, unsigned long> baby_steps;
  for (unsigned long i = 0; i < stride; ++i) {
    baby_steps.emplace(to_integer(element), i);
    element = field.multiply(element, base);
  }
  const Element giant_step = field.power(base, stride);
  Element power = giant_step;
  for (unsigned long exponent = stride; exponent <= stride * stride; exponent += stride) {
    if (const auto found = baby_steps.find(to_integer(power)); found != baby_steps.end()) {
      return (exponent - found->second) % prime;
    }
    power = field.multiply(power, giant_step);
  }
  throw CheckError("an element lies outside its subgroup, so the polynomial is not primitive");
}

// The orders of the subgroups to solve in. Index calculus costs about the same for one prime as for
// several, so once it is needed it takes all the large ones together.
std::vector<BigInt> subgroup_orders(unsigned order, std::span<const BigInt> primes) {
  if (rho_is_quicker(order, primes.back())) return {primes.begin(), primes.end()};
  std::vector<BigInt> orders;
  BigInt large = 1;
  for (const BigInt& prime : primes) {
    if (bit_length(prime) <= max_trivial_rho_bits) {
      orders.push_back(prime);
    } else {
      large *= prime;
    }
  }
  orders.push_back(large);
  return orders;
}

BigInt logarithm_in_subgroup(const Field& field, const Element& base, const Element& element,
                             const BigInt& order, const Control& control) {
  if (NTL::IsOne(element) != 0) return 0;
  if (bit_length(order) <= max_baby_step_bits) {
    return baby_step_giant_step(field, base, element, order.get_ui());
  }
  if (rho_is_quicker(field.degree(), order)) {
    return rho_logarithm(field, base, element, order.get_ui(), control);
  }
  control.report({fmt::format("index calculus in a group of {} bits", bit_length(order))});
  return pari_logarithm(to_integer(field.modulus()), to_integer(element), to_integer(base), order,
                        control);
}

}  // namespace

void require_logarithms_in_reach(const PrimitivePolynomial& polynomial) {
  const unsigned order = polynomial.degree();
  std::string reason = fmt::format("the primes of 2^{} - 1 are not known", order);
  if (!polynomial.is_assumed()) {
    const std::size_t bits = bit_length(polynomial.prime_factors().back());
    if (order <= max_index_calculus_order ||
        (bits <= max_rho_bits && order <= 64 * max_field_words)) {
      return;
    }
    reason = fmt::format(
        "2^{} - 1 has a prime factor of {} bits, and above order {} the limit is {} bits", order,
        bits, max_index_calculus_order, max_rho_bits);
  }
  throw InputError(fmt::format(
      "this needs a discrete logarithm that is out of reach: {}. `construct --count` needs none",
      reason));
}

BigInt discrete_logarithm(const Field& field, std::span<const BigInt> primes,
                          const Element& element, const Control& control) {
  const BigInt period = (BigInt(1) << field.degree()) - 1;
  BigInt known = 0;  // The logarithm, mod `modulus`.
  BigInt modulus = 1;
  for (const BigInt& order : subgroup_orders(field.degree(), primes)) {
    // With t = known + modulus * digit, this power of a^(t - known) is base^digit.
    const Element base = field.power(Field::root(), period / order);
    for (; period % (modulus * order) == 0; modulus *= order) {
      const Element rest = field.multiply(element, field.power(Field::root(), period - known));
      const Element in_group = field.power(rest, period / (modulus * order));
      known += modulus * logarithm_in_subgroup(field, base, in_group, order, control);
    }
  }
  return known;
}

}  // namespace crossjoin
