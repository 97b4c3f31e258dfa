#include <fmt/core.h>

#include <algorithm>

#include "crossjoin/control.hpp"
#include "engine/tables.hpp"

namespace crossjoin {

Polynomial::Polynomial(std::vector<unsigned> exponents) : exponents_(std::move(exponents)) {
  std::ranges::sort(exponents_);
  if (const auto twice = std::ranges::adjacent_find(exponents_); twice != exponents_.end()) {
    throw InputError(fmt::format("the polynomial has the term x^{} twice", *twice));
  }
  require_order("a polynomial", exponents_.empty() ? 0 : degree(), 2, max_order);
  if (exponents_.front() != 0) {
    throw InputError("the polynomial is reducible: it has no constant term, so x divides it");
  }
}

Polynomial polynomial_from_bits(std::uint64_t coefficients) {
  std::vector<unsigned> exponents;
  for (; coefficients != 0; coefficients &= coefficients - 1) {
    exponents.push_back(lowest_bit(coefficients));
  }
  return Polynomial(std::move(exponents));
}

}  // namespace crossjoin
