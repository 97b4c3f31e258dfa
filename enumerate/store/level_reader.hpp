// Reads any range of a level, whether its segments are in memory or on disk.
#pragma once

#include <filesystem>
#include <list>
#include <memory>
#include <vector>

#include "enumerate/store/segment_file.hpp"

namespace crossjoin {

class StoredLevel {
 public:
  StoredLevel() = default;
  StoredLevel(std::filesystem::path folder, std::vector<SegmentHeader> segments)
      : folder_(std::move(folder)), segments_(std::move(segments)), held_(segments_.size()) {}

  /// Readers take this segment from memory, and no longer from its file.
  void hold(std::shared_ptr<const Segment> segment) {
    held_bytes_ += segment->bytes();
    const unsigned index = segment->header.index;
    held_[index] = std::move(segment);
  }
  [[nodiscard]] std::uint64_t held_bytes() const { return held_bytes_; }

 private:
  friend class LevelReader;

  std::filesystem::path folder_;
  std::vector<SegmentHeader> segments_;
  std::vector<std::shared_ptr<const Segment>> held_;
  std::uint64_t held_bytes_ = 0;
};

/// The buffers and open files of one thread.
class LevelReader {
 public:
  /// The rising ranks of the functions in `range`, counted from its first. They last until the
  /// next call. The range must span less than 2^31.
  std::span<const std::uint32_t> read(const StoredLevel& level, RankRange range);

  /// Call this before turning to another level.
  void close_files() { files_.clear(); }

 private:
  const SegmentFile& open(const StoredLevel& level, unsigned index);
  void read_segment(const StoredLevel& level, unsigned index, RankRange range);

  std::list<SegmentFile> files_;  // The most recently used first.
  std::vector<std::uint8_t> gaps_;
  std::vector<std::uint32_t> ranks_;
  std::size_t count_ = 0;
};

}  // namespace crossjoin
