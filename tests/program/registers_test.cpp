// zech, construct, check and generate.
#include <fmt/core.h>

#include "tests/support/shell.hpp"

namespace crossjoin {
namespace {

constexpr std::string_view test_bench = R"(module bench;
  reg clk = 0, load = 1;
  wire out;
  nlfsr register(clk, load, {}'b{}, out);
  initial begin
    #1 clk = 1; #1 clk = 0; load = 0;
    repeat ({}) begin $write("%b", out); #1 clk = 1; #1 clk = 0; end
    $display;
  end
endmodule
)";

// Starts on a flipped entry, where the register must part from the linear one.
void expect_sources_match(const std::string& options) {
  const Shell shell;
  const std::string construct = "crossjoin construct " + options;
  const Certificate certificate =
      parse_certificate(shell.output(construct + " --json | tee c.json"));
  const unsigned order = certificate.polynomial.degree();
  const unsigned bits = 4 * order + 100;
  shell.must(construct + " --format verilog >r.v && " + construct +
             " --format c >r.c && "
             "cc -std=c99 -Wall -Wextra -Wconversion -pedantic -Werror -DCROSSJOIN_MAIN r.c -o r");
  for (const std::string& state :
       {'0' + certificate.flips.front(), '1' + certificate.flips.back()}) {
    const std::string generate =
        fmt::format("crossjoin generate --bits {} --state {} ", bits, state);
    const std::string expected = shell.output(generate + "--certificate c.json");
    EXPECT_NE(expected, shell.output(fmt::format("{} --order {} {}", generate, order,
                                                 to_string(Feedback(certificate.polynomial)))));
    EXPECT_EQ(shell.output(fmt::format("./r {} {}", bits, state)), expected);
    write_bytes(shell / "bench.v",
                fmt::format(test_bench, order, std::string(state.rbegin(), state.rend()), bits));
    EXPECT_EQ(shell.output("iverilog -Wall -o bench r.v bench.v && vvp -n bench"), expected);
  }
}

TEST(ConstructCommand, SourcesGiveTheBitsOfGenerate) {
  expect_sources_match("--poly x^3+x+1");
  expect_sources_match("--poly x^31+x^3+1 --pair 3,6");
  expect_sources_match("--poly 64,4,3,1,0 --count 2");
  expect_sources_match("--poly x^65+x^18+1 --count 2");
  expect_sources_match("--poly x^430+x^15+x^13+x^11+1 --count 5");
}

TEST(ConstructCommand, NamesCannotBreakTheSource) {
  const Shell shell;
  shell.expect("crossjoin construct --poly 5,2,0 --format c --name '*/ x'", 2, "letters, digits");
  shell.must("crossjoin construct --poly 5,2,0 --format verilog --name wire >r.v && iverilog r.v");
}

TEST(ConstructCommand, ItsProductFormCanBeChecked) {
  const Shell shell;
  shell.expect(
      "crossjoin check --order 15 $(crossjoin construct --poly 15,1,0 --pair 2^10,2^11 | sed -n "
      "'s/^F = //p')",
      0, "period 32767");
  shell.expect("crossjoin construct --poly 15,1,0 --pair 2^11,2^12", 1, "into 3 cycles");
}

TEST(CheckCommand, TakesACertificateWithOnlyTheFixedKeysAndRejectsAnAlteredOne) {
  const Shell shell;
  write_bytes(shell / "c.json",
              R"({"format":1,"order":31,"polynomial":"x^31+x^3+1","degree":29,"period":"2147483647",
    "flips":["000000000000000000000000000100","000000000000000000000000100000"]})");
  shell.expect("crossjoin check --certificate c.json --json", 0,
               R"({"order":31,"period":"2147483647","maximal":true)");
  replace_in_file(shell / "c.json", "0100\"", "0101\"");
  shell.expect("crossjoin check --certificate c.json", 1, "rejected");
  replace_in_file(shell / "c.json", "\"format\":1", "\"format\":2");
  shell.expect("crossjoin check --certificate c.json", 2, "newer");
}

TEST(CheckCommand, NamesEachFailingLineAndGoesOn) {
  const Shell shell;
  write_bytes(shell / "list.txt", "# Three registers\n4 x0+x1  # maximal\n\n4 x0+x2\n4 x1\n");
  shell.expect("crossjoin check --file list.txt", 1, "list.txt, line 4: period 6, not maximal");
  shell.expect("sed 's/$/\\r/' list.txt | iconv -t UTF-16 | crossjoin check --file -", 1,
               "line 5: the function is singular");
  shell.expect("printf '4 x9\\n4 x0+x1\\n' | crossjoin check --file -", 2, "1 of 2 functions");
  shell.expect("crossjoin check --order 4 x0+x2 --json", 1,
               R"({"order":4,"period":"6","maximal":false})");
}

TEST(ZechCommand, TakesExpressionsAndPrintsWholeTables) {
  const Shell shell;
  shell.expect("crossjoin zech --poly x^127+x+1 '127*2^25' --json", 0,
               R"({"j":"4261412864","zech":"33554432"})");
  EXPECT_EQ(lines_of(shell.output("crossjoin zech --poly 0x409")).size(), 1022U);
}

TEST(LongConstructCommand, AnAssumptionIsRecordedAsOne) {
  const Shell shell;
  const std::string construct = "crossjoin construct --poly 1277,18,11,10,0 --json";
  shell.expect(construct, 2, "--assume-primitive");
  shell.expect(construct + " --assume-primitive | tee c.json", 0, R"("primitivity":"assumed")");
  shell.expect("crossjoin check --certificate c.json", 0, "which is assumed");
  replace_in_file(shell / "c.json", "assumed", "proved");
  shell.expect("crossjoin check --certificate c.json", 1, "not all listed");
}

TEST(LongConstructCommand, AHundredPairsAtLargeOrders) {
  for (const std::string polynomial : {"x^430+x^15+x^13+x^11+1", "x^19937+x^881+1", "x^127+x+1"}) {
    Shell().expect("crossjoin construct --count 100 --json --poly " + polynomial +
                       " | crossjoin check --certificate -",
                   0, "proved");
  }
}

}  // namespace
}  // namespace crossjoin
