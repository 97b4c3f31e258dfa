// GF(2)[x] modulo a polynomial, on NTL. It is the field GF(2^n) if the polynomial is irreducible.
#pragma once

#include <NTL/GF2X.h>

#include <string>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

class Field {
 public:
  using Element = NTL::GF2X;

  /// `control` must outlive it. Long powers obey its stop token.
  Field(const Polynomial& polynomial, const Control& control);

  [[nodiscard]] unsigned degree() const { return static_cast<unsigned>(modulus_.n); }
  [[nodiscard]] const Element& modulus() const { return modulus_.val(); }
  /// The element a, for which p(a) = 0.
  static Element root() { return {NTL::INIT_MONO, 1}; }

  [[nodiscard]] Element multiply(const Element& left, const Element& right) const {
    return NTL::MulMod(left, right, modulus_);
  }
  [[nodiscard]] Element square(const Element& element) const {
    return NTL::SqrMod(element, modulus_);
  }
  [[nodiscard]] Element reduce(const Element& element) const { return element % modulus_; }
  [[nodiscard]] Element power(const Element& base, const BigInt& exponent) const;

  /// The bits x0 ... x(n-1) of the state that stands for the element.
  [[nodiscard]] std::string state_of(Element element) const;
  [[nodiscard]] std::string state_at(const BigInt& time) const {
    return state_of(power(root(), time));
  }

 private:
  NTL::GF2XModulus modulus_;
  const Control& control_;
};

/// The coefficients as the bits of an integer.
BigInt to_integer(const Field::Element& element);

}  // namespace crossjoin
