#include "construct/logarithm/montgomery.hpp"

namespace crossjoin {
namespace {

using montgomery::WordPair;

struct ShiftedSums {
  static WordPair of(WordPair left, WordPair right) {
    std::uint64_t low = 0;
    std::uint64_t high = 0;
    for (unsigned i = 0; i < 64; ++i) {
      const std::uint64_t term = left[0] & -(right[0] >> i & 1);
      low ^= term << i;
      high ^= term >> 1 >> (63 - i);
    }
    return WordPair{low, high};
  }
};

}  // namespace

void multiply_each_portable(const MontgomeryModulus& modulus, std::uint64_t* values,
                            std::span<const std::uint64_t* const> factors) {
  montgomery::multiply<ShiftedSums, 0>(modulus, values, factors);
}

}  // namespace crossjoin
