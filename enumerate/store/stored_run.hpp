// Reading the functions back out of a run folder.
#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include "crossjoin/control.hpp"
#include "enumerate/store/segment.hpp"

namespace crossjoin {

class StoredRun {
 public:
  /// Throws InputError if this is no run folder, and CheckError if its result.json is damaged.
  explicit StoredRun(std::filesystem::path folder);

  [[nodiscard]] const Result& result() const { return result_; }

  /// The segments of a finished level. Throws InputError for any other.
  [[nodiscard]] std::vector<SegmentHeader> segments(unsigned k) const;

  /// Those segments of the next level that a stopped run has already written.
  [[nodiscard]] std::vector<SegmentHeader> unfinished_segments() const;

  [[nodiscard]] std::filesystem::path path_of(const SegmentHeader& segment) const;

  /// Checks every byte of the segment's file, and returns its header. Throws CheckError.
  [[nodiscard]] SegmentHeader check(const SegmentHeader& segment) const;

  /// Shows `visit` the functions of a checked segment, by rising rank, until it returns false.
  bool read(const SegmentHeader& segment,
            const std::function<bool(const TableBatch&)>& visit) const;

 private:
  std::filesystem::path folder_;
  Result result_;
};

/// Whether the folder has the look of a run folder, sound or not.
bool is_run_folder(const std::filesystem::path& folder);

}  // namespace crossjoin
