#include "engine/cpu.hpp"
#include "engine/digest.hpp"
#include "enumerate/store/segment_file.hpp"
#include "tests/support/shell.hpp"

namespace crossjoin {
namespace {

TEST(EnumerateCommand, PrintsTheFixedJsonKeys) {
  EXPECT_EQ(
      Shell().output("crossjoin enumerate 3 --json"),
      R"({"format":1,"order":3,"polynomial":"x^3+x+1","start":"x0+x1","method":"sieve","levels":[)"
      R"({"k":1,"count":"1","digest":"4a4139caf4136257","candidates":"0"},)"
      R"({"k":3,"count":"1","digest":"8a21d78b1538b1c0","candidates":"1"}],"total":"2","complete":true})"
      "\n");
}

TEST(EnumerateCommand, SaysWhatItUnderstoodAndWhatItCannotCheck) {
  const Shell shell;
  shell.expect("crossjoin enumerate 5 --poly xilinx:5,3", 0, "s(t+5) = s(t) + s(t+2)");
  shell.expect("crossjoin enumerate 5 --poly xilinx:5,3 --json", 0, "s(t+5) = s(t) + s(t+2)");
  shell.expect("crossjoin enumerate 5 --from seq:0x077CB531", 0, "only the total is checked");
  EXPECT_EQ(lines_of(shell.output("crossjoin enumerate 3..5 --poly all --json")).size(), 10U);
}

TEST(EnumerateCommand, ABatchSkipsWhatIsDone) {
  const Shell shell;
  shell.must("crossjoin enumerate 4 --poly all --out batch");
  shell.expect("crossjoin enumerate 4..5 --poly all --out batch", 0, "Summary: 8 runs, 0 failed");
  EXPECT_THAT(read_bytes(shell / "batch/batch.log"), HasSubstr("order4-0x19 is already done"));
  EXPECT_THAT(read_bytes(shell / "batch/batch-summary.txt"), HasSubstr("x^5+x^3+1"));
  shell.expect("crossjoin verify batch --deep --against \"$SOURCE/results\"", 0,
               "8 checked, 0 failed");
  const auto before = snapshot(shell / "batch");
  shell.expect("crossjoin enumerate 3..5 --poly all --all-pairs --out batch", 2, "belongs to");
  shell.expect("crossjoin enumerate 5 --out batch", 2, "no part of this run");
  EXPECT_EQ(snapshot(shell / "batch"), before);
}

TEST(EnumerateCommand, AFailedWriteKeepsTheFinishedLevels) {
  const Shell shell;
  shell.expect("ulimit -f 50; crossjoin enumerate 6 --max-k 9 --out run", 3,
               "cannot write run/k07");
  shell.expect("crossjoin verify run", 0, "up to k = 5");
  const std::string resumed = shell.output("crossjoin enumerate 6 --max-k 9 --out run --json");
  EXPECT_EQ(levels_of(parse_results(resumed).at(0)), reference_levels(6, 9));
  shell.expect("crossjoin enumerate 4 >/dev/full", 3, "cannot write the output");
}

TEST(VerifyCommand, NamesTheFileTheLevelAndBothValues) {
  const Shell shell;
  shell.must("mkdir stored; crossjoin enumerate 5 --json | tee good.json >stored/five.json");
  shell.expect("crossjoin verify stored --deep", 0, "backtracking");
  replace_in_file(shell / "stored/five.json", "176231684b3b0feb", "0000000000000bad");
  shell.expect(
      "crossjoin verify stored", 1,
      "five.json: FAILED: k = 5: the digest is 0000000000000bad in the file, but 176231684b3b0feb");
  shell.expect("crossjoin verify stored --deep", 1, "176231684b3b0feb in backtracking");
  shell.expect("crossjoin verify stored --against good.json --json", 1,
               "176231684b3b0feb in good.json");
  shell.expect("crossjoin enumerate 4 --json | crossjoin verify - --against good.json", 1,
               "nothing was compared");
  shell.expect("head -c 99 good.json >cut.json; crossjoin verify cut.json", 1,
               "cut.json is damaged");
  shell.expect("crossjoin verify absent", 2, "No such file");
}

TEST(VerifyCommand, CatchesDamageInARunFolder) {
  const Shell shell;
  shell.must("crossjoin enumerate 5 --out run; cp -r run copy");
  shell.expect("rm run/k05/*; crossjoin verify run", 1, "k05/000000.level is missing");
  shell.expect("truncate -s -1 run/k07/*; crossjoin list run --k 7", 1,
               "k07/000000.level is damaged");
  replace_in_file(shell / "copy/result.json", "176231684b3b0feb", "0000000000000bad");
  shell.expect("crossjoin verify copy", 1, "176231684b3b0feb in the level files");
  shell.expect("rm copy/result.json; crossjoin verify copy", 1, "result.json is missing");
}

// A file with sound checksums and a sound digest, whose one function is no de Bruijn function.
TEST(VerifyCommand, OnlyDeepCatchesAForgedFunction) {
  const Shell shell;
  shell.must("crossjoin enumerate 4 --max-k 1 --out run");
  const TruthTable start = m_sequence(4);
  TruthTable forged = de_bruijn_form(start);
  forged.flip(1);
  forged.flip(3);
  Segment segment{plan_segments({start}, 2).at(0)};
  segment.header.has_functions = true;
  segment.header.tally = {1, hash_table(4, forged.words()), 1};
  segment.encode(std::array{static_cast<std::uint32_t>(rank_of(std::array{1U, 3U}))});
  fs::create_directory(shell / "run/k03");
  write_segment(shell / "run/k03/000000.level", segment);
  shell.expect("crossjoin verify run", 0, "1 files of the unfinished k = 3");
  shell.expect("crossjoin verify run --deep", 1,
               "table:" + to_string(forged) + " does not have period");

  ++segment.header.tally.digest;
  write_segment(shell / "run/k03/000000.level", segment);
  shell.expect("crossjoin verify run", 1, "do not have its digest");
}

// Files written by each released format version must open in every later release.
TEST(StoredFormats, VersionOneStillOpens) {
  const Shell shell;
  shell.must("cp -r \"$SOURCE\"/tests/data/format1/* .");
  shell.expect("crossjoin verify result.json --deep", 0, "0 failed");
  shell.expect(
      "crossjoin check --certificate pairs.json && crossjoin check --certificate count.json", 0,
      "proved");
  shell.expect("crossjoin verify run --deep && crossjoin verify lean-run", 0, "0 failed");
  EXPECT_EQ(shell.output("crossjoin list run --k 5 | sort"),
            shell.output("crossjoin list 5 --k 5 | sort"));
  shell.expect("crossjoin enumerate 5 --out run", 0, "3 of 8 files are done");
  shell.expect("crossjoin enumerate 6 --max-k 9 --out lean-run --lean", 0, "already done");
}

TEST(LongEnumerateCommand, StoredBytesDependOnNothingButTheRequest) {
  const Shell shell;
  shell.must("crossjoin enumerate 6 --max-k 15 --out first");
  for (const Kernel kernel : supported_kernels()) {
    const std::string name(kernel_name(kernel));
    shell.must(
        "export CROSSJOIN_KERNEL=" + name +
        "; crossjoin enumerate 6 --max-k 15 --threads 1 --memory 48M --out $CROSSJOIN_KERNEL");
    EXPECT_EQ(snapshot(shell / name), snapshot(shell / "first"));
  }
}

TEST(LongEnumerateCommand, OrderSevenStaysInItsBudgetAndItsBytesAFunction) {
  const Shell shell;
  const Finished run = shell("exec crossjoin enumerate 7 --max-k 9 --memory 100M --out run --json");
  EXPECT_EQ(levels_of(parse_results(run.out).at(0)), reference_levels(7));
  EXPECT_LT(run.peak_kilobytes, 100 << 10);
  EXPECT_LT(std::stod(shell.output("du -sb run/k09")) / 430'321'633, 1.1);
}

TEST(LongVerifyCommand, TheStoredResultsHold) {
  Shell().expect("crossjoin verify \"$SOURCE/results\"", 0, "k = 9, 11 by formula alone");
}

TEST(LongReproduceCommand, HoldsFromAnyFolderAndCatchesAPlantedFault) {
  const Shell shell;
  const std::string report = shell.output("crossjoin reproduce");
  for (const char* fact :
       {"17678835", "144115188075855872", "c_3 is 127*2^25", "32767", "Every check held"}) {
    EXPECT_THAT(report, HasSubstr(fact));
  }
  shell.must("cp -r \"$SOURCE/results\" .");
  replace_in_file(shell / "results/order5-0x25.json", "176231684b3b0feb", "0000000000000bad");
  shell.expect("crossjoin reproduce --results results", 1, "0000000000000bad");
}

}  // namespace
}  // namespace crossjoin
