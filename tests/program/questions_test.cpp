// list, count, census, sample, pairs, path, and their pictures.
#include <algorithm>

#include "cli/draw/svg.hpp"
#include "tests/support/shell.hpp"

namespace crossjoin {
namespace {

TEST(ListCommand, ShardsAreDisjointBalancedAndWhole) {
  const Shell shell;
  shell.must("crossjoin enumerate 5 --out run");
  for (const std::string source : {"5", "6 --k 7", "8 --k 3", "run"}) {
    std::vector<std::string> whole = lines_of(shell.output("crossjoin list " + source));
    std::vector<std::string> joined;
    for (const char* shard : {"0/3", "1/3", "2/3"}) {
      const auto lines = lines_of(shell.output("crossjoin list " + source + " --shard " + shard));
      EXPECT_NEAR(static_cast<double>(lines.size()) / static_cast<double>(whole.size()), 1.0 / 3,
                  0.02);
      joined.insert(joined.end(), lines.begin(), lines.end());
    }
    std::ranges::sort(whole);
    std::ranges::sort(joined);
    EXPECT_EQ(joined, whole) << source;
  }
}

// People split jobs and publish seeds across releases, so these outputs must never change.
TEST(ListCommand, ShardsAndSeedsAreTheSameInEveryRelease) {
  const Shell shell;
  for (const std::string& line :
       lines_of(read_bytes(source_path("tests/data/fixed-outputs.txt")))) {
    const std::size_t space = line.find(' ');
    EXPECT_THAT(shell.output(line.substr(space) + " | md5sum"), HasSubstr(line.substr(0, space)))
        << line;
  }
}

TEST(ListCommand, RawWordsAreBitScanConstants) {
  const Shell shell;
  EXPECT_EQ(
      shell.output("crossjoin list 6 --limit 3000 --format raw | od -An -v -w8 -tx8 | tr -d ' '"),
      shell.output("crossjoin list 6 --limit 3000 --format hex"));
  shell.expect("crossjoin list 5 --format hex", 0, "077cb531");
}

TEST(ListCommand, EndsAtItsLimitOrQuietlyAtAClosedPipe) {
  const Shell shell;
  EXPECT_EQ(lines_of(shell.output("crossjoin list 7 --limit 10 --format anf")).size(), 10U);
  EXPECT_EQ(shell.output("crossjoin list 7 --limit 0"), "");
  const Finished piped = shell("crossjoin list 7 | head -n 2");
  EXPECT_EQ(lines_of(piped.out).size(), 2U);
  EXPECT_EQ(piped.err, "");
}

TEST(ListCommand, FiltersFindSparseRegisters) {
  const Shell shell;
  EXPECT_EQ(lines_of(shell.output("crossjoin list 5 --degree 1..2")).size(), 128U);
  EXPECT_EQ(lines_of(shell.output("crossjoin list 5 --terms 4")).size(), 96U);
  // From E. Dubrova, A List of Maximum Period NLFSRs (ePrint 2012/166).
  shell.expect("crossjoin list 5 --degree 2 --terms 4 --format dubrova", 0, "0,1,2,(2,4)\n");
}

TEST(QuestionCommands, PrintTheFixedJsonKeys) {
  const Shell shell;
  shell.expect(
      "crossjoin census 4 --by weight --json", 0,
      R"({"order":4,"by":"weight","classes":[{"value":5,"count":"12"},{"value":7,"count":"4"}])");
  shell.expect(
      "crossjoin count 4 --from x0 --method diagram --json", 0,
      R"("levels":[{"k":5,"count":"12"},{"k":7,"count":"4"}],"total":"16","complete":true})");
  shell.expect("crossjoin path --order 3 x0+x1 x0+x2 --json", 0, R"("steps":[[1,2]])");
  shell.expect("crossjoin pairs --order 3 '[[0],[1]]' --json", 0,
               R"({"order":3,"pairs":[[1,2]],"count":1})");
  shell.expect("crossjoin census 6 --k 5 --by pairs --json", 0, R"("total":"6293")");
}

TEST(SampleCommand, SaysWhenItIsNotUniformAndWhichSeedItTook) {
  const Shell shell;
  shell.expect("crossjoin sample 9 --k 7 --seed 1", 0, "not uniform");
  shell.expect("crossjoin sample 9", 0, "--seed");
}

TEST(Pictures, AreWellFormedWhateverTheTitle) {
  EXPECT_EQ(cli::escape_xml("<a&\"é\x01\xff"), "&#60;a&#38;&#34;&#233;&#65533;&#65533;");
  const Shell shell;
  for (const std::string command : {"enumerate 3..5", "count 12", "census 5 --by weight",
                                    "census 5 --by terms --k 2", "pairs --order 4 x0+x1"}) {
    shell.must("crossjoin " + command +
               " --svg p.svg --title $'</text><script>&\\xff' && xmllint --noout p.svg");
    EXPECT_THAT(read_bytes(shell / "p.svg"), HasSubstr("&#60;script&#62;"));
  }
}

}  // namespace
}  // namespace crossjoin
