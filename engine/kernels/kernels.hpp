// The inner loops of enumeration, for tables of one word. portable.cpp defines what each means.
//
// A key is the set of entries flipped from the start, as bits: 32 up to order 6, 64 at order 7.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include "engine/cpu.hpp"

namespace crossjoin {

/// Kernels store whole vectors, so all but `hash` and `sequences` may write this far past the end.
inline constexpr std::size_t kernel_overrun = 64;

/// Grows a kernel's output buffer to hold `count` items. It never shrinks, so it is zeroed once.
template <class Buffer>
void make_room(Buffer& buffer, std::size_t count) {
  if (buffer.size() < count + kernel_overrun) buffer.resize(count + kernel_overrun);
}

template <class Key>
struct KeyKernels {
  /// For each de Bruijn table start ^ key, the chords that cross chord `pivot`.
  void (*chord_rows)(unsigned order, Key start, unsigned pivot, std::span<const Key> keys,
                     Key* rows);
  /// Writes key + {pivot, y} for each y in both the key's row and `partners`, where neither entry
  /// is in the key yet. Returns how many, in any order.
  std::size_t (*cross_join)(std::span<const Key> keys, const Key* rows, unsigned pivot,
                            Key partners, Key* joined);
  /// XXH3_64bits of the first `bytes` bytes of each key ^ salt. The other bytes must be 0.
  void (*hash)(std::span<const Key> keys, Key salt, std::size_t bytes, std::uint64_t* hashes);
  /// Writes the keys that differ from their counterparts in `others`, and returns how many.
  std::size_t (*keep_unequal)(std::span<const Key> keys, const Key* others, Key* kept);
  /// Moves the non-zero slots out, and returns how many. The size is a multiple of 64.
  std::size_t (*drain)(std::span<Key> slots, Key* keys);
};

/// The highest order whose sequence is one word.
inline constexpr unsigned max_word_sequence_order = 6;

struct Kernels {
  KeyKernels<std::uint32_t> keys32;
  KeyKernels<std::uint64_t> keys64;
  /// Writes the positions of the set bits, rising, and returns how many.
  std::size_t (*set_bits)(std::span<const std::uint64_t> bitmap, std::uint32_t* positions);
  /// Adds each gap to `position`, and writes the sum unless the gap is 255. Returns how many.
  std::size_t (*add_gaps)(std::uint32_t position, std::span<const std::uint8_t> gaps,
                          std::uint32_t* positions);
  /// The number of entries in which each table differs from `start`.
  void (*distances)(std::span<const std::uint64_t> tables, std::uint64_t start, std::uint8_t* out);
  /// The de Bruijn sequence of each table, first bit highest.
  void (*sequences)(unsigned order, std::span<const std::uint64_t> tables, std::uint64_t* out);
};

const Kernels& portable_kernels();
const Kernels& avx2_kernels();
const Kernels& avx512_kernels();

inline const Kernels& kernels([[maybe_unused]] Kernel kernel = active_kernel()) {
#ifdef CROSSJOIN_X86
  if (kernel == Kernel::avx512) return avx512_kernels();
  if (kernel == Kernel::avx2) return avx2_kernels();
#endif
  return portable_kernels();
}

template <class Key>
const KeyKernels<Key>& key_kernels(Kernel kernel = active_kernel()) {
  if constexpr (std::is_same_v<Key, std::uint32_t>) {
    return kernels(kernel).keys32;
  } else {
    return kernels(kernel).keys64;
  }
}

}  // namespace crossjoin
