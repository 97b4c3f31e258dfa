// Products in GF(2^n) by carry-less multiplication, many at a time.
//
// NTL's general product spends most of its time outside the multiplier. Montgomery's reduction
// takes any polynomial at one fixed cost, and 2w^2 + w carry-less products for w words.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "engine/cpu.hpp"

namespace crossjoin {

inline constexpr unsigned max_field_words = 20;

struct MontgomeryModulus {
  std::size_t words = 0;
  std::array<std::uint64_t, max_field_words> low{};  ///< The coefficients below x^(64 words).
  bool has_top = false;                              ///< Whether the degree is 64 words.
  std::uint64_t inverse = 0;                         ///< Mod x^64.
};

/// Sets value i to value i * factor i / x^(64 words). The values lie end to end.
using MultiplyEach = void (*)(const MontgomeryModulus& modulus, std::uint64_t* values,
                              std::span<const std::uint64_t* const> factors);

void multiply_each_portable(const MontgomeryModulus& modulus, std::uint64_t* values,
                            std::span<const std::uint64_t* const> factors);
void multiply_each_pclmul(const MontgomeryModulus& modulus, std::uint64_t* values,
                          std::span<const std::uint64_t* const> factors);

inline MultiplyEach multiply_each([[maybe_unused]] Kernel kernel = active_kernel()) {
#ifdef CROSSJOIN_X86
  if (kernel != Kernel::portable) return multiply_each_pclmul;
#endif
  return multiply_each_portable;
}

namespace montgomery {

using WordPair __attribute__((vector_size(16))) = std::uint64_t;

/// The kernel, given a Product that multiplies the low words of two pairs. Words is 0 if not fixed.
template <class Product, std::size_t Words>
inline void multiply(const MontgomeryModulus& modulus, std::uint64_t* values,
                     std::span<const std::uint64_t* const> factors) {
  const std::size_t words = Words != 0 ? Words : modulus.words;
  const WordPair top{modulus.has_top ? ~std::uint64_t{0} : 0};
  for (const std::uint64_t* factor : factors) {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): std::array drops the vector attribute.
    WordPair columns[2 * (Words != 0 ? Words : max_field_words)];
    for (std::size_t i = 0; i < 2 * words; ++i) columns[i] = WordPair{};
    for (std::size_t i = 0; i < words; ++i) {
      for (std::size_t j = 0; j < words; ++j) {
        columns[i + j] ^= Product::of(WordPair{values[i]}, WordPair{factor[j]});
      }
      const WordPair multiple = Product::of(columns[i], WordPair{modulus.inverse});
      for (std::size_t j = 0; j < words; ++j) {
        columns[i + j] ^= Product::of(multiple, WordPair{modulus.low[j]});
      }
      columns[i + words] ^= multiple & top;
      columns[i + 1] ^= WordPair{columns[i][1]};
    }
    for (std::size_t i = words; i < 2 * words; ++i) {
      *values++ = columns[i][0] ^ (i > words ? columns[i - 1][1] : 0);
    }
  }
}

}  // namespace montgomery
}  // namespace crossjoin
