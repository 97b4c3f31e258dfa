// Cuts the walk into bundles of branches, of about equal size and in a fixed order.
#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "engine/chords.hpp"
#include "enumerate/direct/branch.hpp"
#include "enumerate/subsets.hpp"

namespace crossjoin {

/// A branch, and the matrix to walk it with.
template <std::size_t Words>
struct Task {
  Branch<Words> branch;
  std::shared_ptr<const std::vector<EntrySet<Words>>> rows;
  /// If x is not 0, `rows` is the parent's. Leaving that update to the worker saves much memory.
  unsigned x = 0;
  unsigned y = 0;
};

template <std::size_t Words>
class Splitter {
 public:
  /// A bundle covers about `max_sets` sets of flips, or fewer if the whole walk is small.
  Splitter(const TruthTable& start, StepRange wanted, double max_sets)
      : wanted_(wanted), sets_(std::size_t{start.size()} * (wanted.most + 1), -1) {
    Branch<Words> root;
    std::ranges::copy(de_bruijn_form(start).words(), root.table.words.begin());
    auto rows = std::make_shared<Matrix>(start.size());
    const std::vector<Bitset> crossings = ChordDiagram(start).crossing_matrix();
    for (unsigned entry = 1; entry <= last_free_entry(start.order()); ++entry) {
      root.open.flip(entry);
      boost::to_block_range(crossings[entry], (*rows)[entry].words.begin());
    }
    max_sets_ = std::clamp(sets(root.open.size(), 0) / min_bundles, 1.0, max_sets);
    next_ = {root, std::move(rows)};
  }

  /// Returns false once the walk is used up.
  bool next_bundle(std::vector<Task<Words>>& bundle) {
    bundle.clear();
    for (double covered = 0; covered < max_sets_ && bundle.size() < max_tasks && advance();) {
      const double size = sets(next_.branch.open.size(), next_.branch.steps);
      if (size > max_sets_) {
        split();
        continue;
      }
      if (size > 0) bundle.push_back(next_);
      covered += size;
      next_.rows.reset();
    }
    return !bundle.empty();
  }

 private:
  using Matrix = std::vector<EntrySet<Words>>;
  struct Frame {
    std::shared_ptr<const Matrix> rows;
    Forks<Words> forks;
  };

  static constexpr double min_bundles = 1 << 14;
  static constexpr std::size_t max_tasks = 256;

  // The wanted sets of flips among so many open entries.
  double sets(unsigned open, unsigned steps) {
    double& known = sets_[std::size_t{open} * (wanted_.most + 1) + steps];
    if (known < 0) {
      known = 0;
      for (unsigned total = std::max(steps, wanted_.least); total <= wanted_.most; ++total) {
        known += static_cast<double>(binomial(open, 2 * (total - steps)));
      }
    }
    return known;
  }

  // Makes next_ the next branch that has not been looked at.
  bool advance() {
    while (!next_.rows && !frames_.empty()) {
      Forks<Words>& forks = frames_.back().forks;
      if (forks.next()) {
        next_ = {forks.branch(), frames_.back().rows, forks.x(), forks.y()};
      } else {
        frames_.pop_back();
      }
    }
    return next_.rows != nullptr;
  }

  // Replaces next_ by the largest stump that is small enough, and queues its other branches.
  void split() {
    const Branch<Words>& branch = next_.branch;
    std::shared_ptr<const Matrix> rows = next_.rows;
    if (next_.x != 0) {
      auto joined = std::make_shared<Matrix>(next_.x);
      cross_join_rows(rows->data(), next_.x, next_.y, branch.open, joined->data());
      rows = std::move(joined);
    }
    // Without this, the first function of a high level would lie behind vast barren branches.
    if (branch.steps < wanted_.least &&
        branch.steps + most_steps(*rows, branch.open) < wanted_.least) {
      next_.rows.reset();
      return;
    }
    unsigned kept = 0;
    while (sets(kept + 1, branch.steps) <= max_sets_) ++kept;
    frames_.push_back({rows, {branch, rows->data(), kept}});
    next_ = {frames_.back().forks.stump(), rows};
  }

  StepRange wanted_;
  std::vector<double> sets_;  // Negative until needed.
  double max_sets_ = 1;
  std::vector<Frame> frames_;
  Task<Words> next_;
};

}  // namespace crossjoin
