#include "enumerate/sample.hpp"

#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/listing.hpp"
#include "cli/terminal.hpp"
#include "crossjoin/enumerate.hpp"

namespace crossjoin::cli {
namespace {

Exit run(const Context& context) {
  const Arguments& arguments = context.arguments;
  const unsigned order = required_number(context, "N");
  require_order("sample", order, min_enumeration_order, max_table_order);
  const ListPrinter printer(arguments);
  const std::uint64_t count = arguments.large_number("--count").value_or(1);
  const std::uint64_t seed = arguments.large_number("--seed").value_or(std::random_device()());
  const TruthTable start = read_start(context, order, Starts::full_period);
  echo_start(context, start);

  const auto sampler = make_sampler(start, arguments.number("--k"), context.control);
  if (!arguments.has("--seed"))
    print_message(fmt::format("Repeat this sample with --seed {}", seed));
  if (!sampler->is_uniform()) {
    print_message("Above order 7 a level is sampled by random cross-joins, which is not uniform.");
  }
  Random random(seed);
  std::string text;
  for (std::uint64_t drawn = 0; drawn < count; ++drawn) {
    context.control.throw_if_stopped();
    text.clear();
    printer.render({order, sampler->draw(random).words()}, text);
    print(text);
  }
  return Exit::success;
}

}  // namespace

Command sample_command() {
  return {"sample",
          "Draw random de Bruijn functions",
          "crossjoin sample 7 --count 3 --seed 1 --format hex",
          {{"N", "", "The order, from 3 to 20", Option::required},
           {"--k", "K", "Draw from level K. That is uniform up to order 7"},
           {"--count", "C", "How many to draw (default 1)"},
           {"--seed", "S", "The same seed gives the same functions (default: a fresh one)"},
           poly_option(),
           from_option(),
           format_option(),
           modified_option(),
           threads_option(),
           time_limit_option()},
          run};
}

}  // namespace crossjoin::cli
