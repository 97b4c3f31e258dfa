// Chords and cross-join pairs of one full-period table, of any width.
//
// Entry u belongs to the conjugate states (0, u) and (1, u). Chord u joins them across the cycle,
// and two chords that cross are a cross-join pair: flipping both entries keeps the cycle whole.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/registers.hpp"
#include "engine/bitset.hpp"

namespace crossjoin {

using EntryPair = std::pair<unsigned, unsigned>;

class ChordDiagram {
 public:
  /// The two times at which the cycle passes an entry. Time 0 is the all-zero state.
  struct Ends {
    unsigned first = 0;
    unsigned second = 0;
  };

  /// Uses the de Bruijn form. Throws InputError unless the table has full period.
  explicit ChordDiagram(const TruthTable& table);

  [[nodiscard]] unsigned size() const { return static_cast<unsigned>(ends_.size()); }
  [[nodiscard]] Ends ends(unsigned entry) const { return ends_[entry]; }
  [[nodiscard]] bool cross(unsigned x, unsigned y) const {
    const auto is_inside = [&](unsigned time) {
      return time - ends_[x].first < ends_[x].second - ends_[x].first;
    };
    return x != y && is_inside(ends_[y].first) != is_inside(ends_[y].second);
  }

  /// The matrix A: row x holds the chords that cross chord x.
  [[nodiscard]] std::vector<Bitset> crossing_matrix() const;
  [[nodiscard]] std::uint64_t count_pairs() const;

 private:
  std::vector<Ends> ends_;
};

/// A shortest series of cross-joins between the de Bruijn forms of two tables.
std::vector<EntryPair> cross_join_path(const TruthTable& from, const TruthTable& to,
                                       const Control& control = {});

}  // namespace crossjoin
