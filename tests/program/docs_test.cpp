// Runs the ```console blocks of the docs. Slow commands are shown in ```sh blocks, which do not
// run.
#include "cli/command.hpp"
#include "tests/support/shell.hpp"

namespace crossjoin {
namespace {

using Lines = std::span<const std::string>;

// A line of three dots stands for any number of lines.
bool matches(Lines shown, Lines printed) {
  if (shown.empty()) return printed.empty();
  if (shown[0] == "...") {
    return matches(shown.subspan(1), printed) ||
           (!printed.empty() && matches(shown, printed.subspan(1)));
  }
  return !printed.empty() && shown[0] == printed[0] &&
         matches(shown.subspan(1), printed.subspan(1));
}

// Returns how many commands ran. Those of one page share a folder.
int run_page(const fs::path& page) {
  const Shell shell;
  shell.must("ln -s \"$SOURCE/results\" results");
  const std::vector<std::string> lines = lines_of(read_bytes(page));
  int commands = 0;
  bool in_console = false;
  for (auto line = lines.begin(); line != lines.end(); ++line) {
    if (line->starts_with("```")) in_console = *line == "```console";
    if (!in_console || !line->starts_with("$ ")) continue;
    const auto end = std::find_if(line + 1, lines.end(), [](const std::string& next) {
      return next.starts_with("$ ") || next == "```";
    });
    const std::string text = shell("exec 2>&1\n" + line->substr(2)).out;
    std::vector<std::string> printed = lines_of(text);
    std::erase_if(printed, [](const std::string& status) {
      return status.starts_with('[') && status.find(" s] ") != std::string::npos;
    });
    EXPECT_TRUE(matches({line + 1, end}, printed)) << page << ": " << *line << '\n' << text;
    ++commands;
  }
  return commands;
}

TEST(Docs, TheMatcherCatchesAWrongLine) {
  const std::vector<std::string> shown{"a", "...", "d"};
  EXPECT_TRUE(matches(shown, lines_of("a\nb\nc\nd\n")));
  EXPECT_FALSE(matches(shown, lines_of("a\nb\nc\n")));
  EXPECT_FALSE(matches(shown, lines_of("x\nd\n")));
}

TEST(Docs, EveryCommandHasAnExampleAndEveryOptionIsDocumented) {
  const Shell shell;
  const std::string page = read_bytes(source_path("docs/commands.md"));
  for (const cli::Command& command : cli::all_commands()) {
    shell.expect("crossjoin " + command.name + " --help", 0,
                 "Example:\n  crossjoin " + command.name);
    for (const cli::Option& option : command.options) {
      EXPECT_NE(page.find(option.name), std::string::npos) << option.name;
    }
  }
  shell.expect("CROSSJOIN_KERNEL=portable crossjoin --version", 0, "kernel: portable");
}

TEST(LongDocs, CommandsPrintWhatTheDocsShow) {
  int commands = run_page(source_path("README.md"));
  for (const fs::path& page : fs::directory_iterator(source_path("docs"))) {
    if (page.extension() == ".md") commands += run_page(page);
  }
  EXPECT_GT(commands, 30);
}

}  // namespace
}  // namespace crossjoin
