// Small helpers for words of bits.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace crossjoin {

// Digests and level files are defined on little-endian bytes, and words are used as they lie.
static_assert(std::endian::native == std::endian::little);

template <class Word = std::uint64_t>
constexpr Word bit(unsigned index) {
  return Word{1} << index;
}

/// The lowest `count` bits, for any count up to the whole word.
template <class Word = std::uint64_t>
constexpr Word low_bits(unsigned count) {
  return count >= 8 * sizeof(Word) ? ~Word{0} : bit<Word>(count) - 1;
}

template <class Word>
constexpr unsigned lowest_bit(Word word) {
  return static_cast<unsigned>(std::countr_zero(word));
}

template <class Word>
constexpr unsigned count_bits(Word word) {
  return static_cast<unsigned>(std::popcount(word));
}

/// Mask i holds the positions of a word whose index has bit i clear.
inline constexpr std::array<std::uint64_t, 6> index_bit_clear{
    0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f,
    0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff};

constexpr std::size_t words_for(std::size_t bits) {
  return (bits + 63) / 64;
}

}  // namespace crossjoin
