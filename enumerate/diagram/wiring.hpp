// How the open paths of a partly decided table are wired.
//
// A state is an edge of the de Bruijn graph, which runs from one entry to another. Deciding an
// entry joins its two incoming edges to its two outgoing ones. A path is open while the entries at
// its ends are undecided. Each open end has a slot, and a wiring holds, in the 4 bits of each slot
// where a path begins, the slot where it ends.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace crossjoin {

using Wiring = std::uint64_t;

/// What deciding one entry does to any wiring.
class Junction {
 public:
  /// The wiring once f takes this value here. Returns nothing if a cycle closes too early.
  [[nodiscard]] std::optional<Wiring> decide(Wiring wiring, unsigned value) const {
    constexpr Wiring every_slot = 0x1111111111111111;
    wiring |= new_paths_;
    for (unsigned x0 = 0; x0 < 2; ++x0) {
      const unsigned onward = 4 * begin_slots_[x0 ^ value];
      const Wiring far_end = wiring >> onward & 15;
      const bool is_final_join = is_last_ && x0 == 1;
      if (far_end == end_slots_[x0] && !is_final_join) return std::nullopt;
      // The path that ends here now runs on to far_end.
      const Wiring differences = wiring ^ end_slots_[x0] * every_slot;
      const Wiring nonzero = differences | differences >> 1 | differences >> 2 | differences >> 3;
      wiring ^= (~nonzero & every_slot) * (end_slots_[x0] ^ far_end);
      wiring &= ~(Wiring{15} << onward);
    }
    return wiring;
  }

 private:
  friend std::vector<Junction> plan_junctions(unsigned order,
                                              std::span<const std::uint8_t> entries);

  Wiring new_paths_ = 0;                   // One for each edge that no earlier entry touched.
  std::array<unsigned, 2> end_slots_{};    // Of the incoming edges, by x0. They count from 1.
  std::array<unsigned, 2> begin_slots_{};  // Of the outgoing edges, by the new bit.
  bool is_last_ = false;
};

/// One junction for each entry, in the order given.
std::vector<Junction> plan_junctions(unsigned order, std::span<const std::uint8_t> entries);

/// An order of the entries that keeps few paths open.
std::span<const std::uint8_t> entry_order(unsigned order);

}  // namespace crossjoin
