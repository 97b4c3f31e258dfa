// PARI runs in a child process. It cannot be interrupted from another thread, it reports errors by
// longjmp, and it keeps global state. A child can simply be killed, and leaves our host untouched.
#include "construct/pari.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <optional>
#include <sstream>

#include "engine/parallel.hpp"

// Last, because of its many macros.
#include <pari/pari.h>

namespace crossjoin {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t stack_bytes = std::size_t{1} << 26;
constexpr std::size_t max_stack_bytes = std::size_t{1} << 32;

[[noreturn]] void evaluate_and_exit(const std::string& expression, unsigned threads, int output) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  close(STDERR_FILENO);  // The library does not print, and neither may PARI.
  pari_init_opts(stack_bytes, 500'000, INIT_DFTm | INIT_noINTGMPm);
  cb_pari_err_recover = [](long) { _exit(1); };
  paristack_setsize(stack_bytes, max_stack_bytes);
  sd_threadsizemax(std::to_string(max_stack_bytes / 4).c_str(), d_SILENT);
  sd_nbthreads(std::to_string(threads).c_str(), d_SILENT);
  _exit(dprintf(output, "%s\n", GSTR(gp_read_str(expression.c_str()))) < 0 ? 1 : 0);
}

class PariProcess {
 public:
  /// The expression must give a string.
  PariProcess(const std::string& expression, unsigned threads) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw SystemError("cannot make a pipe for PARI");
    child_ = fork();
    if (child_ == 0) evaluate_and_exit(expression, threads, ends[1]);
    close(ends[1]);
    input_ = ends[0];
  }
  PariProcess(const PariProcess&) = delete;
  PariProcess& operator=(const PariProcess&) = delete;
  ~PariProcess() {
    close(input_);
    if (child_ < 0) return;
    kill(child_, SIGKILL);
    TEMP_FAILURE_RETRY(waitpid(child_, nullptr, 0));
  }

  /// Returns nothing if the deadline comes first.
  [[nodiscard]] std::optional<std::string> answer(Clock::time_point deadline,
                                                  const Control& control) const {
    if (child_ < 0) throw SystemError("cannot start a process for PARI");
    std::string text;
    while (!text.ends_with('\n')) {
      control.throw_if_stopped();
      if (Clock::now() > deadline) return std::nullopt;
      if (pollfd ready{input_, POLLIN, 0}; poll(&ready, 1, 50) <= 0) continue;
      std::array<char, 4096> buffer{};
      const ssize_t count = read(input_, buffer.data(), buffer.size());
      if (count <= 0) throw SystemError("PARI gave no answer, most likely for want of memory");
      text.append(buffer.data(), static_cast<std::size_t>(count));
    }
    return text;
  }

 private:
  pid_t child_ = -1;
  int input_ = -1;
};

}  // namespace

std::vector<BigInt> pari_factor(const BigInt& number, std::chrono::milliseconds patience,
                                const Control& control) {
  // Flag 1 skips the quadratic sieve, which would leave files behind when it is killed.
  const PariProcess process(fmt::format(R"(strjoin(factorint({}, 1)[,1], " "))", number.get_str()),
                            1);
  std::istringstream text(process.answer(Clock::now() + patience, control).value_or(""));
  std::vector<BigInt> factors;
  for (std::string factor; text >> factor;) factors.emplace_back(factor, 10);
  return factors;
}

BigInt pari_logarithm(const BigInt& modulus, const BigInt& element, const BigInt& base,
                      const BigInt& order, const Control& control) {
  const PariProcess process(
      fmt::format(
          "my(a = ffgen(Mod(1, 2) * Pol(binary({}))), at(v) = subst(Pol(binary(v)), 'x, a));"
          "Str(fflog(at({}), at({}), {}))",
          modulus.get_str(), element.get_str(), base.get_str(), order.get_str()),
      worker_count(control));
  return BigInt(process.answer(Clock::time_point::max(), control).value_or(""), 10);
}

}  // namespace crossjoin
