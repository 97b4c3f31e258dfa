// A set of entries in a fixed number of words, so that the walk's inner loops have no allocation.
#pragma once

#include <array>

#include "engine/bits.hpp"

namespace crossjoin {

template <std::size_t Words>
struct EntrySet {
  std::array<std::uint64_t, Words> words{};

  [[nodiscard]] bool has(unsigned entry) const { return (word_of(entry) >> entry % 64 & 1) != 0; }
  void flip(unsigned entry) { words[Words == 1 ? 0 : entry / 64] ^= bit(entry % 64); }

  [[nodiscard]] bool empty() const { return words == decltype(words){}; }
  [[nodiscard]] unsigned size() const {
    unsigned count = 0;
    for (const std::uint64_t word : words) count += count_bits(word);
    return count;
  }

  /// Removes and returns the lowest entry. There must be one.
  unsigned take_lowest() {
    unsigned index = 0;
    while (index + 1 < Words && words[index] == 0) ++index;
    const unsigned entry = 64 * index + lowest_bit(words[index]);
    words[index] &= words[index] - 1;
    return entry;
  }

  /// Calls visit(entry) from the lowest up.
  template <class Visit>
  void for_each(Visit visit) const {
    for (unsigned index = 0; index < Words; ++index) {
      for (std::uint64_t word = words[index]; word != 0; word &= word - 1) {
        visit(64 * index + lowest_bit(word));
      }
    }
  }

  /// The set itself if entry `entry` of `condition` is set, and else the empty one.
  [[nodiscard]] EntrySet if_in(const EntrySet& condition, unsigned entry) const {
    EntrySet chosen = *this;
    for (std::uint64_t& word : chosen.words) word &= -(condition.word_of(entry) >> entry % 64 & 1);
    return chosen;
  }

  friend EntrySet operator^(EntrySet left, const EntrySet& right) {
    for (std::size_t i = 0; i < Words; ++i) left.words[i] ^= right.words[i];
    return left;
  }
  friend EntrySet operator&(EntrySet left, const EntrySet& right) {
    for (std::size_t i = 0; i < Words; ++i) left.words[i] &= right.words[i];
    return left;
  }

 private:
  [[nodiscard]] std::uint64_t word_of(unsigned entry) const {
    return words[Words == 1 ? 0 : entry / 64];
  }
};

}  // namespace crossjoin
