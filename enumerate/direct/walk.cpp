#include "enumerate/direct/walk.hpp"

#include <fmt/core.h>

#include "crossjoin/enumerate.hpp"
#include "engine/parallel.hpp"
#include "enumerate/direct/splitter.hpp"
#include "enumerate/direct/walker.hpp"

namespace crossjoin {
namespace {

// A listing holds the text of several bundles at once. Its size also fixes its order and its
// shards.
constexpr double listing_sets = 1 << 16;
constexpr double counting_sets = 1 << 23;

struct Stages {
  double bundle_sets;
  std::function<void(const TableBatch&, unsigned, std::string&)> visit;
  std::function<bool(std::string_view)> deliver;
};

// For progress only.
double expected_functions(unsigned order, StepRange wanted) {
  double functions = 0;
  for (unsigned step = wanted.least; step <= wanted.most; ++step) {
    functions +=
        static_cast<double>(binomial(last_free_entry(order) + 1, 2 * step)) / (2 * step + 1);
  }
  return functions;
}

template <std::size_t Words>
void walk_words(const WalkRequest& request, StepRange wanted, const Stages& stages,
                const Control& control) {
  struct Job {
    std::vector<Task<Words>> bundle;
    std::string text;
    std::uint64_t functions = 0;
  };
  const unsigned order = request.start.order();
  Splitter<Words> splitter(request.start, wanted, stages.bundle_sets / Words);
  std::vector<std::unique_ptr<Walker<Words>>> walkers(worker_count(control));

  std::uint64_t bundles = 0;
  const auto prepare = [&](Job& job) {
    while (splitter.next_bundle(job.bundle)) {
      if (bundles++ % request.shard.count == request.shard.index) return true;
      control.throw_if_stopped();
    }
    return false;
  };
  const auto work = [&](Job& job, unsigned worker) {
    if (!walkers[worker]) walkers[worker] = std::make_unique<Walker<Words>>(order, wanted);
    job.text.clear();
    job.functions = 0;
    const typename Walker<Words>::Visit visit = [&](const TableBatch& tables) {
      job.functions += tables.words.size() / Words;
      stages.visit(tables, worker, job.text);
    };
    for (const Task<Words>& task : job.bundle) {
      if (task.x == 0) {
        walkers[worker]->walk(task.branch, task.rows->data(), visit);
      } else {
        walkers[worker]->walk_fork(task.branch, task.rows->data(), task.x, task.y, visit);
      }
    }
    walkers[worker]->flush(visit);
  };
  const std::string task = fmt::format("order {}", order);
  const double expected = expected_functions(order, wanted) / request.shard.count;
  std::uint64_t functions = 0;
  run_in_order<Job>(control, prepare, work, [&](const Job& job) {
    functions += job.functions;
    control.report({task, std::min(1.0, static_cast<double>(functions) / expected), functions});
    return stages.deliver(job.text);
  });
}

void walk(const WalkRequest& request, const Stages& stages, const Control& control) {
  const TruthTable& start = request.start;
  require_enumerable(start);
  const unsigned first = first_level(start);
  if (request.max_k < first) return;
  const unsigned min_k = std::clamp(request.min_k, first, start.size() + 1);
  const StepRange wanted{(min_k - first + 1) / 2,
                         std::min(request.max_k - first, last_free_entry(start.order())) / 2};
  if (wanted.least > wanted.most) return;
  constexpr std::array by_width{walk_words<1>, walk_words<2>,  walk_words<4>,
                                walk_words<8>, walk_words<16>, walk_words<32>};
  by_width.at(lowest_bit(table_words(start.order())))(request, wanted, stages, control);
}

}  // namespace

WalkRequest request_levels(const TruthTable& start, std::optional<unsigned> k) {
  return k ? WalkRequest{start, *k, *k} : WalkRequest{start};
}

void require_enumerable(const TruthTable& start) {
  require_order("enumeration", start.order(), min_enumeration_order, max_enumeration_order);
  require_full_period(start);
}

void walk_in_parallel(const WalkRequest& request,
                      const std::function<void(const TableBatch&, unsigned)>& visit,
                      const Control& control) {
  walk(request,
       {counting_sets,
        [&](const TableBatch& tables, unsigned worker, std::string&) { visit(tables, worker); },
        [](std::string_view) { return true; }},
       control);
}

void walk_in_order(const WalkRequest& request,
                   const std::function<void(const TableBatch&, std::string&)>& render,
                   const std::function<bool(std::string_view)>& deliver, const Control& control) {
  walk(request,
       {listing_sets,
        [&](const TableBatch& tables, unsigned, std::string& text) { render(tables, text); },
        deliver},
       control);
}

}  // namespace crossjoin
