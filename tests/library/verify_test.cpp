#include "crossjoin/verify.hpp"

#include <random>

#include "crossjoin/enumerate.hpp"
#include "engine/generator.hpp"
#include "tests/support/fixtures.hpp"
#include "verify/backtrack.hpp"
#include "verify/judge.hpp"
#include "verify/sliced/period.hpp"
#include "verify/stepping.hpp"

namespace crossjoin {
namespace {

using testing::Contains;
using testing::IsEmpty;

Feedback random_register(unsigned order, std::mt19937_64& random) {
  std::vector<Term> terms{{{0}}};
  for (int count = 0; count < 5; ++count) {
    for (Literal& literal : terms.emplace_back(random() % 4)) {
      literal = {static_cast<unsigned>(1 + random() % (order - 1)), random() % 4 == 0};
    }
  }
  return {order, terms};
}

TEST(Formulas, GiveThePapersNumbers) {
  EXPECT_EQ(fryers_count(5, 5), 273);
  EXPECT_EQ(fryers_count(6, 15), 17678835);
  EXPECT_EQ(fryers_count(6, 4), 0);
  EXPECT_EQ(helleseth_klove_count(6), 155);
  EXPECT_EQ(de_bruijn_count(7).get_str(), "144115188075855872");
}

TEST(Formulas, AgreeWithEachOtherBeyondAWord) {
  for (const Level& level : count_by_formula(m_sequence(10)).levels)
    EXPECT_EQ(level.count, fryers_count(10, level.k));
  EXPECT_EQ(count_by_formula(TruthTable(11)).total, de_bruijn_count(11));
  EXPECT_THROW(count_by_formula(parse_feedback(4, "0,1,2,(1,2)").table()), InputError);
}

TEST(Backtracking, MatchesTheReference) {
  for (unsigned order = 3; order <= 5; ++order) {
    EXPECT_EQ(levels_of(backtrack_levels(m_sequence(order))), reference_levels(order));
  }
}

TEST(Judge, CatchesAPlantedFaultByEachOfItsChecks) {
  const Result sound = enumerate(m_sequence(5));
  EXPECT_THAT(judge(sound).differences, IsEmpty());
  Result miscounted = sound;
  ++miscounted.levels[1].count;
  for (const char* check : {"Fryers", "Helleseth", "symmetry", "adding up"}) {
    EXPECT_THAT(judge(miscounted).differences, Contains(HasSubstr(check)));
  }
  Result gap = enumerate(m_sequence(5), {.max_k = 7});
  gap.levels.erase(gap.levels.begin() + 2);
  EXPECT_THAT(judge(gap).differences,
              Contains("k = 5: the count is 0, but Fryers' formula gives 273"));

  Result nonlinear = enumerate(parse_feedback(4, "0,1,2,(1,2)").table());
  EXPECT_THAT(judge(nonlinear).formula, IsEmpty());
  ++nonlinear.levels[1].count;
  ++nonlinear.total;
  EXPECT_THAT(judge(nonlinear).differences, Contains(HasSubstr("the total is 17")));

  Result weights = count_by_diagram(TruthTable(5));
  std::swap(weights.levels[0].count, weights.levels[1].count);
  EXPECT_THAT(judge(weights).differences, Contains(HasSubstr("linear starts gives 576")));
}

TEST(Judge, ComparisonNamesTheLevelAndBothValues) {
  const Result sound = enumerate(m_sequence(4));
  Result other = enumerate(m_sequence(4), {Method::all_pairs, 5});
  EXPECT_THAT(compare(sound, "a", other, "b"), IsEmpty());
  other.levels[1].digest = 1;
  EXPECT_EQ(compare(sound, "a", other, "b"),
            Differences{"k = 3: the digest is 3af5d303cc357dbf in a, but 0000000000000001 in b"});
}

TEST(Stepping, CatchesAPlantedShortCycleAnywhereInABatch) {
  for (const unsigned order : {4U, 7U, 9U}) {
    std::vector<std::uint64_t> words;
    for (unsigned seed = 0; seed < 15; ++seed) {
      const TruthTable table = random_de_bruijn(order, seed);
      words.insert(words.end(), table.words().begin(), table.words().end());
    }
    EXPECT_EQ(find_short_cycle({order, words}), std::nullopt);
    for (std::size_t index = 0; index < 15; ++index) {
      std::vector<std::uint64_t> planted = words;
      planted[index * table_words(order)] ^= bit(index % 8);
      EXPECT_EQ(find_short_cycle({order, planted}), index);
    }
  }
}

TEST(Period, SlicedSimulationMatchesPlainStepping) {
  std::mt19937_64 random(1);
  for (unsigned trial = 0; trial < 78; ++trial) {
    const Feedback feedback = random_register(8 + trial % 13, random);
    const unsigned expected = cycle_length(feedback.table());
    EXPECT_EQ(sliced::period(feedback, {1 + trial % 2}), expected) << to_string(feedback);
    EXPECT_EQ(simulate_period(feedback), expected) << to_string(feedback);
  }
}

TEST(Period, HandlesConstantsShortCyclesAndSingularFunctions) {
  EXPECT_EQ(simulate_period(parse_feedback(22, "1+x0+x1")), bit(22) - 1);
  EXPECT_EQ(simulate_period(parse_feedback(48, "x0")), 48U);
  EXPECT_EQ(simulate_period(parse_feedback(47, "x0+1")), 94U);
  EXPECT_THAT(error_of<CheckError>([] { simulate_period(parse_feedback(30, "x0*x1+x2")); }),
              HasSubstr("singular"));
  EXPECT_THROW(simulate_period(parse_feedback(49, "x0+x9")), InputError);
}

TEST(Generator, FollowsTheTableInAnyPortions) {
  for (const TruthTable& table : {m_sequence(7), random_de_bruijn(7, 1)}) {
    const std::string sequence = to_sequence(table);
    Generator generator(Feedback(table), sequence.substr(0, 7));
    const std::string first = generator.next_bits(3);
    EXPECT_EQ(first + generator.next_bits(sequence.size() - 3), sequence);
  }
}

TEST(LongPeriod, PassesThirtyTwoBits) {
  EXPECT_EQ(simulate_period(parse_feedback(36, "x0+x11")), bit(36) - 1);
}

}  // namespace
}  // namespace crossjoin
