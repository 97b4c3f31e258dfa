#include "engine/parallel.hpp"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>

namespace crossjoin {
namespace {

unsigned this_worker() {
  return static_cast<unsigned>(tbb::this_task_arena::current_thread_index());
}

}  // namespace

unsigned worker_count(const Control& control) {
  const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
  return control.threads == 0 ? cores : std::min(control.threads, cores);
}

void parallel_for_each(const Control& control, std::size_t count,
                       const std::function<void(std::size_t, unsigned)>& work) {
  tbb::task_arena(static_cast<int>(worker_count(control))).execute([&] {
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t index) {
      control.throw_if_stopped();
      work(index, this_worker());
    });
  });
}

void run_slots_in_order(const Control& control, std::size_t slots,
                        const std::function<bool(std::size_t)>& prepare,
                        const std::function<void(std::size_t, unsigned)>& work,
                        const std::function<bool(std::size_t)>& finish) {
  std::size_t prepared = 0;
  std::atomic<bool> wanted = true;
  // At most `slots` jobs are under way and they finish in order, so the next slot is always free.
  const auto first = [&](tbb::flow_control& flow) {
    control.throw_if_stopped();
    const std::size_t slot = prepared++ % slots;
    if (!wanted || !prepare(slot)) flow.stop();
    return slot;
  };
  const auto second = [&](std::size_t slot) {
    if (wanted) work(slot, this_worker());
    return slot;
  };
  const auto third = [&](std::size_t slot) {
    if (wanted) wanted = finish(slot);
  };
  using tbb::filter_mode;
  tbb::task_arena(static_cast<int>(worker_count(control))).execute([&] {
    tbb::parallel_pipeline(
        slots, tbb::make_filter<void, std::size_t>(filter_mode::serial_in_order, first) &
                   tbb::make_filter<std::size_t, std::size_t>(filter_mode::parallel, second) &
                   tbb::make_filter<std::size_t, void>(filter_mode::serial_in_order, third));
  });
}

}  // namespace crossjoin
