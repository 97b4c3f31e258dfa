#include "cli/inputs.hpp"
#include "cli/terminal.hpp"
#include "engine/generator.hpp"

namespace crossjoin::cli {
namespace {

Feedback read_register(const Context& context) {
  const Arguments& arguments = context.arguments;
  arguments.require_one_of({"F", "--certificate"});
  arguments.require_with("--order", "F");
  if (!arguments.has("F")) return to_feedback(read_certificate(arguments.text("--certificate")));
  return read_feedback(context, "F");
}

Exit run(const Context& context) {
  constexpr std::uint64_t bits_at_a_time = 1 << 12;
  std::uint64_t left = context.arguments.large_number("--bits").value_or(0);
  Feedback feedback = read_register(context);
  const std::string state = context.arguments.text("--state", initial_state(feedback.order()));
  Generator generator(std::move(feedback), state);
  for (; left > 0; left -= std::min(left, bits_at_a_time)) {
    context.control.throw_if_stopped();
    print(generator.next_bits(std::min(left, bits_at_a_time)));
  }
  print_line();
  return Exit::success;
}

}  // namespace

Command generate_command() {
  return {"generate",
          "Run a register, and print its output as 0 and 1",
          "crossjoin generate --order 4 x0+x1 --bits 15",
          {{"F", "", "The function"},
           order_option(Option::optional),
           {"--certificate", "FILE", "Run the register that `construct --json` printed"},
           {"--bits", "B", "How many bits to print", Option::required},
           {"--state", "BITS", "The first state, x0 first (default: a one, then zeros)"},
           time_limit_option()},
          run};
}

}  // namespace crossjoin::cli
