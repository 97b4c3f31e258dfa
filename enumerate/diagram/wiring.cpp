#include "enumerate/diagram/wiring.hpp"

#include "crossjoin/control.hpp"
#include "engine/tables.hpp"

namespace crossjoin {
namespace {

unsigned take_slot(unsigned& free_slots) {
  if (free_slots == 0) throw Error("this order of the entries keeps too many paths open");
  const unsigned slot = lowest_bit(free_slots);
  free_slots &= free_slots - 1;
  return slot;
}

}  // namespace

std::vector<Junction> plan_junctions(unsigned order, std::span<const std::uint8_t> entries) {
  struct Slots {
    unsigned begin = 0;
    unsigned end = 0;  // 0 until the edge is touched.
  };
  std::vector<Slots> edges(bit(order));
  unsigned free_begins = 0xffff;
  unsigned free_ends = 0xfffe;
  std::vector<Junction> junctions;
  for (const unsigned entry : entries) {
    Junction& junction = junctions.emplace_back();
    const auto touch = [&](unsigned edge) {
      if (edges[edge].end == 0) {
        edges[edge] = {take_slot(free_begins), take_slot(free_ends)};
        junction.new_paths_ |= Wiring{edges[edge].end} << 4 * edges[edge].begin;
      }
      return edges[edge];
    };
    for (unsigned side = 0; side < 2; ++side) {
      junction.end_slots_[side] = touch(2 * entry + side).end;
      junction.begin_slots_[side] = touch(entry + side * table_entries(order)).begin;
    }
    for (unsigned side = 0; side < 2; ++side) {
      free_ends |= bit<unsigned>(junction.end_slots_[side]);
      free_begins |= bit<unsigned>(junction.begin_slots_[side]);
    }
  }
  junctions.back().is_last_ = true;
  return junctions;
}

}  // namespace crossjoin
