// Counts and digests tables by their distance from a start.
#pragma once

#include <vector>

#include "crossjoin/results.hpp"
#include "engine/tables.hpp"

namespace crossjoin {

/// One for each worker, so each has cache lines of its own.
class alignas(64) LevelTallies {
 public:
  explicit LevelTallies(const TruthTable& start);

  void add(const TableBatch& tables);
  void add(const LevelTallies& other);
  /// The levels that are not empty, and their total.
  void fill(Result& result) const;

 private:
  // Tables in a row are often of one level. Taking turns among copies of the sums spares each
  // addition from waiting for the one before.
  static constexpr std::size_t copies = 4;
  using Sum __attribute__((vector_size(16))) = std::uint64_t;  // The digest and the count.
  struct alignas(64) Sums {
    Sum copy[copies];  // NOLINT(modernize-avoid-c-arrays): std::array drops the vector attribute.
  };

  TruthTable start_;
  std::vector<Sums> levels_;
};

}  // namespace crossjoin
