#include "cli/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <mutex>
#include <string>
#include <system_error>

#include "crossjoin/control.hpp"

namespace crossjoin::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";

std::mutex error_mutex;
std::atomic<bool> status_is_shown = false;
std::atomic<bool> is_muted = false;

void write_error(std::string text, bool is_status) {
  const std::lock_guard lock(error_mutex);
  if (status_is_shown.exchange(is_status)) text.insert(0, erase_line);
  std::fwrite(text.data(), 1, text.size(), stderr);
}

[[noreturn]] void fail_output() {
  throw SystemError("cannot write the output: " + std::generic_category().message(errno));
}

}  // namespace

void print(std::string_view bytes) {
  static const bool shares_terminal = isatty(STDOUT_FILENO) != 0;
  if (is_muted || bytes.empty()) return;
  if (shares_terminal) clear_status();
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size()) fail_output();
}

void print_line(std::string_view line) {
  print(line);
  print("\n");
}

void flush_output() {
  if (std::fflush(stdout) != 0) fail_output();
}

void print_message(std::string_view message) {
  write_error(std::string(message) + '\n', false);
}

bool status_is_live() {
  static const bool is_terminal = isatty(STDERR_FILENO) != 0;
  return is_terminal;
}

void print_status(std::string_view status) {
  if (is_muted) return;
  if (!status_is_live()) return print_message(status);
  winsize window{};  // A line that wraps could not be erased.
  const bool has_width = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
  write_error(std::string(status.substr(0, has_width ? window.ws_col - 1U : 79U)), true);
}

void clear_status() {
  if (status_is_shown) write_error("", false);
}

void mute_output() {
  is_muted = true;
}

}  // namespace crossjoin::cli
