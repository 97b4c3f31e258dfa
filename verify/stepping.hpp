// Checks on single functions that use nothing but the definition of a register.
#pragma once

#include <optional>

#include "crossjoin/results.hpp"
#include "engine/tables.hpp"

namespace crossjoin {

/// The index of a table whose cycle does not pass all 2^n states, if there is one.
std::optional<std::size_t> find_short_cycle(const TableBatch& tables);

/// Counts and digests tables by their distance from a start, one at a time, straight from xxHash.
class alignas(64) Recount {
 public:
  explicit Recount(const TruthTable& start) : start_(start), levels_(start.size() + 1) {}

  void add(std::span<const std::uint64_t> table);
  /// With `step`, throws CheckError for a table that is no de Bruijn function.
  void add(const TableBatch& tables, bool step);

  [[nodiscard]] std::uint64_t digest(unsigned k) const { return levels_[k].digest; }

  /// The levels that several recounts of one start saw between them.
  static Result merge(std::span<const Recount> recounts);

 private:
  struct Sums {
    std::uint64_t count = 0;
    std::uint64_t digest = 0;
  };

  TruthTable start_;
  std::vector<Sums> levels_;
};

}  // namespace crossjoin
