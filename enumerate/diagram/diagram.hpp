// A decision diagram of every de Bruijn function of one order.
//
// Each layer decides one entry. Partial tables whose open paths are wired alike share a node, and
// those that close a cycle early are dropped. It knows nothing of chords or formulas.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/registers.hpp"
#include "engine/page_allocator.hpp"

namespace crossjoin {

/// For each node of a layer, how many ways to finish differ from a start in each number of entries.
/// A node's wiring fixes the parity of that number, so only every second count is held.
class Completions {
 public:
  Completions(std::size_t nodes, unsigned max_distance);

  [[nodiscard]] std::uint64_t count(std::uint32_t node, unsigned distance) const {
    const bool is_held = distance % 2 == parities_[node] && distance / 2 < stride_;
    return is_held ? counts_[node * stride_ + distance / 2] : 0;
  }

 private:
  friend class Diagram;
  static constexpr std::uint8_t dead_end = 2;

  std::size_t stride_;
  std::vector<std::uint8_t> parities_;
  PagedVector<std::uint64_t> counts_;
};

class Diagram {
 public:
  static constexpr std::uint32_t no_node = ~std::uint32_t{0};
  /// The nodes of the next layer, for the values 0 and 1. The root and the end are each node 0.
  using Node = std::array<std::uint32_t, 2>;
  struct Layer {
    unsigned entry;
    std::vector<Node> nodes;
  };

  Diagram(unsigned order, const Control& control);

  [[nodiscard]] const std::vector<Layer>& layers() const { return layers_; }

  /// Carries the counts up from the end. The result has one item for each layer and one for the
  /// end if `keep_all`, and else only the root's.
  [[nodiscard]] std::vector<Completions> count(const TruthTable& start, unsigned max_distance,
                                               bool keep_all, const Control& control) const;

 private:
  static void add_node(Completions& above, std::size_t index, const Node& node, bool start_value,
                       const Completions& below);

  std::vector<Layer> layers_;
};

}  // namespace crossjoin
