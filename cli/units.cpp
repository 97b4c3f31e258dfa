#include "cli/units.hpp"

#include <fmt/core.h>

#include <cmath>

#include "crossjoin/control.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin::cli {
namespace {

double read_decimal(Scanner& in) {
  std::string text(in.digits());
  if (in.accept(".")) text.append(".").append(in.digits());
  if (text.size() > 20) in.fail("the number is too long");
  return std::stod(text);
}

// Passes over one of the spellings, longest first.
bool accept_any(Scanner& in, std::initializer_list<std::string_view> spellings) {
  for (const std::string_view spelling : spellings) {
    if (in.accept(spelling)) return true;
  }
  return false;
}

double read_time_unit(Scanner& in) {
  if (in.accept("ms")) return 0.001;
  if (accept_any(in, {"seconds", "second", "sec", "s"})) return 1;
  if (accept_any(in, {"minutes", "minute", "min", "m"})) return 60;
  if (accept_any(in, {"hours", "hour", "h"})) return 3600;
  if (accept_any(in, {"days", "day", "d"})) return 86400;
  in.fail("expected a unit: s, m, h or d");
}

}  // namespace

std::uint64_t parse_size(std::string_view text) {
  Scanner in("size", text);
  double bytes = read_decimal(in);
  int shift = 0;
  for (const char* prefix : {"k", "m", "g", "t"}) {
    shift += 10;
    if (!in.accept(prefix)) continue;
    bytes = std::ldexp(bytes, shift);
    break;
  }
  accept_any(in, {"ib", "b"});
  in.expect_end();
  if (bytes < 1 || bytes > 0x1p60) in.fail("expected a size such as 512M or 4G");
  return static_cast<std::uint64_t>(bytes);
}

double parse_seconds(std::string_view text) {
  Scanner in("time", text);
  double seconds = read_decimal(in);
  if (in.accept(":")) {
    seconds = 60 * seconds + read_decimal(in);
    if (!in.accept(":")) in.fail("expected hours:minutes:seconds");
    seconds = 60 * seconds + read_decimal(in);
  } else if (!in.at_end()) {
    seconds *= read_time_unit(in);
    while (in.at_digit()) {
      const double amount = read_decimal(in);
      seconds += amount * read_time_unit(in);
    }
  }
  in.expect_end();
  if (seconds <= 0) in.fail("the limit must be above 0");
  return seconds;
}

std::pair<unsigned, unsigned> parse_range(std::string_view subject, std::string_view text) {
  constexpr unsigned most = 1'000'000;
  Scanner in(subject, text);
  const unsigned first = in.number("number", most);
  const unsigned last = in.accept("..") ? in.number("number", most) : first;
  if (!in.at_end() || last < first) in.fail("expected a number such as 6, or a range such as 4..6");
  return {first, last};
}

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  if (seconds < 2 * 86400) return fmt::format("{:.1f} h", seconds / 3600);
  return fmt::format("{:.0f} days", seconds / 86400);
}

std::string rounded_text(double number) {
  for (const char* unit : {"", " thousand", " million", " billion"}) {
    if (number < 999.5) return fmt::format("{:.3g}{}", number, unit);
    number /= 1000;
  }
  return fmt::format("{:.3g} trillion", number);
}

}  // namespace crossjoin::cli
