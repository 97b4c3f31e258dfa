// Runs any register, one bit at a time.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "crossjoin/registers.hpp"

namespace crossjoin {

class Generator {
 public:
  /// `state` holds the bits x0 ... x(n-1), which are also the first n bits of output.
  Generator(Feedback feedback, std::string_view state);

  /// The next bits of output, as the characters 0 and 1.
  std::string next_bits(std::size_t count);

 private:
  [[nodiscard]] bool evaluate(const char* state) const;

  Feedback feedback_;
  std::optional<TruthTable> table_;  // Quicker than the terms when there are many.
  std::string state_;
};

/// The state at time 0: a one, then zeros.
std::string initial_state(unsigned order);

}  // namespace crossjoin
