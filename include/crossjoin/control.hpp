// How every long computation is steered, and how every failure is reported.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <stop_token>
#include <string_view>

namespace crossjoin {

/// The base of everything that the library throws, apart from std::bad_alloc.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Bad input, or a request past a stated limit.
class InputError : public Error {
 public:
  using Error::Error;
};

/// A claim was tested and is false: a damaged file, a bad certificate, chords that split the cycle.
class CheckError : public Error {
 public:
  using Error::Error;
};

/// Memory, the disk or the operating system failed.
class SystemError : public Error {
 public:
  using Error::Error;
};

/// The caller asked for a stop through Control::stop.
class Stopped : public Error {
 public:
  Stopped() : Error("stopped") {}
};

struct Progress {
  std::string_view task;
  double fraction = 0;      ///< Of this task, from 0 to 1. It stays 0 where it cannot be known.
  std::uint64_t items = 0;  ///< Functions found or steps taken in this task.
};

/// The callbacks may run on any thread, but never two at once.
struct Control {
  unsigned threads = 0;  ///< 0 means one for each core.
  std::stop_token stop{};
  std::function<void(const Progress&)> on_progress{};
  std::function<void(std::string_view)> on_notice{};  ///< Such as the name of a damaged file.

  void throw_if_stopped() const {
    if (stop.stop_requested()) throw Stopped();
  }
  void report(const Progress& progress) const {
    if (on_progress) on_progress(progress);
  }
  void notify(std::string_view notice) const {
    if (on_notice) on_notice(notice);
  }
};

}  // namespace crossjoin
