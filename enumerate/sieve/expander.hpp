// Builds one part of a level from its parents. It knows nothing of threads, disk or MPI.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "crossjoin/registers.hpp"
#include "enumerate/sieve/sources.hpp"
#include "enumerate/tally.hpp"

namespace crossjoin {

/// Ranks here count from the first set of their part.
class Expander {
 public:
  virtual ~Expander() = default;

  /// `expected_functions` sizes the sieve. A wrong guess costs only time.
  virtual void begin(const Part& part, std::size_t expected_functions) = 0;

  /// Applies the source's moves to its functions, and sieves the candidates.
  virtual void cross_join(const Source& source, std::span<const std::uint32_t> parent_ranks) = 0;

  /// Unless `found` is empty, also sets the bit of each function's rank in it.
  virtual Tally finish(std::span<std::uint64_t> found) = 0;
};

/// Up to max_word_order, with sets held as bit masks.
std::unique_ptr<Expander> make_word_expander(const TruthTable& start);

/// For any order, while sets have at most 62 entries.
std::unique_ptr<Expander> make_wide_expander(const TruthTable& start);

inline std::unique_ptr<Expander> make_expander(const TruthTable& start) {
  return start.order() <= max_word_order ? make_word_expander(start) : make_wide_expander(start);
}

}  // namespace crossjoin
