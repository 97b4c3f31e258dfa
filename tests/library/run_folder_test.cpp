#include "enumerate/store/run_folder.hpp"

#include <cstring>

#include "crossjoin/enumerate.hpp"
#include "engine/digest.hpp"
#include "engine/hash.hpp"
#include "enumerate/store/stored_run.hpp"
#include "tests/support/fixtures.hpp"

namespace crossjoin {
namespace {

class RunFolders : public testing::Test {
 protected:
  Result run(const std::string& name, unsigned max_k = 9, bool lean = false) {
    notices.clear();
    return enumerate(m_sequence(6), {Method::sieve, max_k, scratch / name, lean}, control);
  }

  void expect_refused(const std::function<void()>& action, const std::string& reason) {
    const auto before = snapshot(scratch.path());
    EXPECT_THAT(error_of<InputError>(action), HasSubstr(reason));
    EXPECT_EQ(snapshot(scratch.path()), before);
  }

  // Changes a header and mends its checksum, as a later release or a forger would.
  static void rewrite_header(const fs::path& path, std::size_t offset, const std::string& value) {
    std::string bytes = read_bytes(path).replace(offset, value.size(), value);
    const std::uint64_t checksum = XXH3_64bits(bytes.data(), 104);
    std::memcpy(&bytes[104], &checksum, sizeof checksum);
    write_bytes(path, bytes);
  }

  ScratchFolder scratch;
  std::string notices;
  Control control{.on_notice = [this](std::string_view notice) { notices.append(notice) += '\n'; }};
};

TEST_F(RunFolders, HoldTheFunctionsThatWereCounted) {
  for (const unsigned order : {5U, 7U, 9U}) {
    const fs::path folder = scratch / std::to_string(order);
    const Result result =
        enumerate(m_sequence(order), {.max_k = order == 9 ? 3 : 5, .folder = folder});
    const StoredRun stored(folder);
    EXPECT_EQ(stored.result(), result);
    std::uint64_t digest = 0;
    for (const SegmentHeader& segment : stored.segments(result.levels.back().k)) {
      stored.read(segment, [&](const TableBatch& tables) {
        for (std::size_t i = 0; i < tables.size(); ++i) digest += hash_table(order, tables[i]);
        return true;
      });
    }
    EXPECT_EQ(digest, result.levels.back().digest);
  }
}

TEST_F(RunFolders, ExtendingGivesTheBytesOfOneRun) {
  for (const bool lean : {false, true}) {
    const std::string name = lean ? "lean" : "full";
    run(name + "-once", 9, lean);
    for (const unsigned max_k : {1U, 5U, 9U, 3U, 9U}) {
      EXPECT_EQ(levels_of(run(name, max_k, lean)), reference_levels(6, max_k));
    }
    EXPECT_THAT(notices, HasSubstr("already done"));
    EXPECT_EQ(snapshot(scratch / name), snapshot(scratch / (name + "-once")));
  }
  EXPECT_EQ(fs::file_size(scratch / "lean/k05/000000.level"), 112U);
  EXPECT_GT(fs::file_size(scratch / "lean/k07/000000.level"), 10'000U);
  EXPECT_EQ(fs::file_size(scratch / "lean/k09/000000.level"), 112U);
  run("lean");
  EXPECT_EQ(snapshot(scratch / "lean"), snapshot(scratch / "full"));
}

TEST_F(RunFolders, DamageIsNamedAndRecomputed) {
  run("run");
  const auto sound = snapshot(scratch.path());
  const auto alter = [](std::size_t offset) {
    return [offset](const fs::path& path) {
      std::string bytes = read_bytes(path);
      bytes[std::min(offset, bytes.size() - 1)] ^= 0x40;
      write_bytes(path, bytes);
    };
  };
  const std::vector<std::function<void(const fs::path&)>> harms{
      alter(8),
      alter(60),
      alter(113),
      alter(99'999'999),
      [](const fs::path& path) { fs::resize_file(path, fs::file_size(path) - 1); },
      [](const fs::path& path) { fs::resize_file(path, 0); },
      [](const fs::path& path) { fs::remove(path); },
      [&](const fs::path& path) {
        write_bytes(path, read_bytes(scratch / "run/k05/000000.level"));
      }};
  for (const std::string name : {"k07/000000.level", "k09/000002.level", "result.json"}) {
    for (const auto& harm : harms) {
      harm(scratch / "run" / name);
      EXPECT_EQ(levels_of(run("run")), reference_levels(6, 9));
      EXPECT_THAT(notices, HasSubstr(name));
      ASSERT_EQ(snapshot(scratch.path()), sound);
    }
  }
  replace_in_file(scratch / "run/result.json", "aa85b7f5", "0085b7f5");
  run("run");
  EXPECT_THAT(notices, HasSubstr("result.json is damaged"));
  EXPECT_EQ(snapshot(scratch.path()), sound);
}

TEST_F(RunFolders, ALeanRunRebuildsTheLevelsItDropped) {
  run("run", 9, true);
  const auto sound = snapshot(scratch.path());
  fs::remove(scratch / "run/k07/000000.level");
  EXPECT_EQ(levels_of(run("run", 9, true)), reference_levels(6, 9));
  EXPECT_EQ(snapshot(scratch.path()), sound);
}

TEST_F(RunFolders, AHeaderThatClaimsTooMuchIsDamage) {
  run("run", 5);
  rewrite_header(scratch / "run/k05/000000.level", 56, std::string("\0\0\0\0\0\0\0\x10", 8));
  EXPECT_EQ(levels_of(run("run", 5)), reference_levels(6, 5));
  EXPECT_THAT(notices, HasSubstr("claims 1152921504606846976 functions"));
}

TEST_F(RunFolders, OthersAreRefusedAndLeftUntouched) {
  write_bytes(scratch / "theirs/thesis.tex", "text");
  expect_refused([&] { run("theirs"); }, "thesis.tex");
  write_bytes(scratch / "same-name/result.json", "{}");
  expect_refused([&] { run("same-name"); }, "no part of this run");

  run("run", 5);
  const fs::path folder = scratch / "run";
  expect_refused([&] { enumerate(m_sequence(5), {.folder = folder}); },
                 "belongs to a run of order 6");
  expect_refused([&] { enumerate(m_sequence(6), {Method::all_pairs, 5, folder}); }, "--all-pairs");
  {
    RunFolder other(folder, {m_sequence(6)}, control);
    other.claim();
    expect_refused([&] { run("run"); }, "in use");
  }
  replace_in_file(folder / "result.json", "\"format\":1", "\"format\":2");
  expect_refused([&] { run("run"); }, "newer");
  replace_in_file(folder / "result.json", "\"format\":2", "\"format\":1");
  rewrite_header(folder / "k03/000000.level", 8, "\x02");
  expect_refused([&] { run("run"); }, "newer");
}

TEST_F(RunFolders, ALevelDoesNotStartWithoutTheSpace) {
  const RunFolder folder(scratch.path(), {m_sequence(7)}, control);
  EXPECT_THAT(error_of<SystemError>([&] { folder.prepare_level(13, bit(60)); }),
              HasSubstr("disk space"));
}

}  // namespace
}  // namespace crossjoin
