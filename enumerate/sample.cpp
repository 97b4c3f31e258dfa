#include "enumerate/sample.hpp"

#include <fmt/core.h>

#include <numeric>

#include "crossjoin/enumerate.hpp"
#include "engine/chords.hpp"
#include "engine/tables.hpp"
#include "enumerate/diagram/diagram.hpp"

namespace crossjoin {
namespace {

constexpr std::uint64_t max_cross_join_steps = std::uint64_t{1} << 32;

[[noreturn]] void fail_empty_level(unsigned k) {
  throw InputError(fmt::format("level k = {} of this start is empty", k));
}

// By the BEST theorem, de Bruijn sequences match the spanning trees of the de Bruijn graph: the
// tree gives the edge by which each entry is left for the last time. Wilson's walk draws one
// uniformly.
class TreeSampler final : public Sampler {
 public:
  explicit TreeSampler(unsigned order) : order_(order) {}

  TruthTable draw(Random& random) const override {
    TruthTable table(order_);
    const unsigned size = table.size();
    std::vector<std::uint8_t> exits(size, 1);
    std::vector<std::uint8_t> in_tree(size);
    const auto follow = [&](unsigned entry) { return (entry + exits[entry] * size) / 2; };
    in_tree[0] = 1;
    for (unsigned first = 1; first < size; ++first) {
      for (unsigned entry = first; in_tree[entry] == 0; entry = follow(entry)) {
        exits[entry] = static_cast<std::uint8_t>(random.coin());
      }
      for (unsigned entry = first; in_tree[entry] == 0; entry = follow(entry)) in_tree[entry] = 1;
    }
    // The tour starts at (1, 0, ..., 0), and takes the other edge on its first visit to an entry.
    for (unsigned time = 0, state = 1; time < 2 * size; ++time) {
      const unsigned entry = state / 2;
      exits[entry] ^= 1;
      if (table[entry] != (exits[entry] != state % 2)) table.flip(entry);
      state = entry + exits[entry] * size;
    }
    return table;
  }

 private:
  unsigned order_;
};

// Picks a function by its number, and finds it by the counts on the way down the diagram.
class DiagramSampler final : public Sampler {
 public:
  DiagramSampler(const TruthTable& start, unsigned k, const Control& control)
      : start_(start),
        k_(k),
        diagram_(start.order(), control),
        completions_(diagram_.count(start, k, true, control)) {
    if (completions_[0].count(0, k) == 0) fail_empty_level(k);
  }

  TruthTable draw(Random& random) const override {
    TruthTable table = start_;
    std::uint64_t number = random.below(completions_[0].count(0, k_));
    std::uint32_t node = 0;
    unsigned flips_left = k_;
    auto below = completions_.begin();
    for (const auto& [entry, nodes] : diagram_.layers()) {
      ++below;
      const std::uint32_t if_kept = nodes[node][start_[entry] ? 1 : 0];
      const std::uint64_t ways =
          if_kept == Diagram::no_node ? 0 : below->count(if_kept, flips_left);
      if (number >= ways) {
        number -= ways;
        --flips_left;
        table.flip(entry);
      }
      node = nodes[node][table[entry] ? 1 : 0];
    }
    return table;
  }

 private:
  TruthTable start_;
  unsigned k_;
  Diagram diagram_;
  std::vector<Completions> completions_;
};

class CrossJoinSampler final : public Sampler {
 public:
  CrossJoinSampler(const TruthTable& start, unsigned k, const Control& control)
      : start_(de_bruijn_form(start)), k_(k), control_(control) {}

  [[nodiscard]] bool is_uniform() const override { return false; }

  // An entry that crosses no unflipped one never will, so a dead end means the level is empty.
  TruthTable draw(Random& random) const override {
    TruthTable table = start_;
    std::vector<unsigned> open(table.size());
    std::iota(open.begin(), open.end(), 0);
    for (unsigned step = 0; step < k_ / 2; ++step) {
      control_.throw_if_stopped();
      const ChordDiagram chords(table);
      std::vector<unsigned> partners;
      unsigned x = 0;
      while (partners.empty()) {
        if (open.empty()) fail_empty_level(k_);
        x = open[random.below(open.size())];
        std::erase(open, x);
        std::ranges::copy_if(open, std::back_inserter(partners),
                             [&](unsigned y) { return chords.cross(x, y); });
      }
      const unsigned y = partners[random.below(partners.size())];
      std::erase(open, y);
      table.flip(x);
      table.flip(y);
    }
    return table;
  }

 private:
  TruthTable start_;
  unsigned k_;
  const Control& control_;
};

}  // namespace

std::unique_ptr<Sampler> make_sampler(const TruthTable& start, std::optional<unsigned> k,
                                      const Control& control) {
  require_order("sampling", start.order(), min_enumeration_order, max_table_order);
  if (!k) return std::make_unique<TreeSampler>(start.order());
  require_full_period(start);
  if (*k % 2 != first_level(start) || *k >= start.size()) fail_empty_level(*k);
  if (start.order() <= max_diagram_order)
    return std::make_unique<DiagramSampler>(start, *k, control);
  if (const std::uint64_t most = max_cross_join_steps / start.size(); *k > most) {
    throw InputError(fmt::format("at order {}, sampling takes k up to {}", start.order(), most));
  }
  return std::make_unique<CrossJoinSampler>(start, *k, control);
}

}  // namespace crossjoin
