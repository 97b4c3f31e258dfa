#include <fmt/format.h>

#include "cli/draw/circle.hpp"
#include "cli/draw/svg.hpp"
#include "cli/inputs.hpp"
#include "cli/level_report.hpp"
#include "cli/terminal.hpp"
#include "engine/notation/scanner.hpp"
#include "engine/tables.hpp"

namespace crossjoin::cli {
namespace {

constexpr unsigned max_pairs_order = 18;

std::optional<EntryPair> pair_to_mark(const Arguments& arguments, const ChordDiagram& chords) {
  if (arguments.has("--mark")) {
    const std::string text = arguments.text("--mark");
    Scanner in("pair", text);
    const std::vector<unsigned> entries = in.numbers("entry", chords.size() - 1);
    in.expect_end();
    if (entries.size() != 2 || !chords.cross(entries[0], entries[1])) {
      throw InputError(fmt::format("--mark {} is not a cross-join pair of this function", text));
    }
    return EntryPair{entries[0], entries[1]};
  }
  // The pair whose shorter chord is longest shows best.
  const auto length = [&](unsigned entry) {
    const unsigned arc = chords.ends(entry).second - chords.ends(entry).first;
    return std::min(arc, 2 * chords.size() - arc);
  };
  std::optional<EntryPair> best;
  unsigned best_length = 0;
  for (unsigned x = 0; x < chords.size(); ++x) {
    for (unsigned y = x + 1; y < chords.size(); ++y) {
      if (!chords.cross(x, y) || std::min(length(x), length(y)) <= best_length) continue;
      best = {x, y};
      best_length = std::min(length(x), length(y));
    }
  }
  return best;
}

// Streams the pairs, since order 16 has 179 million.
void print_pairs(const Context& context, unsigned order, const ChordDiagram& chords) {
  if (context.json) print(fmt::format(R"({{"order":{},"pairs":[)", order));
  std::vector<std::string> endings;
  for (unsigned y = 0; y < chords.size(); ++y) {
    endings.push_back(std::to_string(y) + (context.json ? ']' : '\n'));
  }
  std::uint64_t count = 0;
  std::string text;
  for (unsigned x = 0; x < chords.size(); ++x) {
    context.control.throw_if_stopped();
    const std::string beginning = context.json ? fmt::format(",[{},", x) : fmt::format("{} ", x);
    const bool is_first = count == 0;
    text.clear();
    for (unsigned y = x + 1; y < chords.size(); ++y) {
      if (!chords.cross(x, y)) continue;
      text.append(beginning).append(endings[y]);
      ++count;
    }
    if (context.json && is_first) text.erase(0, 1);
    print(text);
  }
  if (context.json) return print_line(fmt::format(R"(],"count":{}}})", count));
  flush_output();
  print_message(fmt::format("{} cross-join pairs", count));
}

Exit run(const Context& context) {
  const Arguments& arguments = context.arguments;
  check_svg_path(arguments);
  arguments.require_with("--mark", "--svg");
  const unsigned order = required_number(context, "--order");
  const bool draws = arguments.has("--svg");
  require_order(draws ? "pairs --svg" : "pairs", order, 2,
                draws ? max_drawn_order : max_pairs_order);
  const TruthTable table = read_full_period_table(context, "F");
  const ChordDiagram chords(table);
  if (draws) {
    const std::string title =
        fmt::format("The cycle of order {} from {}", order, short_name(table));
    write_svg(arguments, draw_circle(table, pair_to_mark(arguments, chords),
                                     arguments.text("--title", title)));
  }
  print_pairs(context, order, chords);
  return Exit::success;
}

}  // namespace

Command pairs_command() {
  return {"pairs",
          "List the cross-join pairs of a full-period function, as pairs of entries",
          "crossjoin pairs --order 4 x0+x1 --svg chords.svg",
          {{"F", "", "The function, of order up to 18", Option::required},
           order_option(Option::required),
           time_limit_option(),
           json_option(),
           svg_option(),
           title_option(),
           {"--mark", "U,V", "The pair to mark in the picture"}},
          run};
}

}  // namespace crossjoin::cli
