#include "construct/zech.hpp"

#include <fmt/core.h>

#include <map>

#include "construct/field.hpp"
#include "construct/logarithm/pohlig_hellman.hpp"
#include "engine/bits.hpp"
#include "engine/notation/integers.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {
namespace {

[[noreturn]] void fail_check(const BigInt& j) {
  throw CheckError(fmt::format("the value found for Z({}) is wrong", quote(j.get_str())));
}

// A table costs about as much as one logarithm for each 2^14 elements.
bool table_pays(unsigned order, std::size_t logarithms) {
  return order <= 24 && bit(order) >> 14 <= logarithms;
}

class PowerTable {
 public:
  explicit PowerTable(const Polynomial& polynomial)
      : powers_(bit(polynomial.degree()) - 1), logarithms_(bit(polynomial.degree())) {
    std::uint32_t modulus = 0;
    for (const unsigned exponent : polynomial.exponents()) modulus |= bit<std::uint32_t>(exponent);
    for (std::uint32_t time = 0, power = 1; time < powers_.size(); ++time) {
      powers_[time] = power;
      logarithms_[power] = time;
      power = std::min(2 * power, (2 * power) ^ modulus);
    }
  }

  [[nodiscard]] BigInt zech(const BigInt& j) const {
    const std::uint32_t sum = powers_[reduce(j, powers_.size()).get_ui()] ^ 1;
    if (powers_[logarithms_[sum]] != sum) fail_check(j);
    return logarithms_[sum];
  }

 private:
  std::vector<std::uint32_t> powers_;
  std::vector<std::uint32_t> logarithms_;
};

// What follows from known values by Z(2j) = 2 Z(j), Z(Z(j)) = j and Z(-j) = Z(j) - j.
class Identities {
 public:
  explicit Identities(const PrimitivePolynomial& polynomial)
      : order_(polynomial.degree()), period_(polynomial.period()) {
    const std::vector<unsigned>& exponents = polynomial.polynomial().exponents();
    if (exponents.size() == 3) learn(exponents[1], exponents[2]);
  }

  // Dividing 1 + a^j + a^z = 0 by each of its terms gives three chords, each read both ways.
  void learn(const BigInt& j, const BigInt& z) {
    for (const BigInt& divisor : {BigInt(0), j, z}) {
      const BigInt first = reduce(BigInt(divisor == j ? BigInt(0) : j) - divisor, period_);
      const BigInt second = reduce(BigInt(divisor == z ? BigInt(0) : z) - divisor, period_);
      known_[first] = second;
      known_[second] = first;
    }
  }

  [[nodiscard]] std::optional<BigInt> derive(BigInt j) const {
    // Doubling mod 2^n - 1 is a rotation, so n doublings lead back to j.
    for (unsigned doublings_back = order_; doublings_back > 0 && !known_.empty();
         --doublings_back) {
      if (const auto found = known_.find(j); found != known_.end()) {
        return (found->second << doublings_back) % period_;
      }
      j <<= 1;
      if (j >= period_) j -= period_;
    }
    return std::nullopt;
  }

 private:
  unsigned order_;
  BigInt period_;
  std::map<BigInt, BigInt> known_;
};

}  // namespace

void for_each_zech_logarithm(const PrimitivePolynomial& polynomial,
                             std::span<const BigInt> exponents, const Control& control,
                             const std::function<void(const BigInt&, const BigInt&)>& visit) {
  const BigInt period = polynomial.period();
  for (const BigInt& j : exponents) {
    if (j % period != 0) continue;
    throw InputError(fmt::format("Z({}) is undefined: j is 0 mod 2^{} - 1, so 1 + a^j = 0",
                                 quote(j.get_str()), polynomial.degree()));
  }
  if (table_pays(polynomial.degree(), exponents.size())) {
    const PowerTable table(polynomial.polynomial());
    for (const BigInt& j : exponents) visit(j, table.zech(j));
    return;
  }
  const Field field(polynomial.polynomial(), control);
  Identities identities(polynomial);
  for (const BigInt& given : exponents) {
    const BigInt j = reduce(given, period);
    std::optional<BigInt> answer = identities.derive(j);
    if (!answer) require_logarithms_in_reach(polynomial);
    const Field::Element sum = field.power(Field::root(), j) + 1;
    if (!answer) {
      answer = discrete_logarithm(field, polynomial.prime_factors(), sum, control);
      identities.learn(j, *answer);
    }
    if (field.power(Field::root(), *answer) != sum) fail_check(j);
    visit(given, *answer);
  }
}

std::vector<BigInt> zech_logarithms(const PrimitivePolynomial& polynomial,
                                    std::span<const BigInt> exponents, const Control& control) {
  std::vector<BigInt> answers;
  for_each_zech_logarithm(polynomial, exponents, control,
                          [&](const BigInt&, const BigInt& zech) { answers.push_back(zech); });
  return answers;
}

}  // namespace crossjoin
