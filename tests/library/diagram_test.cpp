#include <cmath>
#include <random>

#include "crossjoin/enumerate.hpp"
#include "crossjoin/verify.hpp"
#include "engine/tables.hpp"
#include "enumerate/sample.hpp"
#include "tests/support/fixtures.hpp"
#include "verify/backtrack.hpp"

namespace crossjoin {
namespace {

TruthTable linear_start(unsigned order, unsigned taps) {
  return Feedback(polynomial_from_bits(bit(order) | taps << 1 | 1)).table();
}

void expect_in_level(const TruthTable& table, const TruthTable& start, unsigned k) {
  unsigned distance = 0;
  for (unsigned entry = 0; entry < table.size(); ++entry)
    distance += table[entry] != start[entry] ? 1 : 0;
  EXPECT_EQ(distance, k);
  EXPECT_EQ(cycle_length(table), 2 * table.size());
}

// By how many standard deviations the chi-squared statistic lies from its mean, for a uniform draw.
double chi_squared_deviation(const Sampler& sampler, std::size_t classes) {
  constexpr double expected = 20;
  Random random(1);
  std::map<std::uint64_t, double> counts;
  for (std::size_t i = 0; i < 20 * classes; ++i) ++counts[sampler.draw(random).words()[0]];
  EXPECT_LE(counts.size(), classes);
  double statistic = expected * static_cast<double>(classes - counts.size());
  for (const auto& [table, count] : counts) statistic += std::pow(count - expected, 2) / expected;
  const auto freedom = static_cast<double>(classes - 1);
  return std::abs(statistic - freedom) / std::sqrt(2 * freedom);
}

TEST(Diagram, MatchesTheFormulaOnEveryLinearStart) {
  for (unsigned order = 3; order <= 6; ++order) {
    for (unsigned taps = 0; taps < table_entries(order); ++taps) {
      for (const TruthTable& start :
           {linear_start(order, taps), de_bruijn_form(linear_start(order, taps))}) {
        EXPECT_EQ(count_by_diagram(start).levels, count_by_formula(start).levels)
            << to_string(start);
      }
    }
  }
}

TEST(Diagram, MatchesBacktrackingOnAnyTable) {
  std::mt19937_64 random(1);
  for (unsigned trial = 0; trial < 30; ++trial) {
    const unsigned order = 3 + trial % 3;
    const TruthTable start(order, std::array{random() & low_bits(table_entries(order))});
    Result expected = backtrack_levels(start);
    for (Level& level : expected.levels) level.digest.reset();
    EXPECT_EQ(count_by_diagram(start).levels, expected.levels) << to_string(start);
  }
}

TEST(Sample, IsUniformAtOrderFive) {
  EXPECT_LT(chi_squared_deviation(*make_sampler(m_sequence(5), std::nullopt, {}), 2048), 4);
  EXPECT_LT(chi_squared_deviation(*make_sampler(m_sequence(5), 7, {}), 715), 4);
}

TEST(Sample, TheUniformityTestCatchesABias) {
  struct LesserOfTwo : Sampler {
    std::unique_ptr<Sampler> fair = make_sampler(m_sequence(5), 7, {});
    TruthTable draw(Random& random) const override {
      const TruthTable first = fair->draw(random);
      const TruthTable second = fair->draw(random);
      return first.words()[0] < second.words()[0] ? first : second;
    }
  };
  EXPECT_GT(chi_squared_deviation(LesserOfTwo(), 715), 4);
}

TEST(Sample, StaysInItsLevel) {
  const Control control;
  Random random(1);
  for (const auto& [order, k] :
       std::map<unsigned, unsigned>{{4, 1}, {5, 15}, {6, 11}, {8, 127}, {13, 21}}) {
    const auto sampler = make_sampler(m_sequence(order), k, control);
    EXPECT_EQ(sampler->is_uniform(), order <= 7);
    for (int i = 0; i < 5; ++i) expect_in_level(sampler->draw(random), m_sequence(order), k);
  }
  EXPECT_THAT(error_of<InputError>([&] { make_sampler(m_sequence(5), 4, control); }),
              HasSubstr("empty"));
  EXPECT_EQ(cycle_length(random_de_bruijn(20, 1)), 1U << 20);
}

TEST(LongDiagram, OrderSeven) {
  for (const unsigned taps : {0U, 1U, 22U, 63U}) {
    const Result result = count_by_diagram(linear_start(7, taps));
    EXPECT_EQ(result.levels, count_by_formula(linear_start(7, taps)).levels);
    EXPECT_EQ(result.total, BigInt(1) << 57);
  }
  Random random(1);
  expect_in_level(make_sampler(m_sequence(7), 31, {})->draw(random), m_sequence(7), 31);
}

}  // namespace
}  // namespace crossjoin
