// Random de Bruijn functions. A seed gives the same ones on every machine.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <random>

#include "crossjoin/control.hpp"
#include "crossjoin/registers.hpp"

namespace crossjoin {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Uniform below `bound`. The standard distributions may differ between libraries.
  std::uint64_t below(std::uint64_t bound) {
    const std::uint64_t uneven = -bound % bound;
    std::uint64_t value = engine_();
    while (value < uneven) value = engine_();
    return value % bound;
  }
  unsigned coin() { return static_cast<unsigned>(engine_() >> 63); }

 private:
  std::mt19937_64 engine_;
};

class Sampler {
 public:
  virtual ~Sampler() = default;

  /// A table in de Bruijn form.
  virtual TruthTable draw(Random& random) const = 0;
  /// Whether every function is exactly as likely as every other.
  [[nodiscard]] virtual bool is_uniform() const { return true; }
};

/// Draws from level k of a full-period start, or from its whole order. `control` must outlive it.
std::unique_ptr<Sampler> make_sampler(const TruthTable& start, std::optional<unsigned> k,
                                      const Control& control);

}  // namespace crossjoin
