#include "enumerate/direct/pfaffians.hpp"

#include <algorithm>

#include "engine/bits.hpp"
#include "engine/kernels/kernels.hpp"

namespace crossjoin {

// Extends the bitmap over the first `index` entries by the next, which crosses those in `crossed`.
void Pfaffians::add_entry(unsigned index, unsigned crossed) {
  std::array<std::uint64_t, 6> masks{};
  for (unsigned y = 0; y < 6; ++y) masks[y] = (crossed >> y & 1) != 0 ? index_bit_clear[y] : 0;
  const auto within_word = [masks](std::uint64_t word) {
    std::uint64_t sum = 0;
    for (unsigned y = 0; y < 6; ++y) sum ^= (word & masks[y]) << bit(y);
    return sum;
  };
  if (index < 6) {
    bitmap_[0] |= within_word(bitmap_[0]) << bit(index);
    return;
  }
  const std::size_t words = bit(index - 6);
  const std::uint64_t* const without = bitmap_.data();
  std::uint64_t* const with = bitmap_.data() + words;
  std::transform(without, without + words, with, within_word);
  for (unsigned rest = crossed >> 6; rest != 0; rest &= rest - 1) {
    const std::size_t stride = rest & -rest;
    for (std::size_t first = 0; first < words; first += 2 * stride) {
      for (std::size_t i = first; i < first + stride; ++i) with[i + stride] ^= without[i];
    }
  }
}

std::span<std::uint64_t> Pfaffians::flips(std::uint64_t table, std::uint64_t entries,
                                          const std::uint64_t* rows) {
  const unsigned size = count_bits(entries);
  const unsigned low_size = size / 2;
  std::array<unsigned, max_entries> entry_at{};
  bitmap_[0] = 1;
  spread_[0][0] = table;
  for (unsigned index = 0; index < size; ++index, entries &= entries - 1) {
    const unsigned entry = entry_at[index] = lowest_bit(entries);
    unsigned crossed = 0;
    for (unsigned y = 0; y < index; ++y) {
      crossed |= static_cast<unsigned>(rows[entry] >> entry_at[y] & 1) << y;
    }
    add_entry(index, crossed);
    // Two lookups turn a subset's number back into entries.
    auto& spread = spread_[index < low_size ? 0 : 1];
    const std::size_t known = bit(index < low_size ? index : index - low_size);
    for (std::size_t i = 0; i < known; ++i) spread[known + i] = spread[i] ^ bit(entry);
  }
  make_room(subsets_, bit(size) / 2 + 1);
  const std::size_t count =
      kernels().set_bits({bitmap_.data(), words_for(bit(size))}, subsets_.data());
  make_room(tables_, count);
  const auto low_mask = low_bits<std::uint32_t>(low_size);
  for (std::size_t i = 0; i < count; ++i) {
    tables_[i] = spread_[0][subsets_[i] & low_mask] ^ spread_[1][subsets_[i] >> low_size];
  }
  return {tables_.data(), count};
}

}  // namespace crossjoin
