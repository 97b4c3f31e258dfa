#include <fmt/core.h>

#include <algorithm>

#include "crossjoin/control.hpp"
#include "engine/tables.hpp"

namespace crossjoin {
namespace {

constexpr std::size_t max_expanded_terms = 1 << 16;

// Sorts the literals and drops repeats. Returns false if the product is 0.
bool simplify(Term& term) {
  std::ranges::sort(term);
  term.erase(std::unique(term.begin(), term.end()), term.end());
  return std::ranges::adjacent_find(term, {}, &Literal::variable) == term.end();
}

bool has_x0(const Term& term) {
  return !term.empty() && term.front().variable == 0;
}

// Appends the monomials of a product of literals.
void multiply_out(std::span<const Literal> literals, std::vector<Term>& monomials) {
  const std::size_t first = monomials.size();
  monomials.emplace_back();
  for (const Literal& literal : literals) {
    const std::size_t last = monomials.size();
    if (literal.negated && last * literals.size() > 16 * max_expanded_terms) {
      throw InputError("too many products hold x0 to tell whether the function is singular");
    }
    for (std::size_t i = first; i < last; ++i) {
      if (literal.negated) monomials.push_back(monomials[i]);
      monomials[i].push_back({literal.variable});
    }
  }
}

// Calls `visit` with every subset of the bits of `mask`.
template <class Visit>
void for_each_submask(unsigned mask, Visit visit) {
  for (unsigned subset = mask;; subset = (subset - 1) & mask) {
    visit(subset);
    if (subset == 0) break;
  }
}

std::vector<Term> linear_terms(const Polynomial& polynomial) {
  std::vector<Term> terms;
  for (const unsigned exponent : polynomial.exponents()) terms.push_back({{exponent}});
  terms.pop_back();
  return terms;
}

std::vector<Term> normal_form_terms(const TruthTable& table) {
  std::vector<std::uint64_t> words(table.words().begin(), table.words().end());
  moebius_transform(table.order(), words);
  const TruthTable coefficients(table.order(), words);
  std::vector<Term> terms{{{0}}};
  for (unsigned monomial = 0; monomial < table.size(); ++monomial) {
    if (!coefficients[monomial]) continue;
    Term& term = terms.emplace_back();
    for (unsigned rest = monomial; rest != 0; rest &= rest - 1) {
      term.push_back({lowest_bit(rest) + 1});
    }
  }
  return terms;
}

}  // namespace

Feedback::Feedback(unsigned order, std::vector<Term> terms) : order_(order) {
  require_order("a feedback function", order, 2, max_order);
  for (Term& term : terms) {
    for (const Literal& literal : term) {
      if (literal.variable < order) continue;
      throw InputError(fmt::format("a register of order {} has the variables x0 to x{}, not x{}",
                                   order, order - 1, literal.variable));
    }
    if (simplify(term)) terms_.push_back(std::move(term));
  }
  std::ranges::sort(terms_, [](const Term& left, const Term& right) {
    return left.size() != right.size() ? left.size() < right.size() : left < right;
  });
  terms.clear();
  for (Term& term : terms_) {
    if (!terms.empty() && terms.back() == term) {
      terms.pop_back();
    } else {
      terms.push_back(std::move(term));
    }
  }
  terms_ = std::move(terms);
}

Feedback::Feedback(const Polynomial& polynomial)
    : Feedback(polynomial.degree(), linear_terms(polynomial)) {}

Feedback::Feedback(const TruthTable& table) : Feedback(table.order(), normal_form_terms(table)) {}

bool Feedback::is_singular() const {
  std::vector<Term> x0_coefficient;
  for (const Term& term : terms_) {
    if (has_x0(term)) multiply_out(std::span(term).subspan(1), x0_coefficient);
  }
  return Feedback(order_, std::move(x0_coefficient)).terms() != std::vector<Term>{Term{}};
}

TruthTable Feedback::table() const {
  TruthTable values(order_);
  if (is_singular()) {
    throw InputError("the function is singular: it is not x0 plus a function of the other bits");
  }
  // f is F at x0 = 0. A term covers a cube of entries, or expands to a cube of monomials; taking
  // the smaller of the two bounds the work at 2^(n/2) a term.
  TruthTable coefficients(order_);
  for (const Term& term : terms_) {
    if (has_x0(term) && !term.front().negated) continue;
    unsigned ones = 0;
    unsigned zeros = 0;
    for (const Literal& literal : term) {
      (literal.negated ? zeros : ones) |= bit<unsigned>(literal.variable) >> 1;
    }
    const unsigned free = (values.size() - 1) & ~(ones | zeros);
    if (count_bits(free) < count_bits(zeros)) {
      for_each_submask(free, [&](unsigned subset) { values.flip(ones | subset); });
    } else {
      for_each_submask(zeros, [&](unsigned subset) { coefficients.flip(ones | subset); });
    }
  }
  std::vector<std::uint64_t> words(coefficients.words().begin(), coefficients.words().end());
  moebius_transform(order_, words);
  for (std::size_t i = 0; i < words.size(); ++i) words[i] ^= values.words()[i];
  return {order_, words};
}

}  // namespace crossjoin
