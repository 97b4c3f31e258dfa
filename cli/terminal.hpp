// Data goes to standard output. Messages and progress go to standard error.
#pragma once

#include <string_view>

namespace crossjoin::cli {

/// These throw SystemError if the output cannot be written.
void print(std::string_view bytes);
void print_line(std::string_view line = "");
void flush_output();

void print_message(std::string_view message);

/// On a terminal, a line that the next one replaces. In a log, a plain line.
void print_status(std::string_view status);
void clear_status();
bool status_is_live();

/// Drops all output from here on. MPI ranks other than the first do this.
void mute_output();

}  // namespace crossjoin::cli
