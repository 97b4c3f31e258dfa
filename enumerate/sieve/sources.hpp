// Where one part of a level comes from.
//
// A cross-join adds two entries, a pivot x and a partner y below it. So the part with prefix P
// comes only from the parts P - {x, y}, P - {x} and P of the level before. The default sieve takes
// only the highest entry as the pivot. That loses nothing: if flipping a set keeps one cycle, then
// each of its entries has a partner that can be removed with it.
#pragma once

#include <vector>

#include "enumerate/subsets.hpp"

namespace crossjoin {

/// The pairs of a pivot with each of a range of partners.
struct Move {
  unsigned pivot = 0;
  unsigned first_partner = 0;
  unsigned last_partner = 0;
};

struct Source {
  Part parents;
  std::vector<Move> moves;
};

/// The part's prefix must not be empty.
std::vector<Source> sources_of(const Part& part, bool all_pairs);

}  // namespace crossjoin
