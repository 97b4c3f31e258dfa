// The whole program, for the plain main() and the MPI one.
#pragma once

#include <span>
#include <string>

#include "cli/command.hpp"

namespace crossjoin::cli {

struct Outcome {
  int code = 0;
  std::string message{};  ///< Set if the command was cut short. The caller prints it.
};

Outcome run_program(std::span<const Command> commands, int argc, const char* const* argv,
                    const Team& team);

}  // namespace crossjoin::cli
