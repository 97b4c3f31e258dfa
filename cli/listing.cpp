#include "cli/listing.hpp"

#include <unistd.h>

namespace crossjoin::cli {

Option format_option() {
  // In the order of ListFormat.
  return {"--format",
          "FORMAT",
          "How to write each function (default table)",
          Option::optional,
          {"table", "anf", "dubrova", "bits", "hex", "raw"}};
}

Option modified_option() {
  return {"--modified", "", "Give tables and bits in the form of period 2^n - 1"};
}

ListPrinter::ListPrinter(const Arguments& arguments)
    : format_(static_cast<ListFormat>(arguments.choice(format_option()))),
      modified_(arguments.has("--modified")) {
  if (format_ == ListFormat::raw && isatty(STDOUT_FILENO) != 0) {
    throw InputError("--format raw is binary: send it to a file or a pipe");
  }
}

std::uint64_t ListPrinter::keep_first(std::uint64_t most, unsigned order,
                                      std::string_view& text) const {
  std::uint64_t count = 0;
  std::size_t end = 0;
  for (; count < most && end < text.size(); ++count) {
    end = format_ == ListFormat::raw ? end + 8 * sequence_words(order) : text.find('\n', end) + 1;
  }
  text = text.substr(0, end);
  return count;
}

}  // namespace crossjoin::cli
