#include "crossjoin/construct.hpp"

#include <bitset>
#include <random>
#include <set>

#include "construct/crossings.hpp"
#include "construct/field.hpp"
#include "crossjoin/verify.hpp"
#include "engine/flips.hpp"
#include "engine/tables.hpp"
#include "tests/support/fixtures.hpp"

namespace crossjoin {
namespace {

std::size_t count_cycles(const TruthTable& table) {
  std::vector<bool> seen(std::size_t{2} * table.size());
  std::size_t cycles = 0;
  for (unsigned first = 1; first < seen.size(); ++first) {
    if (!seen[first]) ++cycles;
    for (unsigned state = first; !seen[state]; state = next_state(table, state)) seen[state] = true;
  }
  return cycles;
}

std::string rejection(const Certificate& certificate) {
  return error_of<CheckError>([&] { check_certificate(certificate); });
}

bool is_accepted(const Certificate& certificate) {
  return rejection(certificate) == "(nothing was thrown)";
}

// A claim of full period for random chords, true or not.
Certificate random_claim(const PrimitivePolynomial& polynomial, std::size_t chords,
                         std::mt19937_64& random) {
  const Control control;
  const Field field(polynomial.polynomial(), control);
  Certificate claim{polynomial.polynomial(), {}, 0,
                    polynomial.period(),     {}, polynomial.prime_factors()};
  while (claim.flips.size() < chords) {
    const BigInt time = 1 + random() % (polynomial.period().get_ui() - 1);
    const std::string flip = field.state_at(time).substr(1);
    if (std::ranges::count(claim.flips, flip) != 0) continue;
    claim.flips.push_back(flip);
    claim.chords.push_back({time, zech_logarithms(polynomial, std::array{time}).at(0)});
  }
  claim.degree = degree_after_flips(polynomial.degree(), claim.flips);
  return claim;
}

void expect_agreement_with_simulation(const PrimitivePolynomial& polynomial, Certificate claim) {
  const TruthTable table = to_feedback(claim).table();
  const std::size_t cycles = count_cycles(table);
  EXPECT_EQ(CrossingMatrix(claim.chords).cycles_after_all(), cycles);
  EXPECT_EQ(claim.degree, Feedback(table).terms().back().size());
  EXPECT_EQ(is_accepted(claim), cycles == 1);

  std::vector<std::pair<BigInt, BigInt>> pairs;
  for (std::size_t i = 0; i < claim.chords.size(); i += 2)
    pairs.emplace_back(claim.chords[i].time, claim.chords[i + 1].time);
  if (cycles == 1) {
    EXPECT_EQ(construct_from_pairs(polynomial, pairs), claim);
  } else {
    EXPECT_THAT(error_of<CheckError>([&] { construct_from_pairs(polynomial, pairs); }),
                HasSubstr(std::to_string(cycles) + " cycles"));
  }
  claim.chords
      .clear();  // Without times a true claim may be beyond proof, but never a false one proved.
  EXPECT_TRUE(cycles == 1 || !is_accepted(claim));
}

TEST(Construct, CertificatesAgreeWithSimulationOnRandomChords) {
  std::mt19937_64 random(1);
  std::set<bool> outcomes;
  for (unsigned order = 5; order <= 11; ++order) {
    const std::vector<Polynomial> polynomials = primitive_polynomials(order);
    for (std::size_t trial = 0; trial < 24; ++trial) {
      const PrimitivePolynomial polynomial(polynomials[random() % polynomials.size()]);
      const Certificate claim = random_claim(polynomial, 2 + 2 * (trial % 6), random);
      expect_agreement_with_simulation(polynomial, claim);
      outcomes.insert(is_accepted(claim));
    }
  }
  EXPECT_EQ(outcomes.size(), 2U);
}

TEST(Construct, EverySubsetOfIndependentPairsKeepsThePeriod) {
  for (unsigned order = 3; order <= 10; ++order) {
    const std::vector<Polynomial> polynomials = primitive_polynomials(order);
    for (const Polynomial& polynomial :
         std::span(polynomials).first(std::min<std::size_t>(6, polynomials.size()))) {
      const unsigned count = order < 9 ? 1 : 4;
      const Certificate all = construct_independent_pairs(PrimitivePolynomial(polynomial), count);
      EXPECT_TRUE(is_accepted(all)) << to_string(polynomial);
      for (unsigned subset = 1; subset < bit(count); ++subset) {
        Certificate some{polynomial};
        for (unsigned flip = 0; flip < 2 * count; ++flip) {
          if ((subset >> flip / 2 & 1) != 0) some.flips.push_back(all.flips.at(flip));
        }
        EXPECT_EQ(simulate_period(to_feedback(some)), bit(order) - 1) << to_string(polynomial);
      }
    }
  }
}

TEST(Construct, SkipsPairsThatCollide) {
  // Z(1) = 22, so the first far stretches lie inside the near one.
  const Certificate certificate =
      construct_independent_pairs(PrimitivePolynomial(parse_polynomial("x^22+x+1")), 60);
  EXPECT_EQ(certificate.flips.size(), 120U);
  EXPECT_TRUE(is_accepted(certificate));
  EXPECT_EQ(simulate_period(to_feedback(certificate)), bit(22) - 1);
}

TEST(Construct, RefusalsGiveTheReason) {
  const PrimitivePolynomial polynomial(default_polynomial(5));
  const std::vector<std::pair<BigInt, BigInt>> conjugates{{2, 5}};
  EXPECT_THAT(error_of<InputError>([&] { construct_from_pairs(polynomial, conjugates); }),
              HasSubstr("same chord"));
  EXPECT_THAT(error_of<InputError>([&] { construct_independent_pairs(polynomial, 20); }),
              HasSubstr("too small"));
  EXPECT_THAT(error_of<InputError>([&] { construct_independent_pairs(polynomial, 1001); }),
              HasSubstr("limit"));
}

TEST(Construct, DegreeFallsFurtherWhenTheFlipsFormASubspace) {
  for (unsigned dimension = 0; dimension <= 6; ++dimension) {
    std::vector<std::string> flips;
    for (unsigned point = 0; point < bit(dimension); ++point)
      flips.push_back("1" + std::bitset<6>(point).to_string());
    EXPECT_EQ(degree_after_flips(8, flips), 7 - dimension);
  }
}

TEST(Certificates, EveryAlteredBitOfAFlipIsRejected) {
  const PrimitivePolynomial polynomial(parse_polynomial("x^31+x^3+1"));
  const std::vector<std::pair<BigInt, BigInt>> pairs{{3, 6}};
  for (const Certificate& sound :
       {construct_from_pairs(polynomial, pairs), construct_independent_pairs(polynomial, 3)}) {
    EXPECT_EQ(parse_certificate(to_json(sound)), sound);
    for (std::size_t place = 0; place < 30 * sound.flips.size(); ++place) {
      Certificate altered = sound;
      altered.flips[place / 30][place % 30] ^= 1;
      altered.degree = degree_after_flips(31, altered.flips);
      EXPECT_FALSE(is_accepted(altered)) << place;
    }
  }
}

TEST(Certificates, EveryOtherClaimIsChecked) {
  const Certificate sound =
      construct_independent_pairs(PrimitivePolynomial(default_polynomial(6)), 1);
  const auto after = [&](const std::function<void(Certificate&)>& alter) {
    Certificate altered = sound;
    alter(altered);
    return rejection(altered);
  };
  EXPECT_THAT(after([](Certificate& c) { --c.degree; }), HasSubstr("degree"));
  EXPECT_THAT(after([](Certificate& c) { ++c.period; }), HasSubstr("period"));
  EXPECT_THAT(after([](Certificate& c) { c.flips.pop_back(); }), HasSubstr("2 cycles"));
  EXPECT_THAT(after([](Certificate& c) { c.flips[0] = c.flips[1]; }), HasSubstr("repeats"));
  EXPECT_THAT(after([](Certificate& c) { c.flips[0] += '0'; }), HasSubstr("5 bits"));
  EXPECT_THAT(after([](Certificate& c) { c.prime_factors = {3}; }), HasSubstr("not all listed"));
  EXPECT_THAT(after([](Certificate& c) { c.prime_factors = {63}; }), HasSubstr("not a prime"));
  EXPECT_THAT(after([](Certificate& c) { c.prime_factors = {21, 3}; }), HasSubstr("not a prime"));
  EXPECT_THAT(after([](Certificate& c) {
                c.polynomial = Polynomial({6, 3, 0});
              }),
              HasSubstr("returns early"));
  EXPECT_THAT(after([](Certificate& c) {
                c.polynomial = Polynomial({6, 2, 0});
              }),
              HasSubstr("reducible"));
}

}  // namespace
}  // namespace crossjoin
