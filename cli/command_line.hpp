// From argv to a command and its arguments. Only command_line.cpp sees CLI11.
#pragma once

#include <optional>
#include <span>

#include "cli/command.hpp"

namespace crossjoin::cli {

struct Invocation {
  const Command* command;
  Arguments arguments;
};

/// Returns nothing if it has answered --help or --version itself. Throws InputError.
std::optional<Invocation> parse_command_line(std::span<const Command> commands, int argc,
                                             const char* const* argv);

}  // namespace crossjoin::cli
