// Run by the build: make_manual MANUAL_PAGE BASH_COMPLETION
#include <fstream>

#include "cli/manual.hpp"

int main(int argc, char** argv) {
  using namespace crossjoin::cli;
  const std::vector<Command> commands = all_commands();
  const bool written = argc == 3 && std::ofstream(argv[1]) << manual_page(commands) << std::flush &&
                       std::ofstream(argv[2]) << bash_completion(commands) << std::flush;
  return written ? 0 : 1;
}
