#include "engine/chords.hpp"

#include <algorithm>

#include "engine/tables.hpp"

namespace crossjoin {

ChordDiagram::ChordDiagram(const TruthTable& table) : ends_(table.size()) {
  const TruthTable cycle = de_bruijn_form(table);
  unsigned time = 0;
  unsigned state = 0;
  do {
    Ends& ends = ends_[state >> 1];
    ends = {ends.second, time++};
    state = next_state(cycle, state);
  } while (state != 0);
  if (time != 2 * size()) require_full_period(table);
}

std::vector<Bitset> ChordDiagram::crossing_matrix() const {
  std::vector<Bitset> rows(size(), Bitset(size()));
  for (unsigned x = 0; x < size(); ++x) {
    for (unsigned y = 0; y < size(); ++y) rows[x][y] = cross(x, y);
  }
  return rows;
}

std::uint64_t ChordDiagram::count_pairs() const {
  std::uint64_t pairs = 0;
  for (unsigned x = 0; x < size(); ++x) {
    for (unsigned y = 0; y < x; ++y) pairs += cross(x, y) ? 1U : 0U;
  }
  return pairs;
}

// The differing entries have a non-singular crossing matrix, so each of them crosses another. Every
// step therefore mends two entries, which no step can better.
std::vector<EntryPair> cross_join_path(const TruthTable& from, const TruthTable& to,
                                       const Control& control) {
  if (from.order() != to.order()) throw InputError("the two functions differ in order");
  require_full_period(from);
  require_full_period(to);
  std::vector<unsigned> differing;
  for (unsigned entry = 1; entry < from.size(); ++entry) {
    if (from[entry] != to[entry]) differing.push_back(entry);
  }
  std::vector<EntryPair> steps;
  for (TruthTable table = from; !differing.empty();) {
    control.throw_if_stopped();
    const ChordDiagram chords(table);
    const unsigned x = differing.back();
    const auto y =
        std::ranges::find_if(differing, [&](unsigned entry) { return chords.cross(x, entry); });
    if (y == differing.end()) throw CheckError("a differing entry crosses no other");
    steps.emplace_back(*y, x);
    table.flip(x);
    table.flip(*y);
    differing.erase(y);
    differing.pop_back();
  }
  return steps;
}

}  // namespace crossjoin
