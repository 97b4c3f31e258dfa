// Rows, tables and states that pass a machine word.
#pragma once

#include <boost/dynamic_bitset.hpp>
#include <cstdint>
#include <vector>

namespace crossjoin {

using Bitset = boost::dynamic_bitset<std::uint64_t>;

/// The span of some vectors over GF(2).
class LinearSpan {
 public:
  /// Returns false if the vector was in the span already.
  bool insert(Bitset vector) {
    for (const Bitset& known : basis_) {
      if (vector[known.find_first()]) vector ^= known;
    }
    if (vector.none()) return false;
    basis_.push_back(std::move(vector));
    return true;
  }

  [[nodiscard]] const std::vector<Bitset>& basis() const { return basis_; }

 private:
  std::vector<Bitset> basis_;
};

}  // namespace crossjoin
