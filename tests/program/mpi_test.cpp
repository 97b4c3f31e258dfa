#include <csignal>

#include "tests/support/shell.hpp"

namespace crossjoin {
namespace {

// Each rank notes its process id, so that a test can end exactly one of them.
std::string mpirun(int ranks, const std::string& arguments) {
  return "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 exec mpirun --oversubscribe "
         "--bind-to none --mca pml ob1 --mca btl self,tcp --mca btl_tcp_if_include lo "
         "--mca oob_tcp_if_include lo -n " +
         std::to_string(ranks) +
         " sh -c 'echo $$ >rank$OMPI_COMM_WORLD_RANK; exec crossjoin-mpi enumerate " + arguments +
         "'";
}

TEST(LongMpi, ThreeRanksWriteTheBytesOfThePlainProgram) {
  const Shell shell;
  for (const std::string options : {"6 --max-k 15", "6 --max-k 13 --lean", "4..5 --poly all"}) {
    EXPECT_EQ(shell.output(mpirun(3, options + " --json --out shared")),
              shell.output("crossjoin enumerate " + options + " --json --out plain"));
    shell.must("rm -f */batch.log");
    EXPECT_EQ(snapshot(shell / "shared"), snapshot(shell / "plain"));
    shell.must("rm -r shared plain");
  }
}

TEST(LongMpi, AKilledRankLosesNothing) {
  const Shell shell;
  const pid_t launcher = shell.start(mpirun(3, "6 --out run"));
  shell.await("run/k13/000001.level");
  kill(std::stoi(read_bytes(shell / "rank1")), SIGKILL);
  EXPECT_NE(shell.wait(launcher).code, 0);
  shell.must("flock -w 60 run/.lock true");
  shell.expect(mpirun(2, "6 --max-k 17 --out run"), 0, "resuming");
  EXPECT_EQ(levels_of(parse_results(shell.output("crossjoin enumerate 6 --out run --json")).at(0)),
            reference_levels(6));
  shell.expect("crossjoin verify run", 0, "0 failed");
}

TEST(LongMpi, RefusalsAndStopsKeepTheirExitCodes) {
  const Shell shell;
  shell.expect(mpirun(3, "5"), 2, "--out is required");
  shell.expect(mpirun(3, "7 --max-k 11 --out run --time-limit 1s"), 4,
               "run the same command again");
  shell.must("flock -w 60 run/.lock true");
  shell.expect(mpirun(3, "5 --out run"), 2, "belongs to");
}

}  // namespace
}  // namespace crossjoin
