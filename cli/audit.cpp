#include "cli/audit.hpp"

#include <fmt/format.h>

#include "crossjoin/enumerate.hpp"
#include "crossjoin/verify.hpp"
#include "engine/parallel.hpp"
#include "enumerate/direct/walk.hpp"
#include "enumerate/subsets.hpp"
#include "verify/backtrack.hpp"
#include "verify/stepping.hpp"

namespace crossjoin::cli {
namespace {

constexpr double max_quick_functions = 5e7;

// The last level that is quick to recompute. It goes by the sets of flips, since the stored counts
// are what is in question.
unsigned last_quick_level(const TruthTable& start) {
  const unsigned entries = last_free_entry(start.order());
  unsigned flips = 2;
  while (flips <= entries &&
         static_cast<double>(binomial(entries, flips)) / (flips + 1) <= max_quick_functions) {
    flips += 2;
  }
  return flips > entries ? start.size() : first_level(start) + flips - 2;
}

// By the result's own method, unless that would need a run folder.
Result recompute(const Result& result, unsigned max_k, const Control& control) {
  try {
    return enumerate(result.start, {result.method, max_k}, control);
  } catch (const InputError&) {
    return enumerate(result.start, {Method::direct, max_k}, control);
  }
}

Result step_through(const TruthTable& start, unsigned max_k, const Control& control) {
  std::vector<Recount> recounts(worker_count(control), Recount(start));
  walk_in_parallel(
      {start, 0, max_k},
      [&](const TableBatch& tables, unsigned worker) { recounts[worker].add(tables, true); },
      control);
  return Recount::merge(recounts);
}

void compare_with(const Result& stored, const Result& fresh, std::string check,
                  std::string_view source, Audit& audit) {
  audit.add(std::move(check), compare(stored, "the file", fresh, source));
}

void audit_enumeration(const Result& result, const AuditOptions& options, const Control& control,
                       Audit& audit) {
  require_enumerable(result.start);
  const unsigned max_k = options.recompute_long
                             ? reach(result)
                             : std::min(reach(result), last_quick_level(result.start));
  const Result fresh = recompute(result, max_k, control);
  compare_with(result, fresh, "recomputed", "the recomputation", audit);
  if (max_k == reach(result) && fresh.complete && !result.complete &&
      2 + max_k >= result.start.size()) {
    audit.differences.emplace_back("it has every level, but is not marked complete");
  }
  std::vector<unsigned> skipped;
  for (const Level& level : result.levels) {
    if (level.k > max_k) skipped.push_back(level.k);
  }
  if (!skipped.empty()) {
    audit.checks.push_back(
        fmt::format("k = {} {} (--long recomputes)", fmt::join(skipped, ", "),
                    judge(result).formula.empty() ? "not checked" : "by formula alone"));
  }
  if (!options.deep) return;
  compare_with(result, step_through(result.start, max_k, control), "every cycle stepped",
               "the stepped functions", audit);
  if (result.start.order() <= max_backtrack_order) {
    compare_with(result, backtrack_levels(result.start, control), "backtracking", "backtracking",
                 audit);
  }
}

}  // namespace

void audit_by_formulas(const StoredResult& stored, Audit& audit) {
  const Judgement judgement = judge(stored.result);
  audit.add(judgement.formula.empty() ? "the sums (no formula checks these levels)"
                                      : std::string(judgement.formula),
            judgement.differences);
}

void audit_by_recomputing(const StoredResult& stored, const AuditOptions& options,
                          const Control& control, Audit& audit) {
  const Result& result = stored.result;
  if (result.levels.empty() && !result.complete) {
    audit.differences.emplace_back("it holds no level");
  } else if (result.method == Method::formula || result.method == Method::diagram) {
    const Result fresh = result.method == Method::formula ? count_by_formula(result.start, control)
                                                          : count_by_diagram(result.start, control);
    compare_with(result, fresh, "recomputed", "the recomputation", audit);
  } else {
    try {
      audit_enumeration(result, options, control, audit);
    } catch (const CheckError& error) {
      audit.differences.emplace_back(error.what());
    } catch (const InputError& error) {
      audit.differences.push_back(fmt::format("it cannot be recomputed: {}", error.what()));
    }
  }
}

}  // namespace crossjoin::cli
