#include <map>

#include "crossjoin/verify.hpp"
#include "engine/tables.hpp"

namespace crossjoin {
namespace {

// How many cycles hold each number of ones, the zero cycle aside.
std::map<unsigned, unsigned> cycles_by_ones(const Polynomial& polynomial) {
  const unsigned order = polynomial.degree();
  unsigned taps = 0;
  for (const unsigned exponent : polynomial.exponents()) taps |= bit<unsigned>(exponent);
  std::map<unsigned, unsigned> cycles;
  std::vector<bool> seen(bit(order));
  for (unsigned first = 1; first < seen.size(); ++first) {
    unsigned ones = 0;
    for (unsigned state = first; !seen[state];
         state = state >> 1 | (count_bits(state & taps) % 2) << (order - 1)) {
      seen[state] = true;
      ones += state & 1;
    }
    if (ones != 0) ++cycles[ones];
  }
  return cycles;
}

// Polynomials are multiplied as integers, with each coefficient in a field of so many limbs.
// This one is ((1 + y)^d - (1 - y)^d) / 2y, in powers of y^2.
BigInt odd_binomials(unsigned d, std::size_t limbs) {
  std::vector<mp_limb_t> fields((d + 1) / 2 * limbs);
  BigInt binomial = d;
  for (unsigned k = 1; k <= d; k += 2) {
    mpz_export(&fields[k / 2 * limbs], nullptr, -1, sizeof(mp_limb_t), 0, 0, binomial.get_mpz_t());
    binomial = binomial * (d - k) * (d - k - 1) / (k + 1) / (k + 2);
  }
  BigInt packed;
  mpz_import(packed.get_mpz_t(), fields.size(), -1, sizeof(mp_limb_t), 0, 0, fields.data());
  return packed;
}

}  // namespace

BigInt de_bruijn_count(unsigned order) {
  require_order("the count of de Bruijn sequences", order, 2, max_table_order);
  return BigInt(1) << (table_entries(order) - order);
}

BigInt fryers_count(unsigned order, unsigned k) {
  require_order("Fryers' formula", order, 2, max_table_order);
  if (k % 2 == 0) return 0;
  BigInt binomial;
  mpz_bin_uiui(binomial.get_mpz_t(), table_entries(order), k);
  return binomial / table_entries(order);
}

// The sum of N(l;k) y^k is 2^-n times the product of (1 + y)^d - (1 - y)^d over the non-zero
// cycles, where d counts a cycle's ones (arXiv:1705.07835).
Result count_by_formula(const TruthTable& start, const Control& control) {
  const unsigned order = start.order();
  require_order("the formula", order, 2, max_formula_order);
  const std::optional<Polynomial> polynomial = as_polynomial(modified_form(start));
  if (!polynomial) {
    throw InputError("the start is not linear, so no formula gives its levels; use the diagram");
  }
  const std::size_t limbs = start.size() / GMP_NUMB_BITS + 1;
  std::multimap<std::size_t, BigInt> factors;  // By size, to multiply the smallest first.
  unsigned cycles = 0;
  for (const auto& [ones, count] : cycles_by_ones(*polynomial)) {
    control.throw_if_stopped();
    BigInt factor = odd_binomials(ones, limbs);
    mpz_pow_ui(factor.get_mpz_t(), factor.get_mpz_t(), count);
    factors.emplace(std::size_t{ones} * count, std::move(factor));
    cycles += count;
  }
  while (factors.size() > 1) {
    control.throw_if_stopped();
    const auto left = factors.extract(factors.begin());
    const auto right = factors.extract(factors.begin());
    factors.emplace(left.key() + right.key(), left.mapped() * right.mapped());
  }

  const mpz_srcptr product = factors.begin()->second.get_mpz_t();
  Result result{start, Method::formula};
  // Every de Bruijn table has entry 0 set, so a start that has it too is one nearer to each.
  unsigned k = cycles - (start[0] ? 1 : 0);
  for (std::size_t first = 0; first < mpz_size(product); first += limbs, k += 2) {
    BigInt count;
    mpz_import(count.get_mpz_t(), std::min(limbs, mpz_size(product) - first), -1, sizeof(mp_limb_t),
               0, 0, mpz_limbs_read(product) + first);
    result.levels.push_back({k, (count << cycles) >> order});
    result.total += result.levels.back().count;
  }
  result.complete = true;
  return result;
}

}  // namespace crossjoin
