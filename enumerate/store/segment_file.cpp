#include "enumerate/store/segment_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <array>
#include <cstddef>

#include "engine/hash.hpp"
#include "engine/kernels/kernels.hpp"
#include "engine/notation/formats.hpp"

namespace crossjoin {
namespace {

namespace fs = std::filesystem;

constexpr std::array<char, 8> segment_magic{'X', 'J', 'L', 'E', 'V', 'E', 'L', '\n'};
constexpr std::uint32_t segment_format = 1;
constexpr std::size_t max_block_bytes = 1 << 20;
constexpr std::size_t max_blocks = 1 << 22;

// Later formats keep the magic, the version and the header's size and checksum where they are, so
// that a newer file can be told from a damaged one.
struct FileHeader {
  std::array<char, 8> magic;
  std::uint32_t format;
  std::uint32_t order;
  std::uint64_t run;
  std::uint32_t k;
  std::uint32_t flips;
  std::uint32_t index;
  std::uint32_t has_functions;
  RankRange ranks;
  Tally tally;
  std::uint32_t block_count;
  std::uint32_t gap_bytes;
  std::uint64_t blocks_checksum;
  std::uint64_t gaps_checksum;
  std::uint64_t header_checksum;
};
static_assert(sizeof(FileHeader) == 112 && std::has_unique_object_representations_v<FileHeader>);

std::uint64_t checksum(std::span<const std::byte> bytes) {
  return XXH3_64bits(bytes.data(), bytes.size());
}

std::uint64_t checksum(const FileHeader& header) {
  return XXH3_64bits(&header, offsetof(FileHeader, header_checksum));
}

File open_existing(const fs::path& path) {
  if (!fs::is_regular_file(path)) throw CheckError(path.string() + " is missing");
  return {path, O_RDONLY};
}

bool are_in_order(std::span<const Block> blocks, Rank sets, std::size_t gap_bytes) {
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const bool is_last = i + 1 == blocks.size();
    const std::size_t end = is_last ? gap_bytes : blocks[i + 1].offset;
    if (blocks[i].rank >= (is_last ? sets : blocks[i + 1].rank) || blocks[i].offset >= end ||
        end - blocks[i].offset > max_block_bytes) {
      return false;
    }
  }
  return blocks.empty() ? gap_bytes == 0 : blocks[0].offset == 0;
}

}  // namespace

fs::path level_path(const fs::path& folder, unsigned k) {
  return folder / fmt::format("k{:02}", k);
}

fs::path segment_path(const fs::path& folder, const SegmentHeader& header) {
  return level_path(folder, header.k) / fmt::format("{:06}.level", header.index);
}

void write_segment(const fs::path& path, const Segment& segment) {
  const SegmentHeader& header = segment.header;
  const auto blocks = std::as_bytes(std::span(segment.blocks));
  const auto gaps = std::as_bytes(std::span(segment.gaps));
  FileHeader stored{segment_magic,
                    segment_format,
                    header.order,
                    header.run,
                    header.k,
                    header.flips,
                    header.index,
                    header.has_functions ? 1U : 0U,
                    header.ranks,
                    header.tally,
                    static_cast<std::uint32_t>(segment.blocks.size()),
                    static_cast<std::uint32_t>(gaps.size()),
                    checksum(blocks),
                    checksum(gaps),
                    0};
  stored.header_checksum = checksum(stored);
  replace_file(path, {std::as_bytes(std::span(&stored, 1)), blocks, gaps});
}

SegmentFile::SegmentFile(fs::path path) : path_(std::move(path)), file_(open_existing(path_)) {
  FileHeader stored{};
  const std::uint64_t size = file_.size();
  if (size < sizeof stored) fail("it is cut short");
  file_.read_at(0, std::as_writable_bytes(std::span(&stored, 1)));
  if (stored.magic != segment_magic || stored.header_checksum != checksum(stored) ||
      stored.format == 0) {
    fail("its header fails its checksum");
  }
  if (stored.format > segment_format) {
    throw NewerFormatError(fmt::format("{} is in format {}, newer than format {} of this release",
                                       path_.string(), stored.format, segment_format));
  }
  const std::uint64_t stated_size =
      sizeof stored + std::uint64_t{stored.block_count} * sizeof(Block) + stored.gap_bytes;
  if (size != stated_size) fail(fmt::format("it has {} bytes and not {}", size, stated_size));
  const Rank room = stored.has_functions != 0 ? stored.gap_bytes : stored.ranks.size();
  if (stored.ranks.size() > max_segment_sets(too_many) || stored.block_count > max_blocks ||
      stored.tally.count > room) {
    fail(fmt::format("it claims {} functions, which it cannot hold", stored.tally.count));
  }
  header_ = {stored.run,   stored.order, stored.k,     stored.flips,
             stored.index, stored.ranks, stored.tally, stored.has_functions != 0};
  gap_bytes_ = stored.gap_bytes;
  gaps_checksum_ = stored.gaps_checksum;
  blocks_.resize(stored.block_count);
  file_.read_at(sizeof stored, std::as_writable_bytes(std::span(blocks_)));
  if (checksum(std::as_bytes(blocks())) != stored.blocks_checksum ||
      !are_in_order(blocks_, header_.ranks.size(), gap_bytes_)) {
    fail("its index fails its checksum");
  }
}

void SegmentFile::fail(std::string_view problem) const {
  throw CheckError(fmt::format("{} is damaged: {}", path_.string(), problem));
}

void SegmentFile::read_gaps(std::size_t offset, std::span<std::uint8_t> gaps) const {
  file_.read_at(sizeof(FileHeader) + blocks().size_bytes() + offset, std::as_writable_bytes(gaps));
}

void SegmentFile::check(const SegmentHeader& expected) const {
  if (header_.run != expected.run || header_.flips != expected.flips ||
      header_.ranks != expected.ranks) {
    fail("it belongs to another run, or another place in this one");
  }
  XXH3_state_t state{};
  XXH3_64bits_reset(&state);
  std::vector<std::uint8_t> gaps;
  std::vector<std::uint32_t> ranks;
  std::uint64_t functions = 0;
  bool is_rising = true;
  // A few hundred blocks at a time, to spare system calls.
  for (std::size_t block = 0, base = 0; block < blocks_.size(); ++block) {
    const bool is_last = block + 1 == blocks_.size();
    const std::size_t first = blocks_[block].offset;
    const std::size_t end = is_last ? gap_bytes_ : blocks_[block + 1].offset;
    if (end > base + gaps.size()) {
      base = first;
      gaps.resize(std::min(max_block_bytes, gap_bytes_ - base));
      read_gaps(base, gaps);
    }
    const std::span<const std::uint8_t> own(&gaps[first - base], end - first);
    XXH3_64bits_update(&state, own.data(), own.size());
    make_room(ranks, own.size());
    const std::span decoded(ranks.data(),
                            kernels().add_gaps(blocks_[block].rank, own, ranks.data()));
    is_rising &= !decoded.empty() && std::ranges::adjacent_find(decoded) == decoded.end() &&
                 decoded.back() < (is_last ? header_.ranks.size() : blocks_[block + 1].rank);
    functions += decoded.size();
  }
  if (XXH3_64bits_digest(&state) != gaps_checksum_) fail("its functions fail their checksum");
  if (!is_rising) fail("its functions are out of order");
  if (header_.has_functions && functions != header_.tally.count) {
    fail(fmt::format("it claims {} functions, but holds {}", header_.tally.count, functions));
  }
}

}  // namespace crossjoin
