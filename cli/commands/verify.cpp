#include <fmt/format.h>

#include "cli/audit.hpp"
#include "cli/command.hpp"
#include "cli/level_report.hpp"
#include "cli/terminal.hpp"
#include "engine/notation/json.hpp"

namespace crossjoin::cli {
namespace {

// Returns how many of the others come from the same start.
std::size_t audit_against(const StoredResult& stored, const std::vector<StoredResult>& others,
                          Audit& audit) {
  std::size_t matches = 0;
  for (const StoredResult& other : others) {
    if (other.result.start != stored.result.start || other.result.levels.empty()) continue;
    const unsigned common = std::min(reach(stored.result), reach(other.result));
    const bool is_whole = stored.result.complete && other.result.complete;
    audit.add(fmt::format("against {}{}", other.name,
                          is_whole ? "" : fmt::format(" up to k = {}", common)),
              compare(stored.result, stored.name, other.result, other.name));
    ++matches;
  }
  if (matches == 0) audit.checks.emplace_back("no counterpart to compare with");
  return matches;
}

void report(const Context& context, const std::string& name, const Audit& audit) {
  if (context.json) {
    print_line(Json{{"file", name},
                    {"ok", audit.differences.empty()},
                    {"checks", audit.checks},
                    {"differences", audit.differences}}
                   .dump(-1, ' ', false, Json::error_handler_t::replace));
  } else if (audit.differences.empty()) {
    print_line(fmt::format("{}: ok ({})", name, fmt::join(audit.checks, "; ")));
  } else {
    for (const std::string& difference : audit.differences) {
      print_line(fmt::format("{}: FAILED: {}", name, difference));
    }
  }
  flush_output();
}

Exit run(const Context& context) {
  const Arguments& arguments = context.arguments;
  const bool compares = arguments.has("--against");
  const AuditOptions options{arguments.has("--deep"), arguments.has("--long")};
  const StoredResults stored = load_results(arguments.text("PATH"));
  const StoredResults others =
      compares ? load_results(arguments.text("--against")) : StoredResults{};

  std::size_t failures = stored.damage.size() + others.damage.size();
  if (!stored.damage.empty()) report(context, arguments.text("PATH"), {{}, stored.damage});
  if (!others.damage.empty()) report(context, arguments.text("--against"), {{}, others.damage});
  std::size_t matches = 0;
  for (const StoredResult& one : stored.results) {
    Audit audit;
    audit_by_formulas(one, audit);
    const bool is_run = !one.run_folder.empty();
    if (is_run) audit_run_folder(one, options, context.control, audit);
    if (options.recompute_long || (!is_run && (!compares || options.deep))) {
      audit_by_recomputing(one, options, context.control, audit);
    }
    if (compares) matches += audit_against(one, others.results, audit);
    report(context, one.name, audit);
    failures += audit.differences.empty() ? 0U : 1U;
  }
  if (compares && matches == 0 && failures == 0) {
    throw CheckError(
        fmt::format("nothing was compared: {} has no result from the same start, such as {}",
                    arguments.text("--against"), short_name(stored.results[0].result.start)));
  }
  if (!context.json) {
    const std::size_t checked = stored.results.size() + stored.damage.size() + others.damage.size();
    print_line(fmt::format("{} checked, {} failed", checked, failures));
  }
  return exit_for(failures == 0);
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check stored results or a run folder",
          "crossjoin verify run7 --against results",
          {{"PATH", "", "A result file, a run folder, or a folder of either", Option::required},
           {"--against", "PATH", "Compare with these results, and do not recompute"},
           {"--deep", "", "Also step through every function's cycle"},
           {"--long", "", "Recompute every level, even those that take minutes"},
           threads_option(),
           time_limit_option(),
           json_option()},
          run};
}

}  // namespace crossjoin::cli
