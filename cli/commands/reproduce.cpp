#include <fmt/core.h>

#include "cli/level_report.hpp"
#include "cli/paper_examples.hpp"
#include "cli/stored_results.hpp"
#include "cli/terminal.hpp"
#include "crossjoin/construct.hpp"
#include "crossjoin/enumerate.hpp"

namespace crossjoin::cli {
namespace {

// Prints the result beside the formula, and compares it with the stored one of its method.
bool report(const Result& result, const std::vector<StoredResult>& stored) {
  Judgement judgement = judge(result);
  const auto match = std::ranges::find_if(stored, [&](const StoredResult& candidate) {
    return candidate.result.start == result.start && candidate.result.method == result.method &&
           candidate.result.complete;
  });
  const Differences differences = match == stored.end()
                                      ? Differences{"there is no stored result for it"}
                                      : compare(match->result, match->name, result, "this run");
  judgement.differences.insert(judgement.differences.end(), differences.begin(), differences.end());
  const bool held = report_levels(result, judgement, false);
  print_line(
      fmt::format("Against the stored result: {}\n", differences.empty() ? "ok" : "MISMATCH"));
  return held;
}

Exit run(const Context& context) {
  const StoredResults stored = context.arguments.has("--results")
                                   ? load_results(context.arguments.text("--results"))
                                   : StoredResults{built_in_results(), {}};
  if (!stored.damage.empty()) throw CheckError(stored.damage.front());
  const auto start = [](unsigned order) { return Feedback(default_polynomial(order)).table(); };
  bool held = true;
  print_line("== The paper's three tables: enumerated by the sieve, beside Fryers' formula ==\n");
  for (const unsigned order : {4U, 5U, 6U}) {
    held &= report(enumerate(start(order), {}, context.control), stored.results);
  }
  print_line("== Past the paper: order 7, counted by the diagram, beside Fryers' formula ==\n");
  held &= report(count_by_diagram(start(7), context.control), stored.results);
  print_line("== The paper's first example: order 31 ==\n");
  held &= reproduce_order_31(context.control);
  print_line("\n== The paper's second example: order 127 ==\n");
  held &= reproduce_order_127(context.control);
  print_line(held ? "\nEvery check held." : "\nA check FAILED.");
  return exit_for(held);
}

}  // namespace

Command reproduce_command() {
  return {"reproduce",
          "Recompute the tables and examples of Szmidt's paper, and check them",
          "crossjoin reproduce",
          {{"--results", "DIR", "Compare with these stored results (default: the built-in copy)"},
           threads_option(),
           time_limit_option()},
          run};
}

}  // namespace crossjoin::cli
