#include <random>

#include "construct/factors.hpp"
#include "construct/pari.hpp"
#include "crossjoin/construct.hpp"
#include "engine/tables.hpp"
#include "tests/support/fixtures.hpp"

namespace crossjoin {
namespace {

BigInt zech(const PrimitivePolynomial& polynomial, const BigInt& j) {
  return zech_logarithms(polynomial, std::array{j}).at(0);
}

PrimitivePolynomial primitive(const std::string& text, const PrimitivityOptions& options = {}) {
  return PrimitivePolynomial(parse_polynomial(text), options);
}

std::string refusal(const std::string& text, const PrimitivityOptions& options = {}) {
  return error_of<InputError>([&] { primitive(text, options); });
}

// Each value comes from a call of its own, so that none is derived from another.
void expect_identities(const std::string& text, const BigInt& j) {
  const PrimitivePolynomial polynomial = primitive(text);
  const BigInt z = zech(polynomial, j);
  EXPECT_EQ(zech(polynomial, z), j) << text;
  EXPECT_EQ(zech(polynomial, 2 * j), 2 * z % polynomial.period()) << text;
  EXPECT_EQ((zech(polynomial, -j) + j) % polynomial.period(), z) << text;
}

TEST(Primitivity, AgreesWithSteppingTheRegister) {
  for (unsigned degree = 2; degree <= 10; ++degree) {
    std::vector<Polynomial> expected;
    for (auto bits = bit(degree) + 1; bits < bit(degree + 1); bits += 2) {
      const Polynomial polynomial = polynomial_from_bits(bits);
      if (has_full_period(Feedback(polynomial).table())) expected.push_back(polynomial);
    }
    EXPECT_EQ(primitive_polynomials(degree), expected);
  }
  EXPECT_EQ(to_string(default_polynomial(8)), "x^8+x^4+x^3+x^2+1");
}

TEST(Primitivity, RefusalsGiveTheReason) {
  EXPECT_THAT(refusal("x^6+x^2+1"), HasSubstr("is reducible"));
  EXPECT_THAT(refusal("x^6+x^3+1"), HasSubstr("irreducible but not primitive"));
  EXPECT_THAT(refusal("x^6+x^3+1", {.assume_primitive = true}), HasSubstr("not primitive"));
  EXPECT_THAT(refusal("x^6+x+1", {{9}}), HasSubstr("not a prime factor"));
}

TEST(Factors, AWrongTableIsCaught) {
  EXPECT_EQ(known_factors(11, {}, "11 23\n").primes, (std::vector<BigInt>{23, 89}));
  EXPECT_THROW(known_factors(11, {}, "11 23 97\n"), CheckError);
  EXPECT_THROW(known_factors(11, {}, "11 2047\n"), CheckError);
  EXPECT_EQ(known_factors(29, {}, "").rest, 536870911);
  EXPECT_EQ(known_factors(29, std::vector<BigInt>{233, 1103}, "").rest, 1);
}

TEST(Zech, TableAndLogarithmsAgree) {
  const PrimitivePolynomial polynomial(default_polynomial(18));  // 27 divides its period.
  std::vector<BigInt> exponents;
  std::mt19937_64 random(1);
  while (exponents.size() < 40) exponents.emplace_back(1 + random() % 262'142);
  const std::vector<BigInt> from_table = zech_logarithms(polynomial, exponents);
  for (std::size_t i = 0; i < exponents.size(); ++i)
    EXPECT_EQ(zech(polynomial, exponents[i]), from_table[i]);
}

TEST(Zech, MatchesAValueFromMagma) {
  // As stored in github.com/adamasstokhorst/pydebruijn.
  EXPECT_EQ(zech(primitive("16,5,3,2,0"), 79), 53534);
}

TEST(Zech, ObeysItsIdentities) {
  for (const char* text : {"5,2,0", "31,3,0", "41,3,0", "64,4,3,1,0", "100,37,0", "150,53,0"}) {
    expect_identities(text, 11);
  }
}

TEST(Zech, ATrinomialNeedsNoLogarithmForItsOwnChord) {
  const PrimitivePolynomial polynomial = primitive("x^521+x^32+1");
  EXPECT_EQ(zech(polynomial, BigInt(32) << 100), BigInt(521) << 100);
  EXPECT_EQ(zech(polynomial, -32), 521 - 32);
  EXPECT_THAT(error_of<InputError>([&] { zech(polynomial, 3); }),
              HasSubstr("prime factor of 521 bits"));
  EXPECT_THAT(error_of<InputError>([&] { zech(polynomial, polynomial.period()); }),
              HasSubstr("undefined"));
}

TEST(LongZech, RhoAndIndexCalculus) {
  expect_identities("x^128+x^7+x^2+x+1", 12345);
  expect_identities("x^89+x^38+1", 12345);
}

TEST(LongFactors, TheTableIsSoundAndCompleteTo547) {
  unsigned complete = 0;
  for (unsigned order = 2; order <= 1200; ++order) {
    const bool is_complete = known_factors(order).rest == 1;
    EXPECT_TRUE(is_complete || order > 547) << order;
    complete += is_complete ? 1 : 0;
  }
  EXPECT_GT(complete, 1000U);
  EXPECT_EQ(known_factors(19937).rest, 1);
}

TEST(LongFactors, PariSplitsWhatIsEasyAndGivesUpOnWhatIsNot) {
  EXPECT_EQ(pari_factor(536870911, std::chrono::minutes(1), {}),
            (std::vector<BigInt>{233, 1103, 2089}));
  EXPECT_THAT(pari_factor((BigInt(1) << 1277) - 1, std::chrono::milliseconds(50), {}),
              testing::IsEmpty());
}

}  // namespace
}  // namespace crossjoin
