#include "cli/command_line.hpp"

#include <fmt/core.h>

#include <CLI/CLI.hpp>

#include "cli/manual.hpp"
#include "cli/terminal.hpp"
#include "engine/cpu.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin::cli {
namespace {

void declare(CLI::App& app, const Option& option) {
  if (!option.is_positional() && option.value.empty()) {
    app.add_flag(option.name, option.help)->disable_flag_override();
    return;
  }
  CLI::Option* declared = app.add_option(option.name, CLI::callback_t(), describe(option));
  declared->type_name(option.value)->required(option.occurs == Option::required);
  if (!option.choices.empty()) declared->check(CLI::IsMember(option.choices).description(""));
  if (option.occurs == Option::repeated) {
    declared->take_all();
    if (option.is_positional()) declared->expected(0, -1)->allow_extra_args();
  }
}

std::string version_text() {
  return fmt::format("crossjoin {} (kernel: {})", CROSSJOIN_VERSION, kernel_name(active_kernel()));
}

}  // namespace

std::optional<Invocation> parse_command_line(std::span<const Command> commands, int argc,
                                             const char* const* argv) {
  CLI::App app(std::string(program_summary), "crossjoin");
  app.get_formatter()->column_width(24);
  app.set_version_flag("--version", version_text, "Print the version and the kernel in use");
  app.require_subcommand(1);
  app.footer("Start with `crossjoin reproduce`. `crossjoin COMMAND --help` shows an example.");
  for (const Command& command : commands) {
    CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
    subcommand->footer("Example:\n  " + command.example);
    for (const Option& option : command.options) declare(*subcommand, option);
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    print_line(version.what());
    return std::nullopt;
  } catch (const CLI::CallForHelp&) {
    print(app.help());
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    if (argc == 1) throw InputError("give a command\n\n" + app.help());
    if (app.get_subcommands().empty()) {
      throw InputError(fmt::format("{} is no command; see `crossjoin --help`", quote(argv[1])));
    }
    throw InputError(fmt::format("{:.200}; see `crossjoin {} --help`", error.what(),
                                 app.get_subcommands().front()->get_name()));
  }

  const CLI::App& chosen = *app.get_subcommands().front();
  Invocation invocation{&*std::ranges::find(commands, chosen.get_name(), &Command::name), {}};
  for (const Option& option : invocation.command->options) {
    const CLI::results_t& values = chosen.get_option(option.name)->results();
    if (values.empty()) continue;
    if (values.size() > 1 && option.occurs != Option::repeated && !option.value.empty()) {
      throw InputError(fmt::format("{} is given more than once", option.name));
    }
    if (std::ranges::count(values, "") != 0) throw InputError(option.name + " is empty");
    invocation.arguments.set(option.name, values);
  }
  return invocation;
}

}  // namespace crossjoin::cli
