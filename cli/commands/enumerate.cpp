#include <fmt/core.h>

#include "cli/batch_folder.hpp"
#include "cli/draw/svg.hpp"
#include "cli/inputs.hpp"
#include "cli/level_report.hpp"
#include "cli/terminal.hpp"
#include "cli/text_table.hpp"
#include "cli/units.hpp"
#include "engine/tables.hpp"
#include "enumerate/run.hpp"

namespace crossjoin::cli {
namespace {

EnumerateOptions read_options(const Context& context) {
  const Arguments& arguments = context.arguments;
  arguments.require_with("--lean", "--out");
  EnumerateOptions options{arguments.has("--all-pairs") ? Method::all_pairs : Method::sieve,
                           arguments.number("--max-k"), arguments.text("--out"),
                           arguments.has("--lean")};
  if (arguments.text("--method") == "direct") {
    if (arguments.has("--all-pairs")) throw InputError("--all-pairs needs --method sieve");
    options.method = Method::direct;
  }
  if (arguments.has("--memory")) options.memory = parse_size(arguments.text("--memory"));
  return options;
}

std::vector<TruthTable> read_starts(const Context& context) {
  const auto [first, last] = parse_range("orders", context.arguments.text("ORDERS"));
  for (const unsigned order : {first, last}) {
    require_order("enumeration", order, min_enumeration_order, max_enumeration_order);
  }
  context.arguments.allow_one_of({"--poly", "--from"});
  std::vector<TruthTable> starts;
  for (unsigned order = first; order <= last; ++order) {
    if (context.arguments.text("--poly") != "all") {
      starts.push_back(read_start(context, order, Starts::full_period));
      continue;
    }
    for (const Polynomial& polynomial : primitive_polynomials(order)) {
      starts.push_back(Feedback(polynomial).table());
    }
  }
  if (first != last && context.arguments.has("--from")) throw InputError("--from takes one order");
  return starts;
}

// The runs that one command line asks for.
class Runs {
 public:
  explicit Runs(const Context& context)
      : context_(context),
        control_(context.control),
        options_(read_options(context)),
        starts_(read_starts(context)),
        is_batch_(starts_.size() > 1 || context.arguments.text("--poly") == "all") {
    check_svg_path(context.arguments);
    for (const TruthTable& start : starts_) check_request(start, options_, control_);
    if (is_batch_ && !options_.folder.empty() && context.team.leads()) {
      batch_.emplace(options_.folder, starts_, options_.method, context.control);
      control_.on_notice = [this](std::string_view notice) {
        context_.control.notify(notice);
        log(notice);
      };
    }
  }

  Exit run_all() {
    for (const TruthTable& start : starts_) run(start);
    if (is_batch_) summarise();
    if (context_.team.leads()) write_charts(context_.arguments, charts_);
    return exit_for(failures_ == 0);
  }

 private:
  void log(std::string_view event) const {
    if (batch_) batch_->log(event);
  }

  void run(const TruthTable& start) {
    const std::string name = short_name(start);
    Result so_far{start, options_.method};
    EnumerateOptions options = options_;
    if (is_batch_ && !options.folder.empty()) options.folder /= run_name(start);
    options.on_level = [&](const Level& level) {
      so_far.levels.push_back(level);
      so_far.total += level.count;
    };
    if (context_.json && context_.team.leads()) echo_start(context_, start);
    log(name + ": started");
    try {
      report(enumerate(start, options, control_, context_.team));
    } catch (const Stopped&) {
      log(name + ": stopped");
      if (context_.json || !so_far.levels.empty())
        report_levels(so_far, judge(so_far), context_.json);
      throw;
    }
  }

  void report(const Result& result) {
    const Judgement judgement = judge(result);
    if (!context_.json && !charts_.empty()) print_line();
    const bool held = report_levels(result, judgement, context_.json);
    failures_ += held ? 0 : 1;
    charts_.push_back(level_chart(result, judgement));
    summary_.push_back({std::to_string(result.start.order()), short_name(result.start),
                        std::to_string(result.levels.back().k), result.total.get_str(),
                        held ? "ok" : "MISMATCH"});
    log(fmt::format("{}: {} functions, {}", short_name(result.start), result.total.get_str(),
                    summary_.back().back()));
  }

  void summarise() const {
    const std::string verdict =
        fmt::format("Summary: {} runs, {} failed", starts_.size(), failures_);
    const std::string summary = format_table(summary_, "rlrrl") + verdict + '\n';
    if (!context_.json) print('\n' + summary);
    if (batch_) batch_->write_summary(summary);
    log(verdict);
  }

  const Context& context_;
  Control control_;
  EnumerateOptions options_;
  std::vector<TruthTable> starts_;
  bool is_batch_;
  std::optional<BatchFolder> batch_;
  std::vector<Chart> charts_;
  std::vector<TextRow> summary_{{"order", "start", "last k", "total", "verdict"}};
  int failures_ = 0;
};

}  // namespace

Command enumerate_command() {
  return {
      "enumerate",
      "Find the de Bruijn functions level by level, and check the counts",
      "crossjoin enumerate 4..6 --poly all",
      {{"ORDERS", "", "An order from 3 to 12, or a range such as 4..6", Option::required},
       {"--poly", "P", "Start from this primitive polynomial, or from `all` (default: the least)"},
       from_option(),
       {"--max-k", "K", "Stop at level K. Needed from order 7 on"},
       {"--method",
        "METHOD",
        "How to find them (default sieve)",
        Option::optional,
        {"sieve", "direct"}},
       {"--all-pairs", "", "Sieve every cross-join pair, as the paper words it"},
       {"--out", "DIR", "Store the levels here. The same command again resumes"},
       {"--lean", "", "Store only what resuming needs, and just count the last level"},
       {"--memory", "SIZE", "Stay within this, such as 1G (default: half of what is allowed)"},
       threads_option(),
       time_limit_option(),
       json_option(),
       svg_option(),
       title_option()},
      [](const Context& context) { return Runs(context).run_all(); }};
}

}  // namespace crossjoin::cli
