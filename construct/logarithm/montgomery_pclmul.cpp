#include "construct/logarithm/montgomery.hpp"

#ifdef CROSSJOIN_X86

#include <immintrin.h>

namespace crossjoin {
namespace {

using montgomery::WordPair;

struct Pclmul {
  CROSSJOIN_AVX2 static WordPair of(WordPair left, WordPair right) {
    return reinterpret_cast<WordPair>(
        _mm_clmulepi64_si128(reinterpret_cast<__m128i>(left), reinterpret_cast<__m128i>(right), 0));
  }
};

}  // namespace

[[gnu::flatten]] CROSSJOIN_AVX2 void multiply_each_pclmul(
    const MontgomeryModulus& modulus, std::uint64_t* values,
    std::span<const std::uint64_t* const> factors) {
  if (modulus.words == 1) return montgomery::multiply<Pclmul, 1>(modulus, values, factors);
  if (modulus.words == 2) return montgomery::multiply<Pclmul, 2>(modulus, values, factors);
  if (modulus.words == 3) return montgomery::multiply<Pclmul, 3>(modulus, values, factors);
  montgomery::multiply<Pclmul, 0>(modulus, values, factors);
}

}  // namespace crossjoin

#endif
