#include "enumerate/diagram/diagram.hpp"

#include <algorithm>

#include "crossjoin/enumerate.hpp"
#include "engine/hash.hpp"
#include "engine/parallel.hpp"
#include "engine/tables.hpp"
#include "enumerate/diagram/wiring.hpp"

namespace crossjoin {
namespace {

// Numbers the distinct wirings of a layer in the order they first appear.
class WiringIndex {
 public:
  explicit WiringIndex(std::size_t most)
      : slots_(std::bit_ceil(most + most / 2), Diagram::no_node) {}

  std::uint32_t find_or_add(Wiring wiring) {
    for (std::size_t place = XXH3_64bits(&wiring, sizeof wiring);; ++place) {
      std::uint32_t& slot = slots_[place & (slots_.size() - 1)];
      if (slot == Diagram::no_node) {
        slot = static_cast<std::uint32_t>(wirings_.size());
        wirings_.push_back(wiring);
      }
      if (wirings_[slot] == wiring) return slot;
    }
  }

  std::vector<Wiring> release() { return std::move(wirings_); }

 private:
  std::vector<std::uint32_t> slots_;
  std::vector<Wiring> wirings_;
};

}  // namespace

Completions::Completions(std::size_t nodes, unsigned max_distance)
    : stride_(max_distance / 2 + 1), parities_(nodes, dead_end), counts_(nodes * stride_) {}

Diagram::Diagram(unsigned order, const Control& control) {
  require_order("the diagram", order, min_enumeration_order, max_diagram_order);
  const std::span<const std::uint8_t> entries = entry_order(order);
  std::vector<Wiring> wirings{0};
  for (const Junction& junction : plan_junctions(order, entries)) {
    control.throw_if_stopped();
    Layer layer{entries[layers_.size()], std::vector<Node>(wirings.size())};
    WiringIndex next(2 * wirings.size());
    for (std::size_t node = 0; node < wirings.size(); ++node) {
      for (unsigned value = 0; value < 2; ++value) {
        const std::optional<Wiring> wiring = junction.decide(wirings[node], value);
        layer.nodes[node][value] = wiring ? next.find_or_add(*wiring) : no_node;
      }
    }
    layers_.push_back(std::move(layer));
    wirings = next.release();
  }
}

void Diagram::add_node(Completions& above, std::size_t index, const Node& node, bool start_value,
                       const Completions& below) {
  for (unsigned value = 0; value < 2; ++value) {
    const std::uint32_t child = node[value];
    if (child == no_node || below.parities_[child] == Completions::dead_end) continue;
    const unsigned least = below.parities_[child] + (start_value == (value == 1) ? 0U : 1U);
    above.parities_[index] = static_cast<std::uint8_t>(least % 2);
    std::uint64_t* const sums = above.counts_.data() + index * above.stride_ + least / 2;
    const std::uint64_t* const counts = &below.counts_[child * below.stride_];
    const std::size_t length = std::min(below.stride_, above.stride_ - least / 2);
    for (std::size_t i = 0; i < length; ++i) sums[i] += counts[i];
  }
}

std::vector<Completions> Diagram::count(const TruthTable& start, unsigned max_distance,
                                        bool keep_all, const Control& control) const {
  constexpr std::size_t nodes_per_task = 1024;
  std::vector<Completions> counted{Completions(1, 0)};
  counted[0].parities_[0] = 0;
  counted[0].counts_[0] = 1;
  for (unsigned decided = 1; decided <= layers_.size(); ++decided) {
    const Layer& layer = layers_[layers_.size() - decided];
    const std::size_t nodes = layer.nodes.size();
    Completions above(nodes, std::min(decided, max_distance));
    parallel_for_each(control, nodes / nodes_per_task + 1, [&](std::size_t task, unsigned) {
      const std::size_t end = std::min(nodes, (task + 1) * nodes_per_task);
      for (std::size_t node = task * nodes_per_task; node < end; ++node) {
        add_node(above, node, layer.nodes[node], start[layer.entry], counted.back());
      }
    });
    if (!keep_all) counted.clear();
    counted.push_back(std::move(above));
  }
  std::reverse(counted.begin(), counted.end());
  return counted;
}

Result count_by_diagram(const TruthTable& start, const Control& control) {
  const Completions root =
      Diagram(start.order(), control).count(start, start.size(), false, control).front();
  Result result{start, Method::diagram};
  for (unsigned k = 0; k <= start.size(); ++k) {
    const std::uint64_t count = root.count(0, k);
    if (count != 0) result.levels.push_back({k, count});
    result.total += count;
  }
  result.complete = true;
  return result;
}

}  // namespace crossjoin
