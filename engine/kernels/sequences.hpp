// The sequences of many tables at once, with one register in each vector lane. This is written in
// the compiler's vector types, and takes the instruction set of the file that inlines it.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <span>

#include "engine/bits.hpp"

namespace crossjoin {

template <std::size_t Bytes>
class LaneSequences {
 public:
  [[gnu::always_inline]] static void run(unsigned order, std::span<const std::uint64_t> tables,
                                         std::uint64_t* out) {
    for (std::size_t first = 0; first < tables.size(); first += lanes) {
      const std::size_t count = std::min(lanes, tables.size() - first);
      LaneSequences registers(tables.subspan(first, count));
      const Words early = registers.next_word(order, 32 - order);  // The first n bits are zeros.
      const Words late = registers.next_word(order, 32);
      for (std::size_t i = 0; i < count; ++i) {
        out[first + i] = (std::uint64_t{early[i]} << 32 | late[i]) >> (64 - bit(order));
      }
    }
  }

 private:
  using Vector __attribute__((vector_size(Bytes))) = std::uint32_t;
  static constexpr std::size_t vectors = 4;  // Each step waits for the last, so several take turns.
  static constexpr std::size_t lanes = vectors * Bytes / 4;
  using Words = std::array<std::uint32_t, lanes>;

  [[gnu::always_inline]] explicit LaneSequences(std::span<const std::uint64_t> tables) {
    Words words{};
    for (std::size_t i = 0; i < tables.size(); ++i)
      words[i] = static_cast<std::uint32_t>(tables[i]);
    std::memcpy(tables_, words.data(), sizeof words);
  }

  // Steps on, and returns the last 32 bits of each lane with the oldest highest.
  [[gnu::always_inline]] Words next_word(unsigned order, unsigned steps) {
    for (; steps > 0; --steps) {
      for (std::size_t v = 0; v < vectors; ++v) {
        const Vector state = recent_[v] >> (32 - order);
        recent_[v] = recent_[v] >> 1 | (state ^ tables_[v] >> (state >> 1)) << 31;
      }
    }
    Words words;
    for (std::size_t v = 0; v < vectors; ++v) {
      Vector reversed = recent_[v];
      for (unsigned i = 0; i < 5; ++i) {
        const auto mask = static_cast<std::uint32_t>(index_bit_clear[i]);
        reversed = (reversed & mask) << bit<unsigned>(i) | (reversed >> bit<unsigned>(i) & mask);
      }
      std::memcpy(&words[v * Bytes / 4], &reversed, Bytes);
    }
    return words;
  }

  // NOLINTBEGIN(modernize-avoid-c-arrays): std::array drops the vector attribute.
  Vector tables_[vectors];
  Vector recent_[vectors]{};  // The newest bit is highest, so the state is the top n bits.
  // NOLINTEND(modernize-avoid-c-arrays)
};

}  // namespace crossjoin
