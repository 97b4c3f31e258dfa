#include "cli/program.hpp"

#include "cli/command_line.hpp"
#include "cli/supervisor.hpp"
#include "cli/terminal.hpp"
#include "cli/units.hpp"
#include "engine/cpu.hpp"

namespace crossjoin::cli {
namespace {

Outcome failure(Exit code, std::string_view message) {
  return {static_cast<int>(code), "crossjoin: " + std::string(message)};
}

Outcome run_command(const Invocation& invocation, const Team& team) {
  const Arguments& arguments = invocation.arguments;
  active_kernel();  // Refuses a bad CROSSJOIN_KERNEL before any work.
  std::optional<double> time_limit;
  if (arguments.has("--time-limit")) time_limit = parse_seconds(arguments.text("--time-limit"));
  const Supervisor supervisor(arguments.number("--threads", 1).value_or(0), time_limit);
  try {
    return {static_cast<int>(
        invocation.command->run({arguments, supervisor.control(), team, arguments.has("--json")}))};
  } catch (const Stopped&) {
    std::string message = "crossjoin: " + Supervisor::stop_cause();
    if (arguments.has("--out")) {
      message += ". The work is kept in " + arguments.text("--out") +
                 ": run the same command again to resume";
    } else if (invocation.command->name == "enumerate") {
      message += ". Nothing was stored: with --out DIR the sieve can resume";
    }
    return {Supervisor::stop_code(), message};
  }
}

}  // namespace

Outcome run_program(std::span<const Command> commands, int argc, const char* const* argv,
                    const Team& team) {
  try {
    const std::optional<Invocation> invocation = parse_command_line(commands, argc, argv);
    Outcome outcome = invocation ? run_command(*invocation, team) : Outcome{};
    flush_output();
    return outcome;
  } catch (const InputError& error) {
    return failure(Exit::bad_input, error.what());
  } catch (const CheckError& error) {
    return failure(Exit::check_failed, error.what());
  } catch (const std::bad_alloc&) {
    return failure(Exit::system_failure, "out of memory");
  } catch (const std::exception& error) {
    return failure(Exit::system_failure, error.what());
  }
}

}  // namespace crossjoin::cli
