#include "enumerate/store/segment.hpp"

#include "engine/hash.hpp"

namespace crossjoin {
namespace {

constexpr std::size_t functions_per_block = 512;
constexpr std::uint8_t skip = 255;

}  // namespace

void Segment::encode(std::span<const std::uint32_t> ranks) {
  blocks.clear();
  gaps.resize(ranks.empty() ? 0 : ranks.size() + ranks.back() / skip);
  std::uint8_t* out = gaps.data();
  for (std::size_t first = 0; first < ranks.size(); first += functions_per_block) {
    std::uint32_t previous = ranks[first];
    blocks.push_back({previous, static_cast<std::uint32_t>(out - gaps.data())});
    for (const std::uint32_t rank :
         ranks.subspan(first, std::min(functions_per_block, ranks.size() - first))) {
      std::uint32_t gap = rank - previous;
      for (; gap >= skip; gap -= skip) *out++ = skip;
      *out++ = static_cast<std::uint8_t>(gap);
      previous = rank;
    }
  }
  gaps.resize(static_cast<std::size_t>(out - gaps.data()));
}

void Segment::append(const Segment& piece) {
  header.tally += piece.header.tally;
  const auto rank = static_cast<std::uint32_t>(piece.header.ranks.first - header.ranks.first);
  const auto offset = static_cast<std::uint32_t>(gaps.size());
  for (const Block& block : piece.blocks)
    blocks.push_back({block.rank + rank, block.offset + offset});
  gaps.insert(gaps.end(), piece.gaps.begin(), piece.gaps.end());
}

std::uint64_t run_fingerprint(const Result& run) {
  const unsigned order = run.start.order();
  return XXH3_64bits_withSeed(run.start.words().data(), table_bytes(order),
                              2 * order + (run.method == Method::all_pairs ? 1 : 0));
}

std::vector<SegmentHeader> plan_segments(const Result& run, unsigned flips) {
  const unsigned order = run.start.order();
  const Part whole{{}, last_free_entry(order), flips};
  const Rank level_sets = whole.ranks().size();
  const Rank most = max_segment_sets(level_sets);
  SegmentHeader next{run_fingerprint(run), order, first_level(run.start) + flips, flips};
  std::vector<SegmentHeader> headers;
  while (next.ranks.end < level_sets) {
    const RankRange part = part_holding(next.ranks.end, whole, most, false).ranks();
    if (part.end - next.ranks.first > most) {
      headers.push_back(next);
      ++next.index;
      next.ranks.first = part.first;
    }
    next.ranks.end = part.end;
  }
  headers.push_back(next);
  return headers;
}

}  // namespace crossjoin
