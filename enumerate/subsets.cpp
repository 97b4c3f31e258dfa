#include "enumerate/subsets.hpp"

#include "crossjoin/enumerate.hpp"

namespace crossjoin {
namespace {

constexpr unsigned rows = table_entries(max_enumeration_order);
constexpr unsigned columns = 34;  // C(n, k) does not fit once k and n - k both pass this.

std::vector<Rank> pascal_triangle() {
  std::vector<Rank> triangle(std::size_t{rows} * columns);
  std::fill_n(triangle.begin(), rows, 1);
  for (std::size_t k = 1; k < columns; ++k) {
    for (std::size_t n = 1; n < rows; ++n) {
      const Rank left = triangle[(k - 1) * rows + n - 1];
      const Rank right = triangle[k * rows + n - 1];
      triangle[k * rows + n] = left > too_many - right ? too_many : left + right;
    }
  }
  return triangle;
}

}  // namespace

Rank binomial(unsigned n, unsigned k) {
  static const std::vector<Rank> triangle = pascal_triangle();
  if (k > n) return 0;
  k = std::min(k, n - k);
  return k < columns ? triangle[std::size_t{k} * rows + n] : too_many;
}

RankRange Part::ranks() const {
  Rank first = 0;
  auto position = static_cast<unsigned>(size + prefix.size());
  for (const unsigned entry : prefix) first += binomial(entry - 1, position--);
  return {first, first + binomial(width, size)};
}

Part part_holding(Rank rank, Part whole, Rank max_sets, bool needs_prefix) {
  Part part = std::move(whole);
  while (part.size > 0 &&
         (binomial(part.width, part.size) > max_sets || (needs_prefix && part.prefix.empty()))) {
    const Rank without_top = binomial(part.width - 1, part.size);
    if (rank >= without_top) {
      rank -= without_top;
      part.prefix.push_back(part.width);
      --part.size;
    }
    --part.width;
  }
  return part;
}

Rank rank_of(std::span<const unsigned> entries) {
  Rank rank = 0;
  unsigned position = 0;
  for (const unsigned entry : entries) rank += binomial(entry - 1, ++position);
  return rank;
}

void unrank(Rank rank, unsigned width, std::span<unsigned> entries) {
  for (auto position = static_cast<unsigned>(entries.size()); position > 0; --position) {
    unsigned below = position - 1;  // The most entries whose sets all rank lower.
    if (position == 1) {
      below = static_cast<unsigned>(rank);
    } else {
      for (unsigned step = std::bit_floor(width); step > 0; step /= 2) {
        if (below + step < width && binomial(below + step, position) <= rank) below += step;
      }
    }
    entries[position - 1] = below + 1;
    rank -= binomial(below, position);
    width = below;
  }
}

}  // namespace crossjoin
