#include "engine/chords.hpp"

#include "engine/tables.hpp"
#include "tests/support/fixtures.hpp"
#include "verify/judge.hpp"

namespace crossjoin {
namespace {

TruthTable flipped(TruthTable table, unsigned x, unsigned y) {
  table.flip(x);
  table.flip(y);
  return table;
}

TEST(Chords, CrossExactlyWhenFlippingBothKeepsTheCycleAndThenUndo) {
  for (unsigned seed = 0; seed < 12; ++seed) {
    const TruthTable table = random_de_bruijn(3 + seed % 4, seed);
    const ChordDiagram chords(table);
    for (unsigned x = 0; x < table.size(); ++x) {
      for (unsigned y = 0; y < x; ++y) {
        const TruthTable joined = flipped(table, x, y);
        ASSERT_EQ(chords.cross(x, y), cycle_length(joined) == 2 * table.size());
        EXPECT_TRUE(!chords.cross(x, y) || ChordDiagram(joined).cross(x, y));
      }
    }
  }
}

TEST(Chords, AnMSequenceHasTheHellesethKloveCount) {
  for (unsigned order = 3; order <= 11; ++order) {
    EXPECT_EQ(ChordDiagram(m_sequence(order)).count_pairs(), helleseth_klove_count(order));
  }
}

TEST(Chords, RefuseAShortCycle) {
  EXPECT_THAT(error_of<InputError>([] { cross_join_path(m_sequence(5), TruthTable(5)); }),
              HasSubstr("has 5 of the 32 states"));
}

TEST(Path, IsShortestAndStaysDeBruijn) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    const unsigned order = 3 + seed % 8;
    TruthTable table = random_de_bruijn(order, seed);
    const TruthTable goal = random_de_bruijn(order, seed + 100);
    std::size_t distance = 0;
    for (unsigned entry = 0; entry < table.size(); ++entry)
      distance += table[entry] != goal[entry] ? 1 : 0;
    const std::vector<EntryPair> steps = cross_join_path(table, goal);
    EXPECT_EQ(2 * steps.size(), distance);
    for (const auto& [x, y] : steps) {
      table = flipped(table, x, y);
      ASSERT_EQ(cycle_length(table), 2 * table.size());
    }
    EXPECT_EQ(table, goal);
  }
}

}  // namespace
}  // namespace crossjoin
