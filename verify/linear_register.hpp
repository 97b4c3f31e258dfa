// The checker's own model of an LFSR: states, steps and jumps.
#pragma once

#include <NTL/GF2X.h>

#include <string_view>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

class LinearRegister {
 public:
  /// Bit i % 64 of word i / 64 is x_i.
  using State = std::vector<std::uint64_t>;

  LinearRegister(const Polynomial& polynomial, const Control& control);

  /// The state with this x0, and the bits x1 ... x(n-1) of a flip.
  [[nodiscard]] State state(bool x0, std::string_view flip) const;
  void step(State& state) const;
  /// The state so many steps after (1, 0, ..., 0).
  [[nodiscard]] State state_at(const BigInt& time) const;

  /// Throws CheckError unless (1, 0, ..., 0) comes back after 2^n - 1 steps.
  void check_return() const;
  /// Throws CheckError unless these are all the primes of 2^n - 1, and it comes back no sooner.
  void check_no_early_return(const std::vector<BigInt>& primes) const;

 private:
  [[nodiscard]] NTL::GF2X jump(const BigInt& steps) const;
  [[nodiscard]] bool is_prime(const BigInt& number) const;

  unsigned order_;
  BigInt period_;
  std::vector<unsigned> taps_;
  NTL::GF2XModulus modulus_;
  const Control& control_;
};

}  // namespace crossjoin
