#include "enumerate/store/level_reader.hpp"

#include <algorithm>

#include "crossjoin/control.hpp"
#include "engine/kernels/kernels.hpp"

namespace crossjoin {
namespace {

// A part has about as many sources as its prefix has entries, and its neighbours use the same
// files.
constexpr std::size_t max_open_files = 8;

}  // namespace

const SegmentFile& LevelReader::open(const StoredLevel& level, unsigned index) {
  const auto found = std::ranges::find(files_, level.segments_[index].ranks,
                                       [](const SegmentFile& file) { return file.header().ranks; });
  if (found != files_.end()) {
    files_.splice(files_.begin(), files_, found);
    return files_.front();
  }
  if (files_.size() == max_open_files) files_.pop_back();
  const std::filesystem::path path = segment_path(level.folder_, level.segments_[index]);
  if (!files_.emplace_front(path).header().has_functions) {
    throw CheckError(path.string() + " has lost its functions");
  }
  return files_.front();
}

void LevelReader::read_segment(const StoredLevel& level, unsigned index, RankRange range) {
  const Segment* const held = level.held_[index].get();
  const SegmentFile* const file = held != nullptr ? nullptr : &open(level, index);
  const std::span<const Block> blocks = held != nullptr ? held->blocks : file->blocks();
  const auto offset_of = [&](auto block) -> std::size_t {
    if (block != blocks.end()) return block->offset;
    return held != nullptr ? held->gaps.size() : file->gap_bytes();
  };

  const Rank base = level.segments_[index].ranks.first;
  const auto rank_of_block = [base](const Block& block) { return base + block.rank; };
  auto first = std::ranges::upper_bound(blocks, range.first, {}, rank_of_block);
  if (first != blocks.begin()) --first;
  const auto end = std::ranges::lower_bound(blocks, range.end, {}, rank_of_block);
  if (first >= end) return;

  const std::size_t bytes = offset_of(end) - offset_of(first);
  if (held == nullptr) {
    make_room(gaps_, bytes);
    file->read_gaps(offset_of(first), {gaps_.data(), bytes});
  }
  const std::uint8_t* gaps = held != nullptr ? &held->gaps[offset_of(first)] : gaps_.data();
  make_room(ranks_, count_ + bytes);
  for (auto block = first; block != end; ++block) {
    const std::size_t size = offset_of(block + 1) - offset_of(block);
    const auto first_rank = static_cast<std::uint32_t>(rank_of_block(*block) - range.first);
    std::uint32_t* const out = &ranks_[count_];
    std::uint32_t* out_end = out + kernels().add_gaps(first_rank, {gaps, size}, out);
    if (block == first || block + 1 == end) {  // Ranks before the range have wrapped past its end.
      out_end =
          std::remove_if(out, out_end, [&](std::uint32_t rank) { return rank >= range.size(); });
    }
    count_ += static_cast<std::size_t>(out_end - out);
    gaps += size;
  }
}

std::span<const std::uint32_t> LevelReader::read(const StoredLevel& level, RankRange range) {
  count_ = 0;
  auto segment =
      std::ranges::upper_bound(level.segments_, range.first, {},
                               [](const SegmentHeader& header) { return header.ranks.end; });
  for (; segment != level.segments_.end() && segment->ranks.first < range.end; ++segment) {
    read_segment(level, static_cast<unsigned>(segment - level.segments_.begin()), range);
  }
  return {ranks_.data(), count_};
}

}  // namespace crossjoin
