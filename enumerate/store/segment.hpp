// A segment holds the functions of one level in one range of ranks. It is the unit of memory, of
// disk, of resuming and of MPI. docs/formats.md describes its file.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "crossjoin/results.hpp"
#include "engine/page_allocator.hpp"
#include "enumerate/subsets.hpp"
#include "enumerate/tally.hpp"

namespace crossjoin {

struct SegmentHeader {
  std::uint64_t run = 0;  ///< The fingerprint of the start and the method.
  unsigned order = 0;
  unsigned k = 0;
  unsigned flips = 0;  ///< k, less the flip of entry 0 where the start needs one.
  unsigned index = 0;
  RankRange ranks{};
  Tally tally{};
  bool has_functions = false;  ///< If not, they were counted and not kept.
};

/// A place where decoding may start.
struct Block {
  std::uint32_t rank = 0;    ///< Of its first function, counted from the segment's first rank.
  std::uint32_t offset = 0;  ///< Of its first gap.
};

struct Segment {
  SegmentHeader header{};
  std::vector<Block> blocks{};
  /// Each byte is added to the rank. A function stands there, unless the byte is 255.
  PagedVector<std::uint8_t> gaps{};

  /// Sets the functions, from rising ranks that count from the segment's first.
  void encode(std::span<const std::uint32_t> ranks);
  /// Adds the tally and the functions of a later range.
  void append(const Segment& piece);
  /// The memory that it occupies, once its spare pages are released.
  [[nodiscard]] std::uint64_t bytes() const {
    return gaps.size() + blocks.capacity() * sizeof(Block);
  }
};

/// Past this, the list of a level's segments would fill memory.
inline constexpr Rank max_level_sets = Rank{1} << 46;

// Where segments begin and end is part of the format.
inline constexpr Rank min_segment_sets = Rank{1} << 20;
constexpr Rank max_segment_sets(Rank level_sets) {
  return std::clamp(level_sets / 8, min_segment_sets, Rank{1} << 27);
}

std::uint64_t run_fingerprint(const Result& run);

/// The headers of a level's segments, without tallies.
std::vector<SegmentHeader> plan_segments(const Result& run, unsigned flips);

}  // namespace crossjoin
