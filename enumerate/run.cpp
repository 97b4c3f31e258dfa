#include "enumerate/run.hpp"

#include <cstring>

#include "engine/parallel.hpp"
#include "enumerate/direct/level_tallies.hpp"
#include "enumerate/direct/walk.hpp"
#include "enumerate/sieve/driver.hpp"
#include "enumerate/sieve/plan.hpp"

namespace crossjoin {
namespace {

Result run_direct(const TruthTable& start, const EnumerateOptions& options,
                  const Control& control) {
  const unsigned steps = last_step(start, options.max_k);
  const unsigned max_k = first_level(start) + 2 * steps;
  std::vector<LevelTallies> tallies(worker_count(control), LevelTallies(start));
  walk_in_parallel(
      {start, 0, max_k},
      [&](const TableBatch& tables, unsigned worker) { tallies[worker].add(tables); }, control);
  for (std::size_t worker = 1; worker < tallies.size(); ++worker) tallies[0].add(tallies[worker]);

  Result result{start, Method::direct};
  tallies[0].fill(result);
  result.complete = result.levels.back().k < max_k || 2 * steps == last_free_entry(start.order());
  if (options.on_level) std::ranges::for_each(result.levels, options.on_level);
  return result;
}

}  // namespace

void check_request(const TruthTable& start, const EnumerateOptions& options,
                   const Control& control) {
  require_enumerable(start);
  if (options.method == Method::diagram || options.method == Method::formula) {
    throw InputError(
        "enumeration takes the sieve or the direct walk; the other methods only count");
  }
  if (options.method != Method::direct) {
    plan_run(start, options, control);
  } else if (!options.folder.empty()) {
    throw InputError("the direct walk stores nothing, so it takes no folder (--out)");
  } else {
    require_walkable(start, options.max_k);
  }
}

Result enumerate(const TruthTable& start, const EnumerateOptions& options, const Control& control,
                 const Team& team) {
  check_request(start, options, control);
  if (options.method == Method::direct) return run_direct(start, options, control);
  try {
    return run_sieve(start, options, control, team);
  } catch (const std::filesystem::filesystem_error& error) {
    throw SystemError(error.path1().string() + ": " + error.code().message());
  }
}

Result enumerate(const TruthTable& start, const EnumerateOptions& options, const Control& control) {
  return enumerate(start, options, control, Team());
}

void for_each_function(const TruthTable& start, std::optional<unsigned> k,
                       const std::function<bool(const TruthTable&)>& visit,
                       const Control& control) {
  const auto render = [](const TableBatch& tables, std::string& bytes) {
    bytes.append(reinterpret_cast<const char*>(tables.words.data()), tables.words.size_bytes());
  };
  std::vector<std::uint64_t> words(start.words().size());
  const auto deliver = [&](std::string_view bytes) {
    for (; !bytes.empty(); bytes.remove_prefix(start.words().size_bytes())) {
      std::memcpy(words.data(), bytes.data(), start.words().size_bytes());
      if (!visit(TruthTable(start.order(), words))) return false;
    }
    return true;
  };
  walk_in_order(request_levels(start, k), render, deliver, control);
}

}  // namespace crossjoin
