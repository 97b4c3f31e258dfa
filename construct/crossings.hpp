// Which chords of an m-sequence cross, and what flipping some of them does.
#pragma once

#include <span>
#include <vector>

#include "crossjoin/results.hpp"
#include "engine/bitset.hpp"

namespace crossjoin {

class CrossingMatrix {
 public:
  /// The chords must be distinct.
  explicit CrossingMatrix(std::span<const Chord> chords);

  /// Flipping a set S of chords leaves 1 + nullity(A[S]) cycles.
  [[nodiscard]] std::size_t cycles_after(const Bitset& flipped) const;
  [[nodiscard]] std::size_t cycles_after_all() const { return cycles_after(~Bitset(rows_.size())); }

 private:
  std::vector<Bitset> rows_;
};

}  // namespace crossjoin
