// The tree that the direct walk follows.
//
// Any set of flips that keeps the cycle whole has a highest entry x, and in it a highest entry y
// that crosses x. Flipping those two changes the crossing matrix by rank 2, and leaves the same
// problem on the entries below x, less y and the higher ones that cross x. So each function lies
// in exactly one branch.
#pragma once

#include <vector>

#include "enumerate/direct/entry_set.hpp"

namespace crossjoin {

template <std::size_t Words>
struct Branch {
  EntrySet<Words> table;
  EntrySet<Words> open;  ///< The entries that may still be flipped.
  unsigned steps = 0;    ///< The cross-joins applied so far.
};

/// Writes the rows of the entries in `open`, as they are after flipping x and y.
template <std::size_t Words>
void cross_join_rows(const EntrySet<Words>* rows, unsigned x, unsigned y,
                     const EntrySet<Words>& open, EntrySet<Words>* joined) {
  const EntrySet<Words> row_x = rows[x];
  const EntrySet<Words> row_y = rows[y];
  open.for_each([&](unsigned entry) {
    joined[entry] = rows[entry] ^ row_x.if_in(row_y, entry) ^ row_y.if_in(row_x, entry);
  });
}

/// The most cross-joins that the open entries allow, which is half the rank of their matrix.
template <std::size_t Words>
unsigned most_steps(std::vector<EntrySet<Words>> rows, EntrySet<Words> open) {
  unsigned steps = 0;
  while (!open.empty()) {
    const unsigned x = open.take_lowest();
    EntrySet<Words> partners = rows[x] & open;
    if (partners.empty()) continue;
    const unsigned y = partners.take_lowest();
    open.flip(y);
    cross_join_rows(rows.data(), x, y, open, rows.data());
    ++steps;
  }
  return steps;
}

/// Steps through the branches of a branch whose x lies above its `skipped` lowest open entries.
template <std::size_t Words>
class Forks {
 public:
  Forks(const Branch<Words>& branch, const EntrySet<Words>* rows, unsigned skipped)
      : branch_(branch), rows_(rows), above_(branch.open) {
    for (; skipped > 0; --skipped) x_ = above_.take_lowest();
  }

  /// The parent itself, with only the skipped entries open. Call it before next().
  [[nodiscard]] Branch<Words> stump() const {
    return {branch_.table, branch_.open ^ above_, branch_.steps};
  }

  bool next() {
    while (partners_.empty()) {
      if (above_.empty()) return false;
      below_ = branch_.open ^ above_;
      x_ = above_.take_lowest();
      partners_ = below_ & rows_[x_];
    }
    open_ = below_ ^ partners_;
    y_ = partners_.take_lowest();
    return true;
  }

  [[nodiscard]] unsigned x() const { return x_; }
  [[nodiscard]] unsigned y() const { return y_; }
  [[nodiscard]] Branch<Words> branch() const {
    Branch<Words> child{branch_.table, open_, branch_.steps + 1};
    child.table.flip(x_);
    child.table.flip(y_);
    return child;
  }

 private:
  Branch<Words> branch_;
  const EntrySet<Words>* rows_;
  EntrySet<Words> above_;
  EntrySet<Words> below_;
  EntrySet<Words> partners_;
  EntrySet<Words> open_;
  unsigned x_ = 0;
  unsigned y_ = 0;
};

/// The numbers of cross-joins whose functions are wanted.
struct StepRange {
  unsigned least = 0;
  unsigned most = 0;
};

}  // namespace crossjoin
