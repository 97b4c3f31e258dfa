#include "tests/support/shell.hpp"

#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <thread>

namespace crossjoin {

pid_t Shell::start(const std::string& command) const {
  const std::string script = fmt::format(
      "cd '{}'; PATH='{}':$PATH; SOURCE='{}'; exec </dev/null >'{}'$$ 2>'{}'$$; set -o "
      "pipefail\n{}",
      folder_.path().string(), BINARY_DIR, SOURCE_DIR, (streams_ / "out").string(),
      (streams_ / "err").string(), command);
  const pid_t process = fork();
  if (process < 0) throw std::runtime_error("cannot fork");
  if (process == 0) _exit(execlp("bash", "bash", "-c", script.c_str(), nullptr));
  return process;
}

Finished Shell::wait(pid_t process) const {
  int status = 0;
  rusage usage{};
  wait4(process, &status, 0, &usage);
  const auto stream = [&](const char* name) {
    const fs::path path = streams_ / fmt::format("{}{}", name, process);
    return fs::exists(path) ? read_bytes(path) : "";
  };
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), stream("out"),
          stream("err"), usage.ru_maxrss};
}

std::string Shell::output(const std::string& command) const {
  const Finished finished = (*this)(command);
  EXPECT_EQ(finished.code, 0) << command << '\n' << finished.out << finished.err;
  return finished.out;
}

void Shell::expect(const std::string& command, int code, const std::string& text) const {
  const Finished finished = (*this)(command);
  EXPECT_EQ(finished.code, code) << command << '\n' << finished.err;
  EXPECT_THAT(finished.out + finished.err, HasSubstr(text)) << command;
}

void Shell::await(const std::string& name) const {
  for (int tries = 0; tries < 60'000 && !fs::exists(folder_ / name); ++tries) {
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  EXPECT_TRUE(fs::exists(folder_ / name)) << name;
}

}  // namespace crossjoin
