// Rows of the crossing matrix for hundreds of tables at once, with one table in each bit of a
// vector.
//
// Colour one end of the pivot, and let each state take the colour of its successor until the colour
// has flowed back to the other end. A chord crosses the pivot if its two states then differ. This
// is written in the compiler's vector types, and takes the instruction set of the file that inlines
// it.
#pragma once

#include <algorithm>
#include <cstring>
#include <span>

#include "engine/bits.hpp"

namespace crossjoin {

template <std::size_t Bytes, class Key>
class Flood {
 public:
  [[gnu::always_inline]] static void chord_rows(unsigned order, Key start, unsigned pivot,
                                                std::span<const Key> keys, Key* rows) {
    Flood flood;
    for (std::size_t first = 0; first < keys.size(); first += tables_at_once) {
      const std::size_t count = std::min(tables_at_once, keys.size() - first);
      flood.load(start, keys.subspan(first, count));
      flood.run(bit<unsigned>(order - 1), pivot);
      std::memcpy(rows + first, flood.entries_, count * sizeof(Key));
    }
  }

 private:
  using Vector __attribute__((vector_size(Bytes))) = Key;
  static constexpr unsigned key_bits = 8 * sizeof(Key);
  static constexpr std::size_t tables_at_once = 8 * Bytes;

  // Spare bits get a copy of a real table, on which the flood is sure to end.
  [[gnu::always_inline]] void load(Key start, std::span<const Key> keys) {
    if (keys.size() < tables_at_once) {
      for (Vector& vector : entries_) vector = Vector{} + keys[0];
    }
    std::memcpy(entries_, keys.data(), keys.size_bytes());
    for (Vector& vector : entries_) vector ^= start;
  }

  // Swaps the roles of vector and bit position, in each lane.
  template <unsigned Step = key_bits / 2>
  [[gnu::always_inline]] void transpose() {
    constexpr auto mask = static_cast<Key>(index_bit_clear[lowest_bit(Step)]);
    for (unsigned first = 0; first < key_bits; first += 2 * Step) {
      for (unsigned i = first; i < first + Step; ++i) {
        const Vector moved = (entries_[i] >> Step ^ entries_[i + Step]) & mask;
        entries_[i] ^= moved << Step;
        entries_[i + Step] ^= moved;
      }
    }
    if constexpr (Step > 1) transpose<Step / 2>();
  }

  [[gnu::always_inline]] void sweep(unsigned size, unsigned first, unsigned end) {
    for (std::size_t entry = first; entry < end; ++entry) {
      const Vector after_zero = colours_[entry];
      const Vector after_one = colours_[entry + size];
      const Vector swapped = (after_zero ^ after_one) & entries_[entry];
      colours_[2 * entry] = after_zero ^ swapped;
      colours_[2 * entry + 1] = after_one ^ swapped;
    }
  }

  [[nodiscard, gnu::always_inline]] bool has_arrived(unsigned size, unsigned pivot) const {
    const Vector arrived = colours_[pivot] | colours_[pivot + size];
    Key everywhere = ~Key{0};
    for (unsigned lane = 0; lane < Bytes / sizeof(Key); ++lane) everywhere &= arrived[lane];
    return everywhere == ~Key{0};
  }

  [[gnu::always_inline]] void run(unsigned size, unsigned pivot) {
    transpose();
    for (Vector& colour : colours_) colour = Vector{};
    colours_[2 * pivot] = ~Vector{};
    // A sweep moves the colour at least one state, and two on average.
    for (unsigned sweeps = 0; sweeps < 2 * size; ++sweeps) {
      if (sweeps >= size / 2 && has_arrived(size, pivot)) break;
      sweep(size, 0, pivot);
      sweep(size, pivot + 1, size);
    }
    colours_[2 * pivot] = Vector{};
    for (unsigned entry = 0; entry < key_bits; ++entry) {
      entries_[entry] = colours_[2 * entry] ^ colours_[2 * entry + 1];
    }
    transpose();
  }

  // NOLINTBEGIN(modernize-avoid-c-arrays): std::array drops the vector attribute.
  Vector entries_[key_bits];
  Vector colours_[2 * key_bits];  // By state.
  // NOLINTEND(modernize-avoid-c-arrays)
};

}  // namespace crossjoin
