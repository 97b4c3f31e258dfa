#include <csignal>
#include <random>
#include <thread>

#include "tests/support/shell.hpp"

namespace crossjoin {
namespace {

TEST(LongResume, SurvivesAKillAtAHundredSeededMoments) {
  const Shell shell;
  std::mt19937_64 random(1);
  for (const std::string options : {"", " --lean"}) {
    const std::string command = "exec crossjoin enumerate 6 --max-k 11 --json --out run" + options;
    fs::remove_all(shell / "run");
    const auto started = std::chrono::steady_clock::now();
    const std::string expected = shell.output(command);
    const auto duration = std::chrono::steady_clock::now() - started;
    const auto expected_files = snapshot(shell / "run");
    ASSERT_EQ(levels_of(parse_results(expected).at(0)), reference_levels(6, 11));

    // Only a kill that finds the run alive counts. Moments crowd towards the many small early
    // files.
    for (int kills = 0, tries = 0; kills < 50; ++tries) {
      ASSERT_LT(tries, 1000);
      fs::remove_all(shell / "run");
      const pid_t process = shell.start(command);
      const double share = static_cast<double>(random() % 1000) / 1000;
      std::this_thread::sleep_for(duration * share * share);
      kill(process, SIGKILL);
      if (shell.wait(process).code != 128 + SIGKILL) continue;
      ++kills;
      ASSERT_EQ(shell.output(command), expected);
      ASSERT_EQ(snapshot(shell / "run"), expected_files);
    }
  }
}

TEST(LongResume, SignalsAndTheTimeLimitSayHowToGoOn) {
  const Shell shell;
  const std::string command = "exec crossjoin enumerate 7 --max-k 11 --out run";
  for (const int number : {SIGINT, SIGTERM}) {
    fs::remove_all(shell / "run");
    const pid_t process = shell.start(command);
    shell.await("run/k09/000000.level");
    shell.expect(command, 2, "in use by another process");
    kill(process, number);
    const Finished stopped = shell.wait(process);
    EXPECT_EQ(stopped.code, 128 + number);
    EXPECT_THAT(stopped.err, HasSubstr("run the same command again"));
  }
  shell.expect(command + " --time-limit 0.5s --json", 4, "\"complete\":false");
  shell.expect("crossjoin verify run", 0, "0 failed");
}

TEST(LongResume, ASlowLogarithmShowsThatItWorksAndStops) {
  Shell().expect("crossjoin zech --poly x^199+x^34+1 12345 --time-limit 3s", 4, "index calculus");
}

}  // namespace
}  // namespace crossjoin
