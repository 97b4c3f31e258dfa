#include "enumerate/census.hpp"

#include <fmt/core.h>

#include "crossjoin/enumerate.hpp"
#include "engine/parallel.hpp"
#include "enumerate/direct/walk.hpp"
#include "enumerate/sieve/plan.hpp"

namespace crossjoin {

std::map<unsigned, std::uint64_t> take_census(const TruthTable& start, std::optional<unsigned> k,
                                              Property property, const Control& control) {
  require_enumerable(start);
  std::map<unsigned, std::uint64_t> classes;
  if (!k && property == Property::weight && start.order() <= max_diagram_order) {
    // The weight is the distance from the table of zeros.
    for (const Level& level : count_by_diagram(TruthTable(start.order()), control).levels) {
      classes[level.k] = level.count.get_ui();
    }
    return classes;
  }
  if (!k && start.order() >= max_word_order) {
    throw InputError(fmt::format(
        "order {} has 2^{} functions, too many to visit. A census takes whole orders up to 6, the "
        "weights of order 7, or one level with --k",
        start.order(), start.size() - start.order()));
  }
  if (k) require_walkable(start, std::max(*k, 1U));

  struct alignas(64) Worker {
    std::vector<unsigned> values;
    std::vector<std::uint64_t> counts;
  };
  std::vector<Worker> workers(worker_count(control));
  const auto count = [&](const TableBatch& tables, unsigned number) {
    Worker& worker = workers[number];
    measure(property, tables, worker.values);
    for (const unsigned value : worker.values) {
      if (value >= worker.counts.size()) worker.counts.resize(value + 1);
      ++worker.counts[value];
    }
  };
  walk_in_parallel(request_levels(start, k), count, control);
  for (const Worker& worker : workers) {
    for (unsigned value = 0; value < worker.counts.size(); ++value) {
      if (worker.counts[value] != 0) classes[value] += worker.counts[value];
    }
  }
  return classes;
}

}  // namespace crossjoin
