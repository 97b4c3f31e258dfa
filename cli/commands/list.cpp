#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/listing.hpp"
#include "cli/terminal.hpp"
#include "cli/units.hpp"
#include "crossjoin/enumerate.hpp"
#include "engine/notation/scanner.hpp"
#include "enumerate/direct/walk.hpp"
#include "enumerate/properties.hpp"
#include "enumerate/store/stored_run.hpp"

namespace crossjoin::cli {
namespace {

Shard read_shard(const Arguments& arguments) {
  const std::string text = arguments.text("--shard", "0/1");
  Scanner in("shard", text);
  Shard shard;
  shard.index = in.number("index", 1'000'000);
  in.expect("/");
  shard.count = in.number("count", 1'000'000);
  in.expect_end();
  if (shard.index >= shard.count) {
    throw InputError(fmt::format("there is no shard {}: in I/M, I counts from 0 to M - 1", text));
  }
  return shard;
}

// Filters, formats and limits the functions, wherever they come from.
class Listing {
 public:
  explicit Listing(const Arguments& arguments)
      : printer_(arguments), left_(arguments.large_number("--limit")) {
    for (const auto& [name, property] :
         {std::pair{"--terms", Property::terms}, {"--degree", Property::degree}}) {
      if (!arguments.has(name)) continue;
      const auto [least, most] = parse_range(name, arguments.text(name));
      filters_.push_back({property, least, most});
    }
  }

  void render(const TableBatch& tables, std::string& text) const {
    std::vector<std::uint64_t> kept;
    printer_.render(apply_filters(filters_, tables, kept), text);
  }

  // Returns whether more is wanted.
  bool deliver(unsigned order, std::string_view text) {
    if (left_) *left_ -= printer_.keep_first(*left_, order, text);
    print(text);
    if (!filters_.empty()) flush_output();  // Finds may be hours apart.
    return left_ != 0;
  }

 private:
  ListPrinter printer_;
  std::optional<std::uint64_t> left_;
  std::vector<Filter> filters_;
};

void list_by_walking(const Context& context, Listing& listing) {
  const unsigned order = required_number(context, "SOURCE");
  require_order("list", order, min_enumeration_order, max_enumeration_order);
  WalkRequest request = request_levels(read_start(context, order, Starts::full_period),
                                       context.arguments.number("--k"));
  request.shard = read_shard(context.arguments);
  echo_start(context, request.start);
  warn_if_level_is_empty(request.start, context.arguments.number("--k"));
  walk_in_order(
      request, [&](const TableBatch& tables, std::string& text) { listing.render(tables, text); },
      [&](std::string_view text) { return listing.deliver(order, text); }, context.control);
}

// Here a shard is every M-th function.
void list_stored(const Context& context, Listing& listing) {
  const Arguments& arguments = context.arguments;
  if (arguments.has("--poly") || arguments.has("--from")) {
    throw InputError("a run folder has its own start, so it takes neither --poly nor --from");
  }
  const StoredRun run(arguments.text("SOURCE"));
  const Shard shard = read_shard(arguments);
  std::uint64_t position = 0;
  std::vector<std::uint64_t> share;
  std::string text;
  const auto show = [&](const TableBatch& tables) {
    context.control.throw_if_stopped();
    share.clear();
    for (std::size_t i = 0, count = tables.size(); i < count; ++i) {
      if (position++ % shard.count != shard.index) continue;
      for (const std::uint64_t word : tables[i]) share.push_back(word);
    }
    text.clear();
    listing.render({tables.order, share}, text);
    return listing.deliver(tables.order, text);
  };
  std::vector<unsigned> levels;
  for (const Level& level : run.result().levels) levels.push_back(level.k);
  if (const auto k = arguments.number("--k")) levels = {*k};
  for (const unsigned k : levels) {
    for (const SegmentHeader& segment : run.segments(k)) {
      if (!run.check(segment).has_functions) {
        throw InputError(fmt::format(
            "level k = {} was counted but not kept; run `enumerate` again without --lean", k));
      }
      if (!run.read(segment, show)) return;
    }
  }
}

Exit run(const Context& context) {
  Listing listing(context.arguments);
  if (is_decimal(context.arguments.text("SOURCE"))) {
    list_by_walking(context, listing);
  } else {
    list_stored(context, listing);
  }
  return Exit::success;
}

}  // namespace

Command list_command() {
  return {"list",
          "Print the de Bruijn functions of an order, or of a run folder",
          "crossjoin list 6 --degree 2 --terms 4 --format dubrova",
          {{"SOURCE", "", "An order from 3 to 12, or a run folder", Option::required},
           {"--k", "K", "Only level K"},
           poly_option(),
           from_option(),
           format_option(),
           modified_option(),
           {"--degree", "D", "Only this algebraic degree, or a range such as 1..2"},
           {"--terms", "T", "Only this number of terms, x0 included, or a range"},
           {"--limit", "C", "Stop after C functions"},
           {"--shard", "I/M", "Only part I of M, counting from 0"},
           threads_option(),
           time_limit_option()},
          run};
}

}  // namespace crossjoin::cli
