// AVX2 has no wide byte permute and no 64-bit multiply, so it finds rows by flooding and leaves
// hashing to the portable kernel.
#include "engine/kernels/kernels.hpp"

#ifdef CROSSJOIN_X86

#include <immintrin.h>

#include "engine/kernels/flood.hpp"
#include "engine/kernels/sequences.hpp"

namespace crossjoin {
namespace {

template <class Key>
CROSSJOIN_AVX2 void chord_rows(unsigned order, Key start, unsigned pivot, std::span<const Key> keys,
                               Key* rows) {
  Flood<32, Key>::chord_rows(order, start, pivot, keys, rows);
}

// Row m lists the positions of the set bits of m.
constexpr auto byte_positions = [] {
  std::array<std::array<std::uint8_t, 8>, 256> positions{};
  for (unsigned mask = 0; mask < 256; ++mask) {
    for (unsigned rest = mask, i = 0; rest != 0; rest &= rest - 1) {
      positions[mask][i++] = static_cast<std::uint8_t>(lowest_bit(rest));
    }
  }
  return positions;
}();

CROSSJOIN_AVX2 __m256i positions_of(unsigned mask) {
  return _mm256_cvtepu8_epi32(_mm_loadu_si64(byte_positions[mask].data()));
}

template <class Key>
CROSSJOIN_AVX2 std::size_t drain(std::span<Key> slots, Key* keys) {
  const __m256i zero = _mm256_setzero_si256();
  std::size_t halves = 0;
  for (std::size_t i = 0; i < slots.size(); i += 32 / sizeof(Key)) {
    auto* const place = reinterpret_cast<__m256i*>(&slots[i]);
    const __m256i held = _mm256_loadu_si256(place);
    const __m256i empty =
        sizeof(Key) == 4 ? _mm256_cmpeq_epi32(held, zero) : _mm256_cmpeq_epi64(held, zero);
    const auto full = static_cast<unsigned>(_mm256_movemask_ps(_mm256_castsi256_ps(empty))) ^ 255;
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(keys + halves * 4 / sizeof(Key)),
                        _mm256_permutevar8x32_epi32(held, positions_of(full)));
    _mm256_storeu_si256(place, zero);
    halves += count_bits(full);
  }
  return halves * 4 / sizeof(Key);
}

// Writes eight positions whether or not they exist, which most words need no more than.
CROSSJOIN_AVX2 std::size_t set_bits(std::span<const std::uint64_t> bitmap,
                                    std::uint32_t* positions) {
  std::size_t count = 0;
  for (std::uint32_t index = 0; index < bitmap.size(); ++index) {
    std::uint64_t word = bitmap[index];
    std::uint32_t* next = positions + count;
    count += count_bits(word);
    do {
      for (int i = 0; i < 8; ++i, word &= word - 1) *next++ = 64 * index + lowest_bit(word);
    } while (word != 0);
  }
  return count;
}

CROSSJOIN_AVX2 void distances(std::span<const std::uint64_t> tables, std::uint64_t start,
                              std::uint8_t* out) {
  for (const std::uint64_t table : tables) {
    *out++ = static_cast<std::uint8_t>(_mm_popcnt_u64(table ^ start));
  }
}

CROSSJOIN_AVX2 void sequences(unsigned order, std::span<const std::uint64_t> tables,
                              std::uint64_t* out) {
  LaneSequences<32>::run(order, tables, out);
}

template <class Key>
KeyKernels<Key> for_keys() {
  const KeyKernels<Key>& portable = key_kernels<Key>(Kernel::portable);
  return {chord_rows<Key>, portable.cross_join, portable.hash, portable.keep_unequal, drain<Key>};
}

}  // namespace

const Kernels& avx2_kernels() {
  static const Kernels table{for_keys<std::uint32_t>(),
                             for_keys<std::uint64_t>(),
                             set_bits,
                             portable_kernels().add_gaps,
                             distances,
                             sequences};
  return table;
}

}  // namespace crossjoin

#endif
