#include "cli/draw/svg.hpp"
#include "cli/inputs.hpp"
#include "cli/level_report.hpp"
#include "crossjoin/enumerate.hpp"
#include "crossjoin/verify.hpp"
#include "engine/tables.hpp"

namespace crossjoin::cli {
namespace {

Exit run(const Context& context) {
  const Arguments& arguments = context.arguments;
  check_svg_path(arguments);
  const unsigned order = required_number(context, "N");
  require_order("count", order, 2, max_formula_order);
  const TruthTable start = read_start(context, order, Starts::any);
  const bool is_linear = as_polynomial(modified_form(start)).has_value();
  const Result result = arguments.text("--method", is_linear ? "formula" : "diagram") == "formula"
                            ? count_by_formula(start, context.control)
                            : count_by_diagram(start, context.control);
  const Judgement judgement = judge(result);
  if (context.json) echo_start(context, start);
  const bool held = report_levels(result, judgement, context.json);
  write_charts(arguments, {level_chart(result, judgement)});
  return exit_for(held);
}

}  // namespace

Command count_command() {
  return {"count",
          "Count every level from any start, without visiting the functions",
          "crossjoin count 7 --method diagram",
          {{"N", "", "The order: up to 16 by formula, and up to 7 by diagram", Option::required},
           poly_option(),
           from_option(),
           {"--method",
            "METHOD",
            "How to count (default: by formula if the start is linear)",
            Option::optional,
            {"formula", "diagram"}},
           threads_option(),
           time_limit_option(),
           json_option(),
           svg_option(),
           title_option()},
          run};
}

}  // namespace crossjoin::cli
