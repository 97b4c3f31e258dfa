#include "construct/field.hpp"

#include "engine/notation/integers.hpp"

namespace crossjoin {

Field::Field(const Polynomial& polynomial, const Control& control) : control_(control) {
  Element modulus;
  for (const unsigned exponent : polynomial.exponents()) NTL::SetCoeff(modulus, exponent);
  NTL::build(modulus_, modulus);
}

Field::Element Field::power(const Element& base, const BigInt& exponent) const {
  const bool is_root = NTL::IsX(base) != 0;
  Element result(NTL::INIT_MONO, 0);
  for (std::size_t i = bit_length(exponent); i-- > 0;) {
    control_.throw_if_stopped();
    NTL::SqrMod(result, result, modulus_);
    if (mpz_tstbit(exponent.get_mpz_t(), i) == 0) continue;
    if (is_root) {
      NTL::MulByXMod(result, result, modulus_);
    } else {
      NTL::MulMod(result, result, base, modulus_);
    }
  }
  return result;
}

// The constant term of a^t obeys the recurrence, and starts 1, 0, ..., 0. So it is the output.
std::string Field::state_of(Element element) const {
  std::string state(degree(), '0');
  for (char& output : state) {
    if (NTL::IsOne(NTL::ConstTerm(element)) != 0) output = '1';
    NTL::MulByXMod(element, element, modulus_);
  }
  return state;
}

BigInt to_integer(const Field::Element& element) {
  BigInt integer;
  mpz_import(integer.get_mpz_t(), static_cast<std::size_t>(element.xrep.length()), -1,
             sizeof(_ntl_ulong), 0, 0, element.xrep.elts());
  return integer;
}

}  // namespace crossjoin
