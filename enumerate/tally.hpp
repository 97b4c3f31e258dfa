// What is known of some functions of one level, once they have been seen.
#pragma once

#include <cstdint>

namespace crossjoin {

struct Tally {
  std::uint64_t count = 0;
  std::uint64_t digest = 0;
  std::uint64_t candidates = 0;

  Tally& operator+=(const Tally& other) {
    count += other.count;
    digest += other.digest;
    candidates += other.candidates;
    return *this;
  }
};

}  // namespace crossjoin
