// The folder of several runs: a run folder for each, a log, and a summary.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"
#include "engine/files.hpp"

namespace crossjoin::cli {

/// Such as "order6-0x43", for a linear start.
std::string run_name(const TruthTable& start);

class BatchFolder {
 public:
  /// Takes the lock. Throws InputError, with nothing touched, if any of the runs would be refused.
  BatchFolder(std::filesystem::path path, std::span<const TruthTable> starts, Method method,
              const Control& control);

  /// Appends a line with the time.
  void log(std::string_view event) const;
  void write_summary(std::string_view summary) const;

 private:
  std::filesystem::path path_;
  std::optional<File> lock_;
};

}  // namespace crossjoin::cli
