// Between ranks and bit masks, in bulk, for orders whose table is one word.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "enumerate/subsets.hpp"

namespace crossjoin {

template <class Key>
class MaskRanks {
 public:
  static const MaskRanks& instance() {
    static const MaskRanks tables;
    return tables;
  }

  /// Writes base + the set of each rank, for rising ranks of sets of `size` entries up to `width`.
  void unrank(unsigned width, unsigned size, Key base, std::span<const std::uint32_t> ranks,
              Key* keys) const {
    for (std::size_t i = 0; i < ranks.size();) {
      // Fix high entries until the rest can be looked up. Many ranks in a row share them.
      Key high = base;
      std::uint32_t first = 0;
      unsigned top = width;
      unsigned left = size;
      for (; choose_[left][top] > listed_sets; --top) {
        const Rank without_top = choose_[left][top - 1];
        if (ranks[i] - first < without_top) continue;
        first += static_cast<std::uint32_t>(without_top);
        high |= bit<Key>(top);
        --left;
      }
      const Rank count = choose_[left][top];
      const Key* const low = first_sets_[left].data();
      for (; i + 8 <= ranks.size() && ranks[i + 7] - first < count; i += 8) {
        for (std::size_t j = i; j < i + 8; ++j) keys[j] = high | low[ranks[j] - first];
      }
      for (; i < ranks.size() && ranks[i] - first < count; ++i)
        keys[i] = high | low[ranks[i] - first];
    }
  }

  /// Sets the bit of the rank of each key's entries up to `width`.
  template <unsigned Chunks = 1>
  void mark_ranks(unsigned width, std::span<const Key> keys,
                  std::span<std::uint64_t> bitmap) const {
    // A fixed number of lookups for each key makes this several times quicker.
    if constexpr (Chunks < sizeof(Key)) {
      if (width > Chunks * chunk_bits) return mark_ranks<Chunks + 1>(width, keys, bitmap);
    }
    const Key low_entries = low_bits<Key>(width);
    const std::uint32_t* const first_row = chunk_ranks_.data();
    for (const Key key : keys) {
      Key rest = key >> 1 & low_entries;
      std::uint32_t rank = 0;
      const std::uint32_t* row = first_row;
      for (unsigned chunk = 0; chunk < Chunks; ++chunk, rest >>= chunk_bits) {
        rank += row[rest % chunk_values];
        if (chunk + 1 < Chunks) row += row_steps_[rest % chunk_values];
      }
      bitmap[rank / 64] |= bit(rank % 64);
    }
  }

 private:
  static constexpr unsigned entries = 8 * sizeof(Key) - 2;
  static constexpr Rank listed_sets = 1 << 13;
  static constexpr unsigned chunk_bits = 8;
  static constexpr std::size_t chunk_values = bit(chunk_bits);
  static constexpr std::size_t rows_per_chunk = 8 * sizeof(Key);

  MaskRanks() : chunk_ranks_(sizeof(Key) * rows_per_chunk * chunk_values) {
    for (unsigned size = 0; size <= entries; ++size) {
      for (unsigned top = 0; top <= entries; ++top) choose_[size][top] = binomial(top, size);
      list_first_sets(size);
    }
    for (unsigned value = 0; value < chunk_values; ++value) {
      row_steps_[value] = (rows_per_chunk + count_bits(value)) * chunk_values;
    }
    for (unsigned chunk = 0; chunk < sizeof(Key); ++chunk) {
      for (unsigned below = 0; below <= chunk * chunk_bits; ++below) fill_chunk_ranks(chunk, below);
    }
  }

  void list_first_sets(unsigned size) {
    first_sets_[size].resize(std::min(listed_sets, choose_[size][entries]));
    Key set = low_bits<Key>(size);
    for (Key& listed : first_sets_[size]) {
      listed = set << 1;
      if (set == 0) break;
      const Key carried = set + (set & -set);  // Gosper's step to the next mask of equal weight.
      set = carried | (set ^ carried) >> 2 >> lowest_bit(set);
    }
  }

  // What each value of a chunk adds to the rank, when `below` entries lie in lower chunks.
  void fill_chunk_ranks(unsigned chunk, unsigned below) {
    std::uint32_t* const row = &chunk_ranks_[(chunk * rows_per_chunk + below) * chunk_values];
    for (unsigned value = 1; value < chunk_values; ++value) {
      const unsigned top = lowest_bit(std::bit_floor(value));
      const Rank added = binomial(chunk * chunk_bits + top, below + count_bits(value));
      row[value] = row[value ^ bit(top)] + static_cast<std::uint32_t>(added);
    }
  }

  std::array<std::array<Rank, entries + 1>, entries + 1> choose_{};
  std::array<std::vector<Key>, entries + 1> first_sets_;
  std::vector<std::uint32_t> chunk_ranks_;
  std::array<std::size_t, chunk_values> row_steps_{};
};

}  // namespace crossjoin
