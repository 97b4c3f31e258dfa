// The processes that share one run folder. A process on its own is a team of one.
#pragma once

#include <cstdint>
#include <span>

#include "crossjoin/control.hpp"

namespace crossjoin {

class Team {
 public:
  virtual ~Team() = default;

  [[nodiscard]] virtual unsigned size() const { return 1; }
  [[nodiscard]] virtual unsigned member() const { return 0; }
  /// Waits for every member, and replaces each value by its sum over them, mod 2^64.
  virtual void sum(std::span<std::uint64_t> /*values*/, const Control& /*control*/) const {}

  /// The leader holds the lock and writes the result.
  [[nodiscard]] bool leads() const { return member() == 0; }
  [[nodiscard]] bool takes(std::size_t job) const { return job % size() == member(); }
  void meet(const Control& control) const {
    std::uint64_t nothing = 0;
    sum({&nothing, 1}, control);
  }
};

}  // namespace crossjoin
