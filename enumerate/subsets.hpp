// Numbering the sets of flipped entries.
//
// The first and last entries of a table never take part in a cross-join, which leaves the entries
// 1 to 2^(n-1) - 2. The set e1 < e2 < ... < ej has the rank C(e1 - 1, 1) + ... + C(ej - 1, j). So
// sets of one size are ranked as their bit masks are ordered, and those that share their highest
// entries form one range of ranks.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "engine/tables.hpp"

namespace crossjoin {

using Rank = std::uint64_t;

/// Stands for every number that does not fit.
inline constexpr Rank too_many = std::numeric_limits<Rank>::max();

/// C(n, k), or too_many.
Rank binomial(unsigned n, unsigned k);

/// The highest entry that can be flipped.
constexpr unsigned last_free_entry(unsigned order) {
  return table_entries(order) - 2;
}

struct RankRange {
  Rank first = 0;
  Rank end = 0;

  [[nodiscard]] Rank size() const { return end - first; }
  bool operator==(const RankRange&) const = default;
};

/// The sets made of `prefix` and any `size` of the entries 1 to `width`, which are its low entries.
struct Part {
  std::vector<unsigned> prefix;  ///< Falling, and above `width`.
  unsigned width = 0;
  unsigned size = 0;

  [[nodiscard]] RankRange ranks() const;
};

/// Splits `whole` by its highest entries into parts of at most `max_sets`, and gives the one that
/// holds `rank`. A smaller `max_sets` refines the parts of a larger one.
Part part_holding(Rank rank, Part whole, Rank max_sets, bool needs_prefix);

/// The rank of rising entries.
Rank rank_of(std::span<const unsigned> entries);

/// Fills `entries`, rising, with the set of that size and rank. None is above `width`.
void unrank(Rank rank, unsigned width, std::span<unsigned> entries);

}  // namespace crossjoin
