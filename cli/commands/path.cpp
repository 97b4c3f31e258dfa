#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/terminal.hpp"
#include "engine/chords.hpp"
#include "engine/notation/json.hpp"
#include "engine/tables.hpp"

namespace crossjoin::cli {
namespace {

constexpr unsigned max_path_order = 18;
constexpr unsigned max_order_with_tables = 10;

Exit run(const Context& context) {
  const unsigned order = required_number(context, "--order");
  require_order("path", order, 2, max_path_order);
  TruthTable table = de_bruijn_form(read_full_period_table(context, "F"));
  const std::vector<EntryPair> steps =
      cross_join_path(table, read_full_period_table(context, "G"), context.control);
  if (context.json) {
    print_line(Json{{"order", order}, {"steps", steps}}.dump());
    return Exit::success;
  }
  for (const auto& [x, y] : steps) {
    table.flip(x);
    table.flip(y);
    print_line(fmt::format("{} {}{}", x, y,
                           order <= max_order_with_tables ? " table:" + to_string(table) : ""));
  }
  flush_output();
  print_message(fmt::format("{} cross-joins", steps.size()));
  return Exit::success;
}

}  // namespace

Command path_command() {
  return {"path",
          "Find a shortest series of cross-joins from one de Bruijn function to another",
          "crossjoin path --order 5 x0+x2 seq:0x077CB531",
          {{"F", "", "The function to start from, of order up to 18", Option::required},
           {"G", "", "The function to reach", Option::required},
           order_option(Option::required),
           time_limit_option(),
           json_option()},
          run};
}

}  // namespace crossjoin::cli
