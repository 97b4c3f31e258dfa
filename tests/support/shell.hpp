// Runs the built programs as a user would: by name, from a shell, in a folder of their own.
#pragma once

#include <sys/types.h>

#include "tests/support/fixtures.hpp"

namespace crossjoin {

struct Finished {
  int code = 0;  ///< 128 + the signal, if one ended it.
  std::string out;
  std::string err;
  long peak_kilobytes = 0;
};

class Shell {
 public:
  /// Starts the command. With `exec` in front, the id is that of the program itself.
  [[nodiscard]] pid_t start(const std::string& command) const;
  [[nodiscard]] Finished wait(pid_t process) const;
  Finished operator()(const std::string& command) const { return wait(start(command)); }

  /// The standard output of a command that must succeed.
  [[nodiscard]] std::string output(const std::string& command) const;
  void must(const std::string& command) const { static_cast<void>(output(command)); }
  /// Expects this exit code, and the text on either stream.
  void expect(const std::string& command, int code, const std::string& text) const;

  /// Waits for a running command to create the file.
  void await(const std::string& name) const;

  fs::path operator/(const std::string& name) const { return folder_ / name; }

 private:
  ScratchFolder folder_;
  ScratchFolder streams_;
};

}  // namespace crossjoin
