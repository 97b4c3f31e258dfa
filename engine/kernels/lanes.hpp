// Kernels that give each vector lane a register of its own. They are written in the compiler's
// vector types, and take the instruction set of the kernel file that inlines them.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <span>

#include "engine/bits.hpp"

namespace crossjoin::lanes {

template <class Word, std::size_t Bytes>
struct Vectors {
  using Vector __attribute__((vector_size(Bytes))) = Word;
  static constexpr std::size_t width = Bytes / sizeof(Word);
  // Each step waits for the one before, so several vectors take turns.
  static constexpr std::size_t count = 4;
  static constexpr std::size_t lanes = width * count;

  Vector at[count];  // NOLINT(modernize-avoid-c-arrays): std::array drops the vector attribute.

  template <class Source>
  [[gnu::always_inline]] void load(std::span<const Source> words) {
    std::array<Word, lanes> padded{};
    for (std::size_t i = 0; i < words.size(); ++i) padded[i] = static_cast<Word>(words[i]);
    std::memcpy(at, padded.data(), sizeof at);
  }
  [[nodiscard, gnu::always_inline]] std::array<Word, lanes> words() const {
    std::array<Word, lanes> out;
    std::memcpy(out.data(), at, sizeof at);
    return out;
  }
};

// Here a lane holds its last 32 bits of output, newest highest, so the state needs no shifting into
// place. They are collected twice, and the word is reversed at the end.
template <std::size_t Bytes>
[[gnu::always_inline]] inline void sequences(unsigned order, std::span<const std::uint64_t> tables,
                                             std::uint64_t* out) {
  using Group = Vectors<std::uint32_t, Bytes>;
  const unsigned length = bit<unsigned>(order);
  for (std::size_t first = 0; first < tables.size(); first += Group::lanes) {
    const auto group = tables.subspan(first, std::min(Group::lanes, tables.size() - first));
    Group table{};
    Group recent{};
    std::array<Group, 2> halves{};
    table.load(group);
    for (unsigned half = 0, time = order; half < 2; ++half) {
      for (; time < 32 * (half + 1); ++time) {
        for (std::size_t v = 0; v < Group::count; ++v) {
          const auto state = recent.at[v] >> (32 - order);
          recent.at[v] = recent.at[v] >> 1 | (state ^ table.at[v] >> (state >> 1)) << 31;
        }
      }
      halves[half] = recent;
      for (auto& word : halves[half].at) {
        for (unsigned i = 0; i < 5; ++i) {
          const auto mask = static_cast<std::uint32_t>(index_bit_clear[i]);
          word = (word & mask) << bit<unsigned>(i) | (word >> bit<unsigned>(i) & mask);
        }
      }
    }
    const auto early = halves[0].words();
    const auto late = halves[1].words();
    for (std::size_t i = 0; i < group.size(); ++i) {
      out[first + i] = (std::uint64_t{early[i]} << 32 | late[i]) >> (64 - length);
    }
  }
}

}  // namespace crossjoin::lanes
