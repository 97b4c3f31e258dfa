// Reversed and implied taps are the commonest mistake with LFSR tools. So a text that could mean
// several polynomials is refused with its readings, and never guessed at.
#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "crossjoin/control.hpp"
#include "crossjoin/registers.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {
namespace {

Polynomial from_bits(std::string_view highest_first) {
  std::vector<unsigned> exponents;
  for (unsigned i = 0; i < highest_first.size(); ++i) {
    if (highest_first[highest_first.size() - 1 - i] == '1') exponents.push_back(i);
  }
  return Polynomial(std::move(exponents));
}

Polynomial read_sum(Scanner& in) {
  std::vector<unsigned> exponents;
  do {
    if (exponents.size() > max_order) in.fail("there are too many terms");
    if (in.accept("1")) {
      exponents.push_back(0);
      continue;
    }
    if (!in.accept("x")) in.fail("expected a term such as x^6, x or 1");
    const bool has_power = in.accept("^") || in.accept("**");
    const bool braced = has_power && in.accept("{");
    exponents.push_back(has_power ? in.number("exponent", max_order) : 1);
    if (braced) in.expect("}");
  } while (in.accept("+"));
  in.expect_end();
  return Polynomial(std::move(exponents));
}

Polynomial read_xilinx(Scanner& in) {
  std::vector<unsigned> taps = in.numbers("tap", max_order);
  in.expect_end();
  if (std::ranges::count(taps, 0U) != 0) in.fail("xilinx taps count from 1, but there is a 0");
  const unsigned order = std::ranges::max(taps);
  for (unsigned& tap : taps) tap = order - tap;
  taps.push_back(order);
  return Polynomial(std::move(taps));
}

Polynomial read_scipy(Scanner& in) {
  const unsigned order = in.number("order", max_order);
  in.expect(":");
  std::vector<unsigned> taps = in.numbers("tap", std::max(order, 1U) - 1);
  in.expect_end();
  taps.insert(taps.end(), {0, order});
  return Polynomial(std::move(taps));
}

// The notations that say what they are. Returns nothing for bare numbers.
std::optional<Polynomial> read_marked(Scanner& in) {
  if (in.accept("koopman:")) {
    in.accept("0x");
    return from_bits(in.rest_as_bits(4) + '1');
  }
  if (in.accept("xilinx:")) return read_xilinx(in);
  if (in.accept("scipy:")) return read_scipy(in);
  for (const auto& [prefix, bits_per_digit] : {std::pair{"0x", 4U}, {"0o", 3U}, {"0b", 1U}}) {
    if (!in.accept(prefix)) continue;
    const std::string bits = in.rest_as_bits(bits_per_digit);
    if (bits.back() == '0') {
      in.fail(
          "it has no constant term, so it is reducible (if that term is implied, write "
          "koopman:HEX)");
    }
    return from_bits(bits);
  }
  if (in.rest().find_first_of("xX") != std::string_view::npos) return read_sum(in);
  return std::nullopt;
}

std::optional<Polynomial> read_unambiguous(std::string_view text) {
  Scanner in("polynomial", text);
  if (auto polynomial = read_marked(in)) return polynomial;
  if (is_decimal(in.rest())) return std::nullopt;
  if (!in.at_digit()) in.fail("expected a form such as x^6+x+1, 6,1,0 or 0x43");
  std::vector<unsigned> exponents = in.numbers("exponent", max_order);
  in.expect_end();
  if (std::ranges::count(exponents, 0U) == 0) return std::nullopt;
  return Polynomial(std::move(exponents));
}

std::vector<std::string> spellings(const std::string& text) {
  if (is_binary(text)) {
    return {"0b" + text, "0b" + std::string(text.rbegin(), text.rend()), "0b1" + text,
            "0b" + text + "1"};
  }
  if (is_decimal(text)) return {"0x" + text, "0o" + text, "koopman:" + text};
  return {text + ",0", "xilinx:" + text};
}

}  // namespace

Polynomial parse_polynomial(std::string_view text) {
  if (auto polynomial = read_unambiguous(text)) return *polynomial;
  const std::string message =
      fmt::format("the polynomial {} is ambiguous; write one of", quote(text));
  std::string readings;
  for (const std::string& spelling : spellings(std::string(trim(text)))) {
    if (spelling.size() > 200) continue;
    try {
      if (const auto reading = read_unambiguous(spelling)) {
        readings += fmt::format("\n  {} for {}", spelling, to_string(*reading));
      }
    } catch (const InputError&) {
      // A spelling that is no polynomial is no reading.
    }
  }
  throw InputError(message + (readings.empty() ? " the forms x^6+x+1, 6,1,0 or 0x43" : readings));
}

}  // namespace crossjoin
