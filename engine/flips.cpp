#include "engine/flips.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"
#include "engine/bitset.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {

void require_flips_fit(unsigned order, std::size_t flips) {
  const std::size_t most = std::min<std::size_t>(2000, 10'000'000 / order);
  if (flips > most) {
    throw InputError(fmt::format("the limit at order {} is {} pairs ({} flips), not {} flips",
                                 order, most / 2, most, flips));
  }
}

// The flips add a function of n - 1 variables whose degree is n - 1 - d, where d is the least
// degree of a monomial that is 1 on an odd number of them (duality of Reed-Muller codes). Seen on
// the flips alone a monomial is a short vector, so a basis can stand for all those of one degree.
unsigned degree_after_flips(unsigned order, std::span<const std::string> flips) {
  if (flips.empty()) return 1;
  if (flips.size() % 2 == 1) return order - 1;

  LinearSpan variables;
  for (unsigned i = 0; i + 1 < order; ++i) {
    Bitset variable(flips.size());
    for (std::size_t flip = 0; flip < flips.size(); ++flip) variable[flip] = flips[flip][i] == '1';
    if (variable.count() % 2 == 1) return std::max(1U, order - 2);
    variables.insert(std::move(variable));
  }
  LinearSpan monomials = variables;
  for (unsigned d = 2; d + 2 < order; ++d) {
    const std::vector<Bitset> lower = monomials.basis();
    for (const Bitset& monomial : lower) {
      for (const Bitset& variable : variables.basis()) {
        Bitset product = monomial & variable;
        if (product.count() % 2 == 1) return order - 1 - d;
        monomials.insert(std::move(product));
      }
    }
    if (monomials.basis().size() == lower.size()) break;
  }
  return 1;
}

Feedback to_feedback(const Certificate& certificate) {
  std::vector<Term> terms = Feedback(certificate.polynomial).terms();
  for (const std::string& flip : certificate.flips) {
    if (flip.size() + 1 != certificate.polynomial.degree() || !is_binary(flip)) {
      throw InputError(fmt::format("the flip {} is not {} bits", quote(flip),
                                   certificate.polynomial.degree() - 1));
    }
    Term& product = terms.emplace_back();
    for (unsigned i = 0; i < flip.size(); ++i) product.push_back({i + 1, flip[i] == '0'});
  }
  return {certificate.polynomial.degree(), std::move(terms)};
}

}  // namespace crossjoin
