#include "construct/crossings.hpp"

#include <algorithm>

namespace crossjoin {

CrossingMatrix::CrossingMatrix(std::span<const Chord> chords)
    : rows_(chords.size(), Bitset(chords.size())) {
  for (std::size_t x = 0; x < chords.size(); ++x) {
    const auto ends = std::minmax(chords[x].time, chords[x].conjugate_time);
    const auto is_inside = [&](const BigInt& time) {
      return ends.first < time && time < ends.second;
    };
    for (std::size_t y = 0; y < chords.size(); ++y) {
      rows_[x][y] = is_inside(chords[y].time) != is_inside(chords[y].conjugate_time);
    }
  }
}

std::size_t CrossingMatrix::cycles_after(const Bitset& flipped) const {
  LinearSpan span;
  std::size_t cycles = 1;
  for (std::size_t x = flipped.find_first(); x != Bitset::npos; x = flipped.find_next(x)) {
    if (!span.insert(rows_[x] & flipped)) ++cycles;
  }
  return cycles;
}

}  // namespace crossjoin
