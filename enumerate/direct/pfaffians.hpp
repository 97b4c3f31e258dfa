// All the subsets of a few entries that keep the cycle whole, at once.
//
// A subset S does so exactly when the Pfaffian of A[S] is 1. Since Pf(S + x) is the sum of
// A[x,y] Pf(S - y) over y in S, the bitmap of Pfaffians doubles in length with each entry x by word
// shifts and XORs alone.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace crossjoin {

class Pfaffians {
 public:
  static constexpr unsigned max_entries = 18;

  /// Returns table ^ S for each subset S of `entries` that keeps the cycle whole, by rising S.
  /// `rows` is the crossing matrix, indexed by entry. The result lasts until the next call.
  std::span<std::uint64_t> flips(std::uint64_t table, std::uint64_t entries,
                                 const std::uint64_t* rows);

 private:
  void add_entry(unsigned index, unsigned crossed);

  std::vector<std::uint64_t> bitmap_ = std::vector<std::uint64_t>(1 << (max_entries - 6));
  std::vector<std::uint32_t> subsets_;
  std::vector<std::uint64_t> tables_;
  std::array<std::array<std::uint64_t, 1 << max_entries / 2>, 2> spread_{};
};

}  // namespace crossjoin
