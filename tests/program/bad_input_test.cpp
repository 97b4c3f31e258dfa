#include "cli/units.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/shell.hpp"

namespace crossjoin {
namespace {

TEST(BadInput, IsRefusedWithItsCause) {
  const Shell shell;
  for (const auto& [arguments, cause] : std::map<std::string, std::string>{
           {"", "give a command"},
           {"enumerat 4", "no command"},
           {"enumerate", "ORDERS is required"},
           {"enumerate 6..4", "a range such as 4..6"},
           {"enumerate 7", "--max-k"},
           {"enumerate 6..7", "2^57"},
           {"enumerate 6 --poly x^5+x^2+1", "has degree 5"},
           {"enumerate 6 --poly x^6+x^2+1", "reducible"},
           {"enumerate 4 --from x1+x2", "singular"},
           {"enumerate 4 --from x0+x1+1", "all-ones state"},
           {"enumerate 4 --poly all --from x0+x1", "cannot go with"},
           {"enumerate 4 --threads 0", "at least 1"},
           {"enumerate 4 --max-k 3 --max-k 5", "--max-k"},
           {"enumerate 4 --out ''", "empty"},
           {"enumerate 4 --lean", "needs --out"},
           {"enumerate 4 --memory lots", "size"},
           {"enumerate 4 --time-limit 3x", "unit"},
           {"enumerate 4 --method direct --out run", "stores nothing"},
           {"enumerate 4 --svg absent/p.svg", "existing folder"},
           {"list 5 --shard 3/3", "counts from 0"},
           {"list 5 --format png", "dubrova"},
           {"list .", "not a run folder"},
           {"count 8 --method diagram", "orders 3 to 7"},
           {"census 7 --by degree", "too many"},
           {"sample 21", "orders 3 to 20"},
           {"pairs --order 4 x0+x1 --svg p.svg --mark 0,1", "not a cross-join pair"},
           {"check x0+x1", "--order"},
           {"zech --poly x^31+x^3+1", "whole table"},
           {"construct --poly 5,2,0 --pair 3", "two exponents"},
           {"generate --order 4 x0+x1 --bits 8 --state 101", "4 bits"}}) {
    const Finished finished = shell("crossjoin " + arguments);
    EXPECT_EQ(finished.code, 2) << arguments;
    EXPECT_EQ(finished.out, "") << arguments;
    EXPECT_THAT(finished.err, HasSubstr(cause)) << arguments;
  }
  shell.expect("CROSSJOIN_KERNEL=quantum crossjoin enumerate 4", 2, "portable");
  EXPECT_EQ(shell.output("ls -A"), "");
}

TEST(BadInput, UnitsReadAsPeopleTypeThem) {
  EXPECT_EQ(cli::parse_size("1G"), 1U << 30);
  EXPECT_EQ(cli::parse_size("1.5 MiB"), 3U << 19);
  EXPECT_EQ(cli::parse_seconds("90"), 90);
  EXPECT_EQ(cli::parse_seconds("1h30m"), 5400);
  EXPECT_EQ(cli::parse_seconds("08:00:01"), 28801);
}

// The seeds and whatever fuzzing has found. A target throws or aborts if a parser misbehaves.
TEST(BadInput, TheFuzzCorpusIsHandled) {
  for (const auto& [name, target] : fuzz_targets()) {
    std::size_t inputs = 0;
    for (const fs::path& path : fs::directory_iterator(source_path("tests/fuzz/corpus/" + name))) {
      const std::string bytes = read_bytes(path);
      const FuzzTarget run = target;
      EXPECT_NO_THROW(run(bytes)) << path;
      ++inputs;
    }
    EXPECT_GT(inputs, 0U) << name;
  }
}

TEST(LongBadInput, PastALimitTheRefusalTakesLittleMemory) {
  const Shell shell;
  shell.must(
      "head -c 1000000 /dev/zero | tr '\\0' '[' >nested; (printf '6 '; cat nested) >nested-list;"
      "printf '6 x0%*s' 5000000 '' | sed 's/  /+1/g' >long-list;"
      "printf '{\"a\":[0%*s]}' 5000000 '' | sed 's/  /,0/g' >long-json");
  for (const std::string arguments :
       {"zech --poly x^99999999999+x+1 1", "zech --poly x^7+x+1 2^2^2^99",
        "check --certificate nested", "check --file nested-list", "check --file long-list",
        "check --certificate long-json", "check --file /dev/zero", "verify nested",
        "check --order 99999999999 x0"}) {
    const Finished finished = shell("exec crossjoin " + arguments);
    EXPECT_EQ(finished.code, 2) << arguments;
    EXPECT_THAT(finished.err, HasSubstr("limit")) << arguments;
    EXPECT_LT(finished.peak_kilobytes, 100'000) << arguments;
  }
}

}  // namespace
}  // namespace crossjoin
