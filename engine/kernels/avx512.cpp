// AVX-512 with VBMI2: a whole successor permutation fits in one or two registers.
#include "engine/kernels/kernels.hpp"

#ifdef CROSSJOIN_X86

// GCC 12 takes the deliberately undefined operands inside its own intrinsics for mistakes.
#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuninitialized"
#endif
#include <immintrin.h>

#include "engine/bits.hpp"
#include "engine/hash.hpp"
#include "engine/kernels/sequences.hpp"

namespace crossjoin {
namespace {

using Bytes __attribute__((vector_size(64))) = std::uint8_t;
using Words __attribute__((vector_size(64))) = std::uint64_t;

constexpr auto byte_numbers = [] {
  std::array<std::uint8_t, 64> numbers{};
  for (std::uint8_t i = 0; i < 64; ++i) numbers[i] = i;
  return numbers;
}();

// The operations that differ between 32-bit and 64-bit keys.
template <class Key>
struct KeyVector {
  static constexpr bool narrow = sizeof(Key) == 4;
  static constexpr unsigned width = 64 / sizeof(Key);

  CROSSJOIN_AVX512 static __m512i all(Key key) {
    return narrow ? _mm512_set1_epi32(static_cast<int>(key))
                  : _mm512_set1_epi64(static_cast<long long>(key));
  }
  // Lanes from `count` on are 0.
  CROSSJOIN_AVX512 static __m512i load(const Key* keys, std::size_t count) {
    const std::size_t bytes = std::min<std::size_t>(count, width) * sizeof(Key);
    return _mm512_maskz_loadu_epi8(_bzhi_u64(~0ULL, static_cast<unsigned>(bytes)), keys);
  }
  CROSSJOIN_AVX512 static __mmask16 meet(__m512i left, __m512i right) {
    return narrow ? _mm512_test_epi32_mask(left, right) : _mm512_test_epi64_mask(left, right);
  }
  CROSSJOIN_AVX512 static __m512i clear(__mmask16 lanes, __m512i keys) {
    return narrow ? _mm512_maskz_mov_epi32(static_cast<__mmask16>(~lanes), keys)
                  : _mm512_maskz_mov_epi64(static_cast<__mmask8>(~lanes), keys);
  }
  // Compressing straight to memory is slow on AMD.
  CROSSJOIN_AVX512 static unsigned store(__mmask16 lanes, __m512i keys, Key* out) {
    _mm512_storeu_si512(out, narrow
                                 ? _mm512_maskz_compress_epi32(lanes, keys)
                                 : _mm512_maskz_compress_epi64(static_cast<__mmask8>(lanes), keys));
    return count_bits(unsigned{lanes});
  }
};

// State (x0, u) lives in byte x0 * stride + u. This gives the successor of each state whose
// feedback bit is `feedback`, given the entries u.
CROSSJOIN_AVX512 __m512i successors(unsigned order, unsigned stride, Bytes entries,
                                    Bytes feedback) {
  const auto top = static_cast<std::uint8_t>(bit(order - 2));
  return reinterpret_cast<__m512i>((entries & 1) * static_cast<std::uint8_t>(stride) |
                                   entries >> 1 | feedback * top);
}

// Each squaring waits for the one before, so several tables take turns.
constexpr std::size_t at_once = 8;

// Make the pivot's two states their own successors, and square the successor map n times. Each
// state then points at the end of the pivot that follows it, and a chord crosses if its states
// disagree.
CROSSJOIN_AVX512 void chord_rows(unsigned order, std::uint32_t start, unsigned pivot,
                                 std::span<const std::uint32_t> keys, std::uint32_t* rows) {
  const __m512i numbers = _mm512_loadu_si512(byte_numbers.data());
  const auto states = reinterpret_cast<Bytes>(numbers);
  const std::uint64_t both_halves = bit(32) + 1;
  const std::uint64_t fixed = bit(pivot) * both_halves;
  const __m512i if_zero =
      _mm512_mask_mov_epi8(successors(order, 32, states & 31, states >> 5), fixed, numbers);
  const __m512i if_one =
      _mm512_mask_mov_epi8(successors(order, 32, states & 31, (states >> 5) ^ 1), fixed, numbers);
  const std::uint32_t others =
      low_bits<std::uint32_t>(bit<unsigned>(order - 1)) ^ bit<std::uint32_t>(pivot);
  for (std::size_t first = 0; first < keys.size(); first += at_once) {
    __m512i next[at_once];  // NOLINT(modernize-avoid-c-arrays)
    for (std::size_t i = 0; i < at_once; ++i) {
      const std::uint32_t table = start ^ keys[std::min(first + i, keys.size() - 1)];
      next[i] = _mm512_mask_blend_epi8(table * both_halves, if_zero, if_one);
    }
    for (int round = 0; round < 6; ++round) {
      for (__m512i& map : next) map = _mm512_permutexvar_epi8(map, map);
    }
    for (const __m512i& map : next) {
      const std::uint64_t sides = _mm512_test_epi8_mask(map, _mm512_set1_epi8(32));
      *rows++ = static_cast<std::uint32_t>(sides ^ sides >> 32) & others;
    }
  }
}

CROSSJOIN_AVX512 void chord_rows(unsigned order, std::uint64_t start, unsigned pivot,
                                 std::span<const std::uint64_t> keys, std::uint64_t* rows) {
  const __m512i numbers = _mm512_loadu_si512(byte_numbers.data());
  const __m512i side = _mm512_set1_epi8(64);
  const __m512i to_zero = successors(order, 64, reinterpret_cast<Bytes>(numbers), Bytes{});
  const __m512i to_one = successors(order, 64, reinterpret_cast<Bytes>(numbers), Bytes{} + 1);
  const __m512i low_if_zero = _mm512_mask_mov_epi8(to_zero, bit(pivot), numbers);
  const __m512i low_if_one = _mm512_mask_mov_epi8(to_one, bit(pivot), numbers);
  const __m512i high_if_zero = _mm512_mask_mov_epi8(to_one, bit(pivot), numbers | side);
  const __m512i high_if_one = _mm512_mask_mov_epi8(to_zero, bit(pivot), numbers | side);
  const std::uint64_t others = low_bits(bit<unsigned>(order - 1)) ^ bit(pivot);
  for (std::size_t first = 0; first < keys.size(); first += at_once) {
    __m512i low[at_once];   // NOLINT(modernize-avoid-c-arrays)
    __m512i high[at_once];  // NOLINT(modernize-avoid-c-arrays)
    for (std::size_t i = 0; i < at_once; ++i) {
      const std::uint64_t table = start ^ keys[std::min(first + i, keys.size() - 1)];
      low[i] = _mm512_mask_blend_epi8(table, low_if_zero, low_if_one);
      high[i] = _mm512_mask_blend_epi8(table, high_if_zero, high_if_one);
    }
    for (int round = 0; round < 7; ++round) {
      for (std::size_t i = 0; i < at_once; ++i) {
        const __m512i next_low = _mm512_permutex2var_epi8(low[i], low[i], high[i]);
        high[i] = _mm512_permutex2var_epi8(low[i], high[i], high[i]);
        low[i] = next_low;
      }
    }
    for (std::size_t i = 0; i < at_once; ++i)
      *rows++ = _mm512_test_epi8_mask(low[i] ^ high[i], side) & others;
  }
}

template <class Key>
CROSSJOIN_AVX512 std::size_t cross_join(std::span<const Key> keys, const Key* rows, unsigned pivot,
                                        Key partners, Key* joined) {
  using Vector = KeyVector<Key>;
  const __m512i pivots = Vector::all(bit<Key>(pivot));
  std::size_t count = 0;
  for (std::size_t i = 0; i < keys.size(); i += Vector::width) {
    const __m512i key = Vector::load(&keys[i], keys.size() - i);
    const __m512i row =
        Vector::clear(Vector::meet(key, pivots), Vector::load(&rows[i], keys.size() - i) & ~key);
    for (Key rest = partners; rest != 0; rest &= rest - 1) {
      const __m512i partner = Vector::all(rest & -rest);
      count += Vector::store(Vector::meet(row, partner), key | pivots | partner, joined + count);
    }
  }
  return count;
}

// XXH3 for inputs of 4 to 8 bytes, as its specification gives it, on eight keys at once.
template <class Key>
CROSSJOIN_AVX512 void hash(std::span<const Key> keys, Key salt, std::size_t bytes,
                           std::uint64_t* hashes) {
  constexpr std::uint64_t multiplier = 0x9FB21C651E98DF25;
  const std::uint64_t secret = XXH_readLE64(XXH3_kSecret + 8) ^ XXH_readLE64(XXH3_kSecret + 16);
  std::size_t i = 0;
  for (; bytes >= 4 && i + 8 <= keys.size(); i += 8) {
    const __m512i loaded = sizeof(Key) == 4 ? _mm512_cvtepu32_epi64(_mm256_loadu_epi32(&keys[i]))
                                            : _mm512_loadu_si512(&keys[i]);
    const Words key = reinterpret_cast<Words>(loaded) ^ salt;
    Words mixed = (key << 32 | key >> (8 * bytes - 32)) ^ secret;
    mixed ^= (mixed << 49 | mixed >> 15) ^ (mixed << 24 | mixed >> 40);
    mixed *= multiplier;
    mixed ^= (mixed >> 35) + bytes;
    mixed *= multiplier;
    _mm512_storeu_si512(hashes + i, reinterpret_cast<__m512i>(mixed ^ mixed >> 28));
  }
  key_kernels<Key>(Kernel::portable).hash(keys.subspan(i), salt, bytes, hashes + i);
}

template <class Key>
CROSSJOIN_AVX512 std::size_t keep_unequal(std::span<const Key> keys, const Key* others, Key* kept) {
  using Vector = KeyVector<Key>;
  std::size_t count = 0;
  for (std::size_t i = 0; i < keys.size(); i += Vector::width) {
    const __m512i key = Vector::load(&keys[i], keys.size() - i);
    const __m512i difference = key ^ Vector::load(&others[i], keys.size() - i);
    count += Vector::store(Vector::meet(difference, difference), key, kept + count);
  }
  return count;
}

template <class Key>
CROSSJOIN_AVX512 std::size_t drain(std::span<Key> slots, Key* keys) {
  using Vector = KeyVector<Key>;
  std::size_t count = 0;
  for (std::size_t i = 0; i < slots.size(); i += Vector::width) {
    const __m512i held = _mm512_loadu_si512(&slots[i]);
    _mm512_storeu_si512(&slots[i], _mm512_setzero_si512());
    count += Vector::store(Vector::meet(held, held), held, keys + count);
  }
  return count;
}

CROSSJOIN_AVX512 std::size_t set_bits(std::span<const std::uint64_t> bitmap,
                                      std::uint32_t* positions) {
  const __m512i numbers = _mm512_loadu_si512(byte_numbers.data());
  std::size_t count = 0;
  for (std::uint32_t index = 0; index < bitmap.size(); ++index) {
    const __m512i base = KeyVector<std::uint32_t>::all(64 * index);
    __m512i packed = _mm512_maskz_compress_epi8(bitmap[index], numbers);
    std::size_t next = count;
    count += count_bits(bitmap[index]);
    do {
      _mm512_storeu_si512(positions + next,
                          base | _mm512_cvtepu8_epi32(_mm512_castsi512_si128(packed)));
      packed = _mm512_alignr_epi32(packed, packed, 4);
      next += 16;
    } while (next < count);
  }
  return count;
}

CROSSJOIN_AVX512 std::size_t add_gaps(std::uint32_t position, std::span<const std::uint8_t> gaps,
                                      std::uint32_t* positions) {
  using Vector = KeyVector<std::uint32_t>;
  const __m512i zero = _mm512_setzero_si512();
  __m512i base = Vector::all(position);
  std::size_t count = 0;
  for (std::size_t i = 0; i < gaps.size(); i += 16) {
    const auto present = static_cast<__mmask16>(low_bits(static_cast<unsigned>(gaps.size() - i)));
    const __m128i bytes = _mm_maskz_loadu_epi8(present, &gaps[i]);
    __m512i sums = _mm512_cvtepu8_epi32(bytes);
    sums = _mm512_add_epi32(sums, _mm512_alignr_epi32(sums, zero, 15));
    sums = _mm512_add_epi32(sums, _mm512_alignr_epi32(sums, zero, 14));
    sums = _mm512_add_epi32(sums, _mm512_alignr_epi32(sums, zero, 12));
    sums = _mm512_add_epi32(sums, _mm512_alignr_epi32(sums, zero, 8));
    count += Vector::store(_mm_mask_cmpneq_epi8_mask(present, bytes, _mm_set1_epi8(-1)),
                           _mm512_add_epi32(base, sums), positions + count);
    base = _mm512_add_epi32(base, _mm512_permutexvar_epi32(Vector::all(15), sums));
  }
  return count;
}

// Counts the bits of each half byte by lookup, and adds those of each word.
CROSSJOIN_AVX512 void distances(std::span<const std::uint64_t> tables, std::uint64_t start,
                                std::uint8_t* out) {
  using Vector = KeyVector<std::uint64_t>;
  const __m512i weights = _mm512_set4_epi32(0x04030302, 0x03020201, 0x03020201, 0x02010100);
  for (std::size_t i = 0; i < tables.size(); i += Vector::width) {
    const __m512i words = Vector::load(&tables[i], tables.size() - i) ^ Vector::all(start);
    const __m512i counts =
        _mm512_add_epi8(_mm512_permutexvar_epi8(words, weights),
                        _mm512_permutexvar_epi8(_mm512_srli_epi64(words, 4), weights));
    _mm_storeu_si64(out + i, _mm512_cvtepi64_epi8(_mm512_sad_epu8(counts, _mm512_setzero_si512())));
  }
}

CROSSJOIN_AVX512 void sequences(unsigned order, std::span<const std::uint64_t> tables,
                                std::uint64_t* out) {
  LaneSequences<64>::run(order, tables, out);
}

template <class Key>
constexpr KeyKernels<Key> for_keys{chord_rows, cross_join<Key>, hash<Key>, keep_unequal<Key>,
                                   drain<Key>};

}  // namespace

const Kernels& avx512_kernels() {
  static const Kernels table{
      for_keys<std::uint32_t>, for_keys<std::uint64_t>, set_bits, add_gaps, distances, sequences};
  return table;
}

}  // namespace crossjoin

#endif
