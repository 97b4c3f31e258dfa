#include "cli/program.hpp"
#include "cli/terminal.hpp"
#include "enumerate/sieve/team.hpp"

int main(int argc, char** argv) {
  using namespace crossjoin;
  const cli::Outcome outcome = cli::run_program(cli::all_commands(), argc, argv, Team());
  if (!outcome.message.empty()) cli::print_message(outcome.message);
  return outcome.code;
}
