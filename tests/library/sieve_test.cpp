#include <random>

#include "crossjoin/construct.hpp"
#include "crossjoin/enumerate.hpp"
#include "enumerate/memory_limit.hpp"
#include "enumerate/sieve/mask_ranks.hpp"
#include "tests/support/fixtures.hpp"
#include "verify/backtrack.hpp"

namespace crossjoin {
namespace {

std::uint64_t all_candidates(const Result& result) {
  std::uint64_t sum = 0;
  for (const Level& level : result.levels) sum += level.candidates.value_or(0);
  return sum;
}

TEST(Sieve, MatchesTheReferenceAtEveryWidth) {
  for (const auto& [order, max_k] : std::map<unsigned, unsigned>{
           {3, 99}, {4, 99}, {5, 99}, {6, 9}, {7, 5}, {8, 3}, {9, 3}, {10, 3}}) {
    for (const Method method : {Method::sieve, Method::all_pairs}) {
      for (const unsigned threads : {1U, 2U}) {
        const Result result = enumerate(m_sequence(order), {method, max_k}, {threads});
        EXPECT_EQ(levels_of(result), reference_levels(order, max_k));
        EXPECT_EQ(result.complete, order <= 5);
      }
    }
  }
}

TEST(Sieve, MatchesBacktrackingFromAnyStart) {
  std::vector<TruthTable> starts;
  for (const Polynomial& polynomial : primitive_polynomials(5))
    starts.push_back(Feedback(polynomial).table());
  for (unsigned seed = 0; seed < 30; ++seed) {
    const TruthTable table = random_de_bruijn(3 + seed % 3, seed);
    starts.push_back(seed % 2 == 0 ? table : modified_form(table));
  }
  for (const TruthTable& start : starts) {
    for (const Method method : {Method::sieve, Method::all_pairs, Method::direct}) {
      const Result result = enumerate(start, {method});
      EXPECT_EQ(levels_of(result), levels_of(backtrack_levels(start))) << to_string(start);
      EXPECT_TRUE(result.complete);
    }
  }
}

TEST(Sieve, RefusesWhatCannotBeDoneAndSaysWhatFits) {
  const auto refusal = [](const TruthTable& start, const EnumerateOptions& options) {
    return error_of<InputError>([&] { enumerate(start, options); });
  };
  EXPECT_THAT(refusal(m_sequence(7), {}), HasSubstr("2^57"));
  EXPECT_THAT(refusal(m_sequence(7), {.max_k = 11, .memory = 200 << 20}),
              HasSubstr("--max-k 9 would fit"));
  EXPECT_THAT(refusal(m_sequence(12), {.max_k = 99}), HasSubstr("--max-k 3 would fit"));
  EXPECT_THAT(refusal(m_sequence(12), {Method::direct, 99}), HasSubstr("too many to visit"));
  EXPECT_THAT(refusal(m_sequence(5), {.memory = 1000}), HasSubstr("too small"));
  EXPECT_THAT(refusal(m_sequence(13), {.max_k = 3}), HasSubstr("orders 3 to 12"));
  EXPECT_THAT(refusal(TruthTable(5), {}), HasSubstr("full period"));
}

TEST(Sieve, StopsWhenAsked) {
  std::stop_source stop;
  const Control control{.stop = stop.get_token(),
                        .on_progress = [&](const Progress&) { stop.request_stop(); }};
  EXPECT_THROW(enumerate(m_sequence(6), {}, control), Stopped);
}

TEST(Ranks, MasksAndEntriesAgree) {
  std::mt19937_64 random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const auto size = static_cast<unsigned>(random() % 63);
    const Rank rank = random() % binomial(62, size);
    std::vector<unsigned> entries(size);
    unrank(rank, 62, entries);
    ASSERT_EQ(rank_of(entries), rank);

    const Part part = part_holding(rank, {{}, 62, size}, 1 << 16, true);
    const std::array local{static_cast<std::uint32_t>(rank - part.ranks().first)};
    std::uint64_t expected = 0;
    for (const unsigned entry : std::span(entries).first(part.size)) expected |= bit(entry);
    std::uint64_t mask = 0;
    MaskRanks<std::uint64_t>::instance().unrank(part.width, part.size, 0, local, &mask);
    ASSERT_EQ(mask, expected);
    std::vector<std::uint64_t> bitmap(1024);
    MaskRanks<std::uint64_t>::instance().mark_ranks(part.width, {&mask, 1}, bitmap);
    ASSERT_EQ(bitmap[local[0] / 64], bit(local[0] % 64));
  }
}

TEST(MemoryLimit, IsTheTightestOfTheEnclosingGroups) {
  const ScratchFolder root;
  EXPECT_EQ(cgroup_memory_limit(root.path()), std::nullopt);
  write_bytes(root / "proc/self/cgroup", "4:memory:/job\n0::/batch/job\n");
  write_bytes(root / "sys/fs/cgroup/batch/job/memory.max", "max\n");
  write_bytes(root / "sys/fs/cgroup/batch/memory.max", "5000\n");
  EXPECT_EQ(cgroup_memory_limit(root.path()), 5000U);
  write_bytes(root / "sys/fs/cgroup/memory/job/memory.limit_in_bytes", "3000\n");
  EXPECT_EQ(cgroup_memory_limit(root.path()), 3000U);
}

TEST(LongSieve, OrderSixInFull) {
  const Result result = enumerate(m_sequence(6));
  EXPECT_EQ(levels_of(result), reference_levels(6));
  EXPECT_EQ(all_candidates(result), 373'369'930U);
}

TEST(LongSieve, OrderSixWithAllPairs) {
  const Result result = enumerate(m_sequence(6), {Method::all_pairs});
  EXPECT_EQ(levels_of(result), reference_levels(6));
  EXPECT_EQ(all_candidates(result), 2'782'738'560U);
}

TEST(LongSieve, OrderSixFromANonlinearStart) {
  const TruthTable start = random_de_bruijn(6, 1);
  EXPECT_EQ(levels_of(enumerate(start)), levels_of(backtrack_levels(start)));
}

TEST(LongSieve, OrdersSevenAndEight) {
  EXPECT_EQ(levels_of(enumerate(m_sequence(7), {.max_k = 9})), reference_levels(7));
  for (const Method method : {Method::sieve, Method::all_pairs, Method::direct}) {
    EXPECT_EQ(levels_of(enumerate(m_sequence(8), {method, 5})), reference_levels(8));
  }
}

TEST(LongSieve, AgreesWithTheDirectWalkOnWideNonlinearStarts) {
  for (const auto& [order, max_k] :
       std::map<unsigned, unsigned>{{7, 6}, {9, 4}, {11, 2}, {12, 2}}) {
    const TruthTable start = random_de_bruijn(order, order);
    EXPECT_EQ(levels_of(enumerate(start, {Method::sieve, max_k})),
              levels_of(enumerate(start, {Method::direct, max_k})));
  }
}

}  // namespace
}  // namespace crossjoin
