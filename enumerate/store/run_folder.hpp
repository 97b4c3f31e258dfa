// The folder of one run: result.json, and a subfolder of segment files for each level.
//
// Files only ever appear whole, and each segment vouches for itself. So there is no journal: the
// state of a run is the set of its sound segments, and result.json merely follows from them.
#pragma once

#include <filesystem>
#include <future>
#include <memory>
#include <optional>

#include "crossjoin/control.hpp"
#include "enumerate/store/segment_file.hpp"

namespace crossjoin {

inline constexpr std::string_view result_file_name = "result.json";

class RunFolder {
 public:
  /// `run` gives the start and the method. Nothing is touched yet.
  RunFolder(std::filesystem::path path, const Result& run, const Control& control);

  /// Throws InputError if the folder holds anything but this run, or a newer format.
  void require_ours();
  /// Takes the lock, if the folder is ours.
  void claim();
  /// For a process that works under another's claim.
  void join() { read_result(); }

  /// The segment's header if its file is sound. A notice names a file that is damaged or lost.
  [[nodiscard]] std::optional<SegmentHeader> inspect(const SegmentHeader& expected) const;

  /// Throws SystemError if the disk lacks the room.
  void prepare_level(unsigned k, std::uint64_t bytes) const;
  /// Writes in the background. A failure surfaces in the next write() or flush().
  void write(std::shared_ptr<const Segment> segment);
  void flush();
  /// Replaces a segment by its tally.
  void discard_functions(const SegmentHeader& expected) const;

  /// Brings result.json up to these levels. It keeps higher ones from an earlier, longer run.
  void record(const Result& result);

 private:
  void read_result();
  [[nodiscard]] std::vector<std::filesystem::path> level_folders() const;

  std::filesystem::path path_;
  Result empty_run_;
  const Control& control_;
  std::optional<File> lock_;
  std::optional<Result> recorded_;
  std::future<void> writing_;
};

}  // namespace crossjoin
