// The two shapes of parallel work in the project. Only parallel.cpp sees oneTBB.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "crossjoin/control.hpp"

namespace crossjoin {

/// How many workers the functions below use. Each has a number below this, for private state.
unsigned worker_count(const Control& control);

/// Calls work(index, worker) for every index below `count`, in any order.
void parallel_for_each(const Control& control, std::size_t count,
                       const std::function<void(std::size_t, unsigned)>& work);

/// How many jobs a pipeline has under way for each worker.
inline constexpr unsigned jobs_per_worker = 4;

/// The pipeline behind run_in_order. It passes the number of a free slot from stage to stage.
void run_slots_in_order(const Control& control, std::size_t slots,
                        const std::function<bool(std::size_t)>& prepare,
                        const std::function<void(std::size_t, unsigned)>& work,
                        const std::function<bool(std::size_t)>& finish);

/// prepare(job) fills in one job after another, until it returns false. work(job, worker) runs them
/// in parallel. finish(job) sees them one at a time in their first order, until it returns false.
/// Job objects are reused, so that their buffers are too.
template <class Job, class Prepare, class Work, class Finish>
void run_in_order(const Control& control, Prepare prepare, Work work, Finish finish) {
  std::vector<Job> jobs(std::size_t{jobs_per_worker} * worker_count(control));
  run_slots_in_order(
      control, jobs.size(), [&](std::size_t slot) { return prepare(jobs[slot]); },
      [&](std::size_t slot, unsigned worker) { work(jobs[slot], worker); },
      [&](std::size_t slot) { return finish(jobs[slot]); });
}

}  // namespace crossjoin
