// Watches over a command from a thread of its own: signals, the time limit, and progress.
#pragma once

#include <chrono>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "crossjoin/control.hpp"

namespace crossjoin::cli {

class Supervisor {
 public:
  Supervisor(unsigned threads, std::optional<double> time_limit_seconds);
  ~Supervisor();

  [[nodiscard]] const Control& control() const { return control_; }
  /// After a stop: the exit code, and the cause in words.
  [[nodiscard]] static int stop_code();
  [[nodiscard]] static std::string stop_cause();

 private:
  [[nodiscard]] double seconds() const;
  void note(const Progress& progress);
  std::string status();
  void watch(const std::stop_token& done);

  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::optional<double> time_limit_;
  std::stop_source stop_;
  Control control_;

  std::mutex mutex_;
  std::string task_;
  double task_started_ = 0;
  double last_report_ = 0;
  double fraction_ = 0;
  std::uint64_t items_ = 0;

  std::jthread watcher_;
};

}  // namespace crossjoin::cli
