#include "verify/backtrack.hpp"

#include "engine/parallel.hpp"
#include "verify/stepping.hpp"

namespace crossjoin {
namespace {

// A sequence so far. It began at the all-zero state.
struct Prefix {
  unsigned state = 0;
  unsigned length = 1;
  std::uint64_t seen = 1;
  std::uint64_t table = 0;
};

// Calls visit(prefix) for each way to extend it to this length without a repeated state.
template <class Visit>
void extend(unsigned order, const Prefix& prefix, unsigned length, const Visit& visit) {
  if (prefix.length == length) return visit(prefix);
  const unsigned entry = prefix.state / 2;
  for (unsigned next_bit = 0; next_bit < 2; ++next_bit) {
    const unsigned next = entry | next_bit << (order - 1);
    // State 1 leads only to states already seen, so it must come last.
    if ((prefix.seen >> next & 1) != 0 || (next == 1 && prefix.length + 1 != bit(order))) continue;
    // The all-ones state can be reached from one other state only.
    if (prefix.state + 2 == bit(order) && next_bit == 0) continue;
    const std::uint64_t value = (prefix.state ^ next_bit) & 1;
    extend(order, {next, prefix.length + 1, prefix.seen | bit(next), prefix.table | value << entry},
           length, visit);
  }
}

}  // namespace

Result backtrack_levels(const TruthTable& start, const Control& control) {
  const unsigned order = start.order();
  require_order("backtracking", order, 2, max_backtrack_order);
  const unsigned states = bit<unsigned>(order);
  std::vector<Prefix> prefixes;
  extend(order, {}, states / 4, [&](const Prefix& prefix) { prefixes.push_back(prefix); });

  std::vector<Recount> recounts(worker_count(control), Recount(start));
  parallel_for_each(control, prefixes.size(), [&](std::size_t index, unsigned worker) {
    // A path through all states always ends at (1, 0, ..., 0), so it closes into a cycle.
    extend(order, prefixes[index], states, [&](const Prefix& whole) {
      recounts[worker].add({&whole.table, 1});
    });
  });
  Result result = Recount::merge(recounts);
  result.complete = true;
  return result;
}

}  // namespace crossjoin
