#include "cli/supervisor.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <csignal>

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "cli/units.hpp"

namespace crossjoin::cli {
namespace {

// Work that never looks at the stop token, such as one huge product or a blocked write, is ended
// after this long. Files only ever appear whole, so that loses nothing.
constexpr double grace_seconds = 3;

std::atomic<int> caught_signal = 0;

void catch_signal(int number) {
  struct sigaction action {};
  sigaction(number, nullptr, &action);
  if (number == SIGHUP && action.sa_handler == SIG_IGN) return;  // As under nohup.
  action.sa_handler = [](int caught) { caught_signal = caught; };
  action.sa_flags = SA_RESTART;
  sigaction(number, &action, nullptr);
}

}  // namespace

Supervisor::Supervisor(unsigned threads, std::optional<double> time_limit_seconds)
    : time_limit_(time_limit_seconds),
      control_{threads, stop_.get_token(), [this](const Progress& progress) { note(progress); },
               print_message} {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) catch_signal(number);
  std::signal(SIGPIPE, SIG_DFL);  // A closed pipe ends a listing without a word.
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is then a failed write.
  watcher_ = std::jthread([this](const std::stop_token& done) { watch(done); });
}

Supervisor::~Supervisor() {
  watcher_ = {};
  clear_status();
}

int Supervisor::stop_code() {
  return caught_signal != 0 ? 128 + caught_signal : static_cast<int>(Exit::time_limit);
}

std::string Supervisor::stop_cause() {
  return caught_signal != 0 ? fmt::format("stopped by signal {}", caught_signal.load())
                            : "stopped at the time limit";
}

double Supervisor::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
}

void Supervisor::note(const Progress& progress) {
  const std::lock_guard lock(mutex_);
  if (progress.task != task_ || progress.fraction < fraction_) {
    task_ = progress.task;
    task_started_ = seconds();
  }
  last_report_ = seconds();
  fraction_ = progress.fraction;
  items_ = progress.items;
}

std::string Supervisor::status() {
  const std::lock_guard lock(mutex_);
  const double now = seconds();
  const double spent = now - task_started_;
  const bool is_over = fraction_ >= 1 && now - last_report_ > 1;
  std::string line =
      fmt::format("[{}] {}", duration_text(now), task_.empty() || is_over ? "working" : task_);
  if (is_over || spent < 0.2) return line;
  if (fraction_ > 0) line += fmt::format(": {:.1f}%", 100 * fraction_);
  if (items_ > 0) {
    const auto items = static_cast<double>(items_);
    line += fmt::format(", {} at {}/s", rounded_text(items), rounded_text(items / spent));
  }
  if (fraction_ > 1e-6) line += fmt::format(", {} left", duration_text(spent / fraction_ - spent));
  return line;
}

void Supervisor::watch(const std::stop_token& done) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any sleeper;
  double next_status = status_is_live() ? 0.5 : 1.5;
  double stopped_at = 0;
  while (!sleeper.wait_for(lock, done, std::chrono::milliseconds(10),
                           [&] { return done.stop_requested(); })) {
    const double now = seconds();
    if (stop_.stop_requested()) {
      if (now < stopped_at + grace_seconds) continue;
      print_message("crossjoin: " + stop_cause());
      _exit(stop_code());
    }
    if (caught_signal != 0 || (time_limit_ && now >= *time_limit_)) {
      stop_.request_stop();
      stopped_at = now;
    } else if (now >= next_status) {
      print_status(status());
      next_status = now + (status_is_live() ? 0.2 : std::min(now, 60.0));
    }
  }
}

}  // namespace crossjoin::cli
