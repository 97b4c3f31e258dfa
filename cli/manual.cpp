#include "cli/manual.hpp"

#include <fmt/format.h>

namespace crossjoin::cli {
namespace {

constexpr std::string_view closing_sections = R"(.SH NOTATIONS
A register of order n maps (x0, ..., x(n\-1)) to (x1, ..., x(n\-1), F), and x0 is its output.
.TP
Polynomials
x\(ha6+x+1, 6,1,0, 0x43, 0b1000011, 0o103, koopman:21, xilinx:6,5 and scipy:6:1 all mean F = x0+x1.
.TP
Functions
x0+x1+x2+x1*x2, 0,1,2,(1,2), [[0],[1],[2],[1,2]], table:HEX, seq:BITS or seq:0xHEX.
.SH ENVIRONMENT
.TP
.B CROSSJOIN_KERNEL
Forces a kernel: portable, avx2 or avx512.
.SH EXIT STATUS
.TP
0
Done, and every check held.
.TP
1
A check failed.
.TP
2
Bad arguments or input, or a request past a stated limit.
.TP
3
Out of memory or disk, or another system failure.
.TP
4
Stopped at \-\-time\-limit. A signal gives 128 plus its number.
.SH SEE ALSO
The full manual is in share/doc/crossjoin, and the stored results are in share/crossjoin/results,
under the prefix of the installation.
)";

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text) {
    if (letter == '-') {
      escaped += "\\-";
    } else if (letter == '\'') {
      escaped += "\\(aq";
    } else if (letter == '^') {
      escaped += "\\(ha";
    } else {
      escaped += letter;
    }
  }
  return escaped;
}

}  // namespace

std::string describe(const Option& option) {
  if (option.choices.empty()) return option.help;
  return fmt::format("{}: {}", option.help, fmt::join(option.choices, ", "));
}

std::string manual_page(std::span<const Command> commands) {
  std::string page = fmt::format(
      ".TH CROSSJOIN 1 \"\" \"crossjoin {}\"\n.SH NAME\ncrossjoin \\- {}\n.SH SYNOPSIS\n"
      ".B crossjoin\n.I command\n.RI [ options ]\n.SH COMMANDS\n",
      CROSSJOIN_VERSION, program_summary);
  for (const Command& command : commands) {
    page += fmt::format(".SS {}\n{}.\n.PP\n.EX\n{}\n.EE\n", command.name, roff(command.summary),
                        roff(command.example));
    for (const Option& option : command.options) {
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.\n", roff(option.name),
                          roff(option.value), roff(describe(option)));
    }
  }
  return page.append(closing_sections);
}

std::string bash_completion(std::span<const Command> commands) {
  std::string names;
  std::string value_cases;
  std::string option_cases;
  for (const Command& command : commands) {
    names += command.name + ' ';
    std::string options;
    for (const Option& option : command.options) {
      if (!option.is_positional()) options += option.name + ' ';
      if (option.choices.empty()) continue;
      value_cases += fmt::format("    '{} {}') words='{}' ;;\n", command.name, option.name,
                                 fmt::join(option.choices, " "));
    }
    option_cases += fmt::format("    '{} '*) [[ $word == -* ]] && words='{}--help' ;;\n",
                                command.name, options);
  }
  return fmt::format(R"(_crossjoin() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=
  case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}}" in
{}{}  esac
  ((COMP_CWORD == 1)) && words='{}--help --version'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _crossjoin crossjoin
)",
                     value_cases, option_cases, names);
}

}  // namespace crossjoin::cli
