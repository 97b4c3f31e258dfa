#include "enumerate/census.hpp"

#include <fmt/core.h>

#include "cli/draw/chart.hpp"
#include "cli/draw/svg.hpp"
#include "cli/inputs.hpp"
#include "cli/terminal.hpp"
#include "cli/text_table.hpp"
#include "crossjoin/enumerate.hpp"
#include "crossjoin/verify.hpp"
#include "engine/notation/json.hpp"

namespace crossjoin::cli {
namespace {

Option by_option() {
  // In the order of Property.
  return {"--by",
          "PROPERTY",
          "What to sort the functions by",
          Option::required,
          {"weight", "degree", "terms", "linear-complexity", "pairs"}};
}

// The number of functions that the classes must add up to, where a formula gives it.
std::optional<BigInt> expected_total(const TruthTable& start, std::optional<unsigned> k) {
  if (!k) return de_bruijn_count(start.order());
  if (!as_polynomial(start)) return std::nullopt;
  return fryers_count(start.order(), *k);
}

void print_census(const Context& context, unsigned order, std::optional<unsigned> k,
                  const Chart& chart, const BigInt& total) {
  if (context.json) {
    Json object{{"order", order}, {"by", chart.axis_label}, {"classes", Json::array()}};
    for (const auto& [value, count] : chart.bars) {
      object["classes"].push_back({{"value", value}, {"count", count.get_str()}});
    }
    if (k) object["k"] = *k;
    object["total"] = total.get_str();
    return print_line(object.dump());
  }
  std::vector<TextRow> rows{{chart.axis_label, "count"}};
  for (const auto& [value, count] : chart.bars)
    rows.push_back({std::to_string(value), count.get_str()});
  rows.push_back({"total", total.get_str()});
  print(format_table(rows, "rr"));
}

Exit run(const Context& context) {
  const Arguments& arguments = context.arguments;
  check_svg_path(arguments);
  const unsigned order = required_number(context, "N");
  require_order("census", order, min_enumeration_order, max_enumeration_order);
  const std::optional<unsigned> k = arguments.number("--k");
  const TruthTable start = read_start(context, order, Starts::full_period);
  const auto property = static_cast<Property>(arguments.choice(by_option()));
  echo_start(context, start);
  warn_if_level_is_empty(start, k);

  const std::string by = arguments.text("--by");
  Chart chart{fmt::format("De Bruijn functions of order {}{}, by {}", order,
                          k ? fmt::format(" at k = {}", *k) : "", by),
              by, "found", "expected by the formula for the start x0"};
  BigInt total = 0;
  for (const auto& [value, count] : take_census(start, k, property, context.control)) {
    total += chart.bars[value] = count;
  }
  if (!k && property == Property::weight) {
    for (const Level& level : count_by_formula(TruthTable(order)).levels) {
      chart.marks[level.k] = level.count;
    }
  }
  print_census(context, order, k, chart, total);
  write_charts(arguments, {chart});
  if (const BigInt expected = expected_total(start, k).value_or(total); total != expected) {
    throw CheckError(fmt::format("the classes hold {} functions, but the formula gives {}",
                                 total.get_str(), expected.get_str()));
  }
  if (!chart.marks.empty() && chart.marks != chart.bars) {
    throw CheckError("the weight classes differ from the formula for the start x0");
  }
  return Exit::success;
}

}  // namespace

Command census_command() {
  return {"census",
          "Show how a property is distributed over an order or a level",
          "crossjoin census 6 --by linear-complexity",
          {{"N", "", "The order: up to 6, 7 by weight, or up to 12 with --k", Option::required},
           by_option(),
           {"--k", "K", "Only level K"},
           poly_option(),
           from_option(),
           threads_option(),
           time_limit_option(),
           json_option(),
           svg_option(),
           title_option()},
          run};
}

}  // namespace crossjoin::cli
