#include "enumerate/sieve/plan.hpp"

#include <fmt/core.h>

#include <cmath>

#include "engine/notation/formats.hpp"
#include "engine/parallel.hpp"
#include "enumerate/memory_limit.hpp"
#include "enumerate/store/segment.hpp"

namespace crossjoin {
namespace {

constexpr std::uint64_t process_bytes = 22 << 20;

constexpr std::uint64_t segments_in_flight = 3;

// Past this a run takes many minutes, which is too much to lose for want of a folder.
constexpr std::uint64_t max_functions_without_folder = std::uint64_t{1} << 34;
// Weeks of work on a small machine.
constexpr Rank max_walked_sets = Rank{1} << 52;

struct Means {
  bool has_folder;
  std::uint64_t budget;
  std::uint64_t worker_bytes;
};

Means means_of(const EnumerateOptions& options) {
  return {!options.folder.empty(), options.memory != 0 ? options.memory : default_memory_budget(),
          options.method == Method::all_pairs ? 32U << 20 : 16U << 20};
}

Rank sets_at(unsigned order, unsigned step) {
  return binomial(last_free_entry(order), 2 * step);
}

std::uint64_t level_bytes(unsigned order, unsigned step) {
  return expected_bytes(order, 2 * step, sets_at(order, step));
}

// The memory that a run needs besides its workers and its levels.
std::uint64_t overhead_bytes(unsigned order, unsigned last) {
  std::uint64_t largest_segment = 0;
  std::uint64_t lists = 0;
  for (unsigned step = 0; step <= last; ++step) {
    const Rank sets = max_segment_sets(sets_at(order, step));
    largest_segment = std::max(largest_segment, expected_bytes(order, 2 * step, sets));
    lists += sets_at(order, step) / sets * 512;
  }
  return process_bytes + segments_in_flight * largest_segment + lists;
}

// Without a folder, two levels in a row are held at once. The last is only counted.
std::uint64_t held_bytes(unsigned order, unsigned last) {
  std::uint64_t most = 0;
  for (unsigned step = 1; step < last; ++step) {
    most = std::max(most, level_bytes(order, step - 1) + level_bytes(order, step));
  }
  return most;
}

std::string size_of_level(const TruthTable& start, unsigned step) {
  const unsigned k = first_level(start) + 2 * step;
  if (const Rank sets = sets_at(start.order(), step); sets < 1'000'000) {
    return fmt::format("k = {} holds about {} functions", k,
                       expected_functions(start.order(), 2 * step, sets));
  }
  const double entries = last_free_entry(start.order()) + 1;
  const double flips = 2.0 * step;
  const double digits =
      (std::lgamma(entries + 1) - std::lgamma(flips + 2) - std::lgamma(entries - flips + 1)) /
      std::log(10);
  return fmt::format("k = {} holds about {:.1f}e{:.0f} functions", k,
                     std::pow(10, digits - std::floor(digits)), std::floor(digits));
}

// Why the run cannot go as far as this step, if it cannot.
std::optional<std::string> obstacle(const TruthTable& start, unsigned step, const Means& means) {
  const unsigned order = start.order();
  const auto [has_folder, budget, worker_bytes] = means;
  const Rank sets = sets_at(order, step);
  if (sets > max_level_sets) return "which no memory or disk can hold";
  const std::uint64_t needed =
      overhead_bytes(order, step) + worker_bytes + (has_folder ? 0 : held_bytes(order, step));
  if (needed > budget) {
    return fmt::format("and needs {} of memory where the budget (--memory) is {}",
                       size_text(static_cast<double>(needed)),
                       size_text(static_cast<double>(budget)));
  }
  if (!has_folder && expected_functions(order, 2 * step, sets) > max_functions_without_folder) {
    return "which is past the limit for a run in memory alone";
  }
  return std::nullopt;
}

// The first step that is out of reach, or `last` + 1.
unsigned first_blocked(const TruthTable& start, unsigned last, const Means& means) {
  unsigned step = 0;
  while (step <= last && !obstacle(start, step, means)) ++step;
  return step;
}

std::string what_fits(const TruthTable& start, const Means& means) {
  const unsigned last = last_free_entry(start.order()) / 2;
  const unsigned here = first_blocked(start, last, means);
  const unsigned on_disk = first_blocked(start, last, {true, means.budget, means.worker_bytes});

  if (here == 0) return "Nothing fits in so little.";
  const auto last_k = [&](unsigned blocked) { return first_level(start) + 2 * (blocked - 1); };
  return fmt::format(
      "--max-k {} would fit{}.", last_k(here),
      on_disk > here ? fmt::format(", or up to --max-k {} on disk with --out DIR", last_k(on_disk))
                     : "");
}

}  // namespace

std::uint64_t expected_functions(unsigned order, unsigned flips, Rank sets) {
  const double entries = last_free_entry(order) + 1;
  const double share = entries / (entries - flips) / (flips + 1);
  return static_cast<std::uint64_t>(static_cast<double>(sets) * share) + 1;
}

std::uint64_t expected_bytes(unsigned order, unsigned flips, Rank sets) {
  const std::uint64_t functions = expected_functions(order, flips, sets);
  return functions + functions / 8 + 256;
}

unsigned last_step(const TruthTable& start, std::optional<unsigned> max_k) {
  const unsigned order = start.order();
  if (!max_k && order >= max_word_order) {
    throw InputError(fmt::format("order {} has 2^{} functions, too many to visit: give --max-k. {}",
                                 order, start.size() - order, what_fits(start, means_of({}))));
  }
  if (max_k && *max_k < first_level(start)) {
    throw InputError("the first level of this start is k = 1, so --max-k 0 leaves nothing");
  }
  return std::min(max_k.value_or(start.size()) - first_level(start), last_free_entry(order)) / 2;
}

void require_walkable(const TruthTable& start, std::optional<unsigned> max_k) {
  for (unsigned step = 0, last = last_step(start, max_k); step <= last; ++step) {
    if (sets_at(start.order(), step) <= max_walked_sets) continue;
    throw InputError(fmt::format("at order {}, {}, too many to visit. The limit is k = {}.",
                                 start.order(), size_of_level(start, step),
                                 first_level(start) + 2 * (step - 1)));
  }
}

Plan plan_run(const TruthTable& start, const EnumerateOptions& options, const Control& control) {
  const unsigned order = start.order();
  const unsigned last = last_step(start, options.max_k);
  const Means means = means_of(options);
  const auto [has_folder, budget, worker_bytes] = means;
  if (const std::uint64_t least = overhead_bytes(order, 0) + worker_bytes; budget < least) {
    throw InputError(fmt::format("a memory budget (--memory) of {} is too small: the least is {}",
                                 size_text(static_cast<double>(budget)),
                                 size_text(static_cast<double>(least))));
  }
  if (const unsigned step = first_blocked(start, last, means); step <= last) {
    throw InputError(fmt::format("at order {}, {}, {}. {}", order, size_of_level(start, step),
                                 obstacle(start, step, means).value_or(""),
                                 what_fits(start, means)));
  }
  const std::uint64_t spare = budget - overhead_bytes(order, last);
  const std::uint64_t for_workers = spare - (has_folder ? 0 : held_bytes(order, last));
  const std::uint64_t threads =
      std::min<std::uint64_t>(worker_count(control), for_workers / worker_bytes);
  const std::uint64_t for_levels = spare - threads * worker_bytes;
  return {last, static_cast<unsigned>(threads), for_levels,
          held_bytes(order, last) < for_levels / 16};
}

}  // namespace crossjoin
