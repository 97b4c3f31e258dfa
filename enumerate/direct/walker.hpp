// Visits every function of one branch, on one thread.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "engine/kernels/kernels.hpp"
#include "engine/tables.hpp"
#include "enumerate/direct/branch.hpp"
#include "enumerate/direct/pfaffians.hpp"

namespace crossjoin {

template <std::size_t Words>
class Walker {
 public:
  using Set = EntrySet<Words>;
  using Visit = std::function<void(const TableBatch&)>;

  Walker(unsigned order, StepRange wanted)
      : order_(order),
        wanted_(wanted),
        matrices_(wanted.most + 1),
        batch_(batch_size + table_entries(order)) {}

  /// `rows` is the branch's crossing matrix. Tables reach `visit` in batches.
  void walk(const Branch<Words>& branch, const Set* rows, const Visit& visit) {
    const unsigned size = branch.open.size();
    const unsigned steps_left = wanted_.most - branch.steps;
    if (falls_short(branch)) return;
    if (steps_left <= 1) {
      finish(branch, rows, visit);
      return;
    }
    // The bitmap covers every subset, which only pays while a good share of them are wanted.
    const unsigned in_bitmap =
        Words == 1 ? std::min({size, Pfaffians::max_entries, 4 * steps_left}) : 0;
    // No wanted set lies among the lowest entries if they are too few.
    const unsigned too_few =
        wanted_.least > branch.steps ? 2 * (wanted_.least - branch.steps) - 1 : 0;
    Forks<Words> forks(branch, rows, std::max(in_bitmap, too_few));
    if (in_bitmap >= too_few) emit_all(forks.stump(), rows, visit);
    while (forks.next()) walk_fork(forks.branch(), rows, forks.x(), forks.y(), visit);
  }

  /// The same for a branch whose matrix is still that of its parent, before flipping x and y.
  void walk_fork(const Branch<Words>& branch, const Set* parent_rows, unsigned x, unsigned y,
                 const Visit& visit) {
    if (falls_short(branch)) return;
    std::vector<Set>& rows = matrices_[branch.steps];
    if (branch.steps < wanted_.most) {
      if (rows.size() < x) rows.resize(x);
      cross_join_rows(parent_rows, x, y, branch.open, rows.data());
    }
    walk(branch, rows.data(), visit);
  }

  /// Hands over the tables that are still held back.
  void flush(const Visit& visit) {
    visit({order_, {batch_.front().words.data(), count_ * Words}});
    count_ = 0;
  }

 private:
  static constexpr std::size_t batch_size = 2048 / Words;

  [[nodiscard]] bool falls_short(const Branch<Words>& branch) const {
    return branch.steps < wanted_.least && branch.steps + branch.open.size() / 2 < wanted_.least;
  }

  void emit(const Branch<Words>& branch, const Visit& visit) {
    if (branch.steps < wanted_.least) return;
    batch_[count_++] = branch.table;
    if (count_ >= batch_size) flush(visit);
  }

  // With one cross-join left at most, the matrix itself lists the functions.
  void finish(const Branch<Words>& branch, const Set* rows, const Visit& visit) {
    emit(branch, visit);
    if (branch.steps == wanted_.most) return;
    Set below;
    branch.open.for_each([&](unsigned x) {
      Set table = branch.table;
      table.flip(x);
      Set* out = &batch_[count_];
      (rows[x] & below).for_each([&](unsigned y) {
        Set joined = table;
        joined.flip(y);
        *out++ = joined;
      });
      count_ = static_cast<std::size_t>(out - batch_.data());
      if (count_ >= batch_size) flush(visit);
      below.flip(x);
    });
  }

  void emit_all(const Branch<Words>& branch, const Set* rows, const Visit& visit) {
    const unsigned size = branch.open.size();
    if (size < 2) {
      emit(branch, visit);
      return;
    }
    const std::uint64_t base = branch.table.words[0];
    std::span<std::uint64_t> tables =
        pfaffians_.flips(base, branch.open.words[0], rows->words.data());
    if (branch.steps < wanted_.least || branch.steps + size / 2 > wanted_.most) {
      make_room(flips_, tables.size());
      kernels().distances(tables, base, flips_.data());
      std::size_t kept = 0;
      for (std::size_t i = 0; i < tables.size(); ++i) {
        tables[kept] = tables[i];
        kept += branch.steps + flips_[i] / 2U - wanted_.least <= wanted_.most - wanted_.least;
      }
      tables = tables.first(kept);
    }
    if (count_ + tables.size() < batch_size) {
      for (const std::uint64_t table : tables) batch_[count_++].words[0] = table;
    } else {
      flush(visit);
      visit({order_, tables});
    }
  }

  unsigned order_;
  StepRange wanted_;
  std::vector<std::vector<Set>> matrices_;  // One for each depth.
  std::vector<Set> batch_;
  std::size_t count_ = 0;
  Pfaffians pfaffians_;
  std::vector<std::uint8_t> flips_;
};

}  // namespace crossjoin
