// Segments on disk.
#pragma once

#include <filesystem>

#include "engine/files.hpp"
#include "enumerate/store/segment.hpp"

namespace crossjoin {

std::filesystem::path level_path(const std::filesystem::path& folder, unsigned k);
std::filesystem::path segment_path(const std::filesystem::path& folder,
                                   const SegmentHeader& header);

void write_segment(const std::filesystem::path& path, const Segment& segment);

/// Reads a file piece by piece. It throws CheckError for damage, and NewerFormatError.
class SegmentFile {
 public:
  /// Checks the header and the blocks, but not yet the gaps.
  explicit SegmentFile(std::filesystem::path path);

  [[nodiscard]] const SegmentHeader& header() const { return header_; }
  [[nodiscard]] std::span<const Block> blocks() const { return blocks_; }
  [[nodiscard]] std::size_t gap_bytes() const { return gap_bytes_; }
  void read_gaps(std::size_t offset, std::span<std::uint8_t> gaps) const;

  /// Checks that this is the expected segment, and every byte of it.
  void check(const SegmentHeader& expected) const;

 private:
  [[noreturn]] void fail(std::string_view problem) const;

  std::filesystem::path path_;
  File file_;
  SegmentHeader header_;
  std::vector<Block> blocks_;
  std::size_t gap_bytes_ = 0;
  std::uint64_t gaps_checksum_ = 0;
};

}  // namespace crossjoin
