#include <set>

#include "crossjoin/enumerate.hpp"
#include "engine/chords.hpp"
#include "enumerate/census.hpp"
#include "tests/support/fixtures.hpp"

namespace crossjoin {
namespace {

std::vector<std::string> first_tables(const TruthTable& start, std::optional<unsigned> k,
                                      std::size_t most, unsigned threads = 0) {
  std::vector<std::string> tables;
  const auto visit = [&](const TruthTable& table) {
    tables.push_back(to_string(table));
    return tables.size() < most;
  };
  for_each_function(start, k, visit, {threads});
  return tables;
}

// Berlekamp and Massey, which the census does not use.
unsigned shortest_recurrence(const std::string& bits) {
  Bitset connection(bits.size() + 1, 1);
  Bitset previous = connection;
  unsigned length = 0;
  for (unsigned time = 0; time < bits.size(); ++time) {
    previous <<= 1;
    bool discrepancy = false;
    for (unsigned i = 0; i <= length; ++i) discrepancy ^= connection[i] && bits[time - i] == '1';
    if (!discrepancy) continue;
    const Bitset before = connection;
    connection ^= previous;
    if (2 * length > time) continue;
    length = time + 1 - length;
    previous = before;
  }
  return length;
}

unsigned measured(Property property, const TruthTable& table) {
  std::vector<unsigned> values;
  measure(property, {table.order(), table.words()}, values);
  return values.at(0);
}

TEST(Direct, MatchesTheReference) {
  for (const auto& [order, max_k] :
       std::map<unsigned, unsigned>{{3, 99}, {5, 99}, {6, 11}, {7, 7}, {10, 3}}) {
    EXPECT_EQ(levels_of(enumerate(m_sequence(order), {Method::direct, max_k})),
              reference_levels(order, max_k));
  }
}

TEST(Direct, VisitsEachFunctionOfALevelOnce) {
  for (const auto& [k, count] :
       std::map<unsigned, std::size_t>{{1, 1}, {4, 0}, {5, 6293}, {29, 155}, {31, 1}, {33, 0}}) {
    const std::vector<std::string> tables = first_tables(m_sequence(6), k, 99'999);
    EXPECT_EQ(tables.size(), count) << k;
    EXPECT_EQ(std::set(tables.begin(), tables.end()).size(), count) << k;
  }
}

TEST(Direct, OrderDoesNotDependOnThreads) {
  for (const unsigned order : {5U, 7U, 12U}) {
    const std::vector<std::string> tables = first_tables(m_sequence(order), std::nullopt, 9000, 1);
    EXPECT_EQ(first_tables(m_sequence(order), std::nullopt, 9000, 2), tables);
    EXPECT_TRUE(has_full_period(parse_feedback(order, "table:" + tables.back()).table()));
  }
}

TEST(Direct, ReachesAHighLevelAtOnce) {
  for (const unsigned k : {61U, 127U}) EXPECT_EQ(first_tables(m_sequence(8), k, 1).size(), 1U);
}

TEST(Census, MatchesTheReference) {
  const std::map<std::string, Property> properties{
      {"weight", Property::weight},
      {"degree", Property::degree},
      {"terms", Property::terms},
      {"linear-complexity", Property::linear_complexity}};
  std::map<std::pair<unsigned, std::string>, std::map<unsigned, std::uint64_t>> expected;
  for (const auto& row : read_reference("census.tsv")) {
    expected[{std::stoi(row[0]), row[1]}][std::stoi(row[2])] = std::stoull(row[3]);
  }
  ASSERT_EQ(expected.size(), 13U);
  for (const auto& [census, classes] : expected) {
    EXPECT_EQ(take_census(m_sequence(census.first), std::nullopt, properties.at(census.second), {}),
              classes);
  }
}

TEST(Census, PropertiesMatchTheirDefinitionsAtEveryWidth) {
  for (unsigned seed = 0; seed < 48; ++seed) {
    const unsigned order = 3 + seed % 8;
    const TruthTable table =
        seed < 8 ? de_bruijn_form(m_sequence(order)) : random_de_bruijn(order, seed);
    const Feedback normal_form(modified_form(table));
    unsigned weight = 0;
    for (const std::uint64_t word : table.words()) weight += count_bits(word);
    EXPECT_EQ(measured(Property::weight, table), weight);
    EXPECT_EQ(measured(Property::terms, table), normal_form.terms().size());
    EXPECT_EQ(measured(Property::degree, table), normal_form.terms().back().size());
    EXPECT_EQ(measured(Property::pairs, table), ChordDiagram(table).count_pairs());
    EXPECT_EQ(measured(Property::linear_complexity, table),
              shortest_recurrence(to_sequence(table) + to_sequence(table)));
  }
}

TEST(LongDirect, OrdersSixAndSeven) {
  EXPECT_EQ(levels_of(enumerate(m_sequence(6), {Method::direct})), reference_levels(6));
  EXPECT_EQ(levels_of(enumerate(m_sequence(7), {Method::direct, 9})), reference_levels(7));
}

}  // namespace
}  // namespace crossjoin
