#include "cli/source_code.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <span>

#include "crossjoin/control.hpp"
#include "engine/bits.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin::cli {
namespace {

constexpr std::string_view c_template = R"({comment}
#include <stdint.h>

enum {{ {name}_order = {order}, {name}_words = {words}, {name}_flips = {flips} }};

/* x_i is bit i % 64 of word i / 64. The bits from x_{order} on must be 0. */
typedef struct {{
  uint64_t word[{name}_words];
}} {name}_state;

/* Returns x0, and steps the register. */
int {name}_step({name}_state *state) {{
  static const uint64_t taps[{name}_words] = {taps};
  /* Each holds the bits x1 ... x{last} of a flipped entry. */
  static const uint64_t flips[{name}_flips][{name}_words] = {{
{entries}  }};
  uint64_t *x = state->word;
  const int output = (int)(x[0] & 1);
  uint64_t feedback = 0;
  for (int i = 0; i < {name}_words; ++i) feedback ^= x[i] & taps[i];
  for (int shift = 32; shift > 0; shift /= 2) feedback ^= feedback >> shift;
  for (int i = 0; i < {name}_words; ++i) {{
    x[i] = x[i] >> 1 | (i + 1 < {name}_words ? x[i + 1] << 63 : 0);
  }}
  for (int flip = 0; flip < {name}_flips; ++flip) {{
    int i = 0;
    while (i < {name}_words && x[i] == flips[flip][i]) ++i;
    if (i == {name}_words) feedback ^= 1;
  }}
  x[{name}_words - 1] |= (feedback & 1) << {top};
  return output;
}}

#ifdef CROSSJOIN_MAIN
#include <stdio.h>
#include <stdlib.h>

/* Usage: PROGRAM BITS [STATE], where STATE is the bits x0 ... x{last}. */
int main(int argc, char **argv) {{
  const char *bits = argc > 2 ? argv[2] : "1";
  {name}_state state = {{{{0}}}};
  for (int i = 0; i < {name}_order && bits[i] != '\0'; ++i) {{
    state.word[i / 64] |= (uint64_t)(bits[i] == '1') << i % 64;
  }}
  for (long left = argc > 1 ? atol(argv[1]) : 64; left > 0; --left) {{
    putchar('0' + {name}_step(&state));
  }}
  putchar('\n');
  return 0;
}}
#endif
)";

// The module's name is an escaped identifier, which equals the plain one but may also be a keyword.
constexpr std::string_view verilog_template = R"({comment}
module \{name} (
    input wire clk,
    input wire load,  // On a rising edge, take the seed and do not step.
    input wire [{last}:0] seed,  // Bit i is x_i.
    output wire out  // x0
);
  reg [{last}:0] x;
  wire [{padded_last}:0] entry = {{{padding}'b0, x[{last}:1]}};
  wire [{last_flip}:0] flipped;
{entries}
  wire feedback = {taps} ^ (^flipped);
  assign out = x[0];
  always @(posedge clk) x <= load ? seed : {{feedback, x[{last}:1]}};
endmodule
)";

std::string comment(const Certificate& certificate) {
  return fmt::format(
      "/* A shift register of period 2^{} - 1{}, made by crossjoin from\n * {} with {} entries "
      "flipped.\n * It is close to linear, and no secure keystream. */",
      certificate.polynomial.degree(),
      certificate.primitivity_assumed ? " (primitivity assumed)" : "",
      to_string(certificate.polynomial), certificate.flips.size());
}

std::vector<std::uint64_t> pack(std::string_view bits, unsigned order) {
  std::vector<std::uint64_t> words(words_for(order));
  for (unsigned i = 0; i < bits.size(); ++i) words[i / 64] |= bits[i] == '1' ? bit(i % 64) : 0;
  return words;
}

// In braces, four to a line.
std::string word_list(const std::vector<std::uint64_t>& words, std::string_view prefix) {
  std::string list = "{";
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) list += i % 4 == 0 ? ",\n       " : ", ";
    list += fmt::format("{}{:016x}", prefix, words[i]);
  }
  return list + '}';
}

std::span<const unsigned> taps_of(const Polynomial& polynomial) {
  return std::span(polynomial.exponents()).first(polynomial.exponents().size() - 1);
}

}  // namespace

void require_identifier(const std::string& name) {
  const auto is_allowed = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_';
  };
  if (name.empty() || name.size() > 64 || is_decimal(name.substr(0, 1)) ||
      !std::ranges::all_of(name, is_allowed)) {
    throw InputError(fmt::format(
        "the name {} must be up to 64 letters, digits and underscores, and not start with a digit",
        quote(name)));
  }
}

std::string c_source(const Certificate& certificate, const std::string& name) {
  const unsigned order = certificate.polynomial.degree();
  std::string taps(order, '0');
  for (const unsigned tap : taps_of(certificate.polynomial)) taps[tap] = '1';
  std::string entries;
  for (const std::string& flip : certificate.flips) {
    entries += fmt::format("      {},\n", word_list(pack(flip, order), "0x"));
  }
  using fmt::arg;
  return fmt::format(c_template, arg("comment", comment(certificate)), arg("name", name),
                     arg("order", order), arg("last", order - 1), arg("top", (order - 1) % 64),
                     arg("words", words_for(order)), arg("flips", certificate.flips.size()),
                     arg("taps", word_list(pack(taps, order), "0x")), arg("entries", entries));
}

std::string verilog_source(const Certificate& certificate, const std::string& name) {
  const unsigned order = certificate.polynomial.degree();
  std::string entries;
  for (std::size_t i = 0; i < certificate.flips.size(); ++i) {
    std::vector<std::uint64_t> words = pack(certificate.flips[i], order);
    std::ranges::reverse(words);
    entries += fmt::format("  assign flipped[{}] = entry == {};\n", i, word_list(words, "64'h"));
  }
  const std::size_t padded = 64 * words_for(order);
  using fmt::arg;
  return fmt::format(
      verilog_template, arg("comment", comment(certificate)), arg("name", name),
      arg("last", order - 1), arg("padded_last", padded - 1), arg("padding", padded - order + 1),
      arg("last_flip", certificate.flips.size() - 1), arg("entries", entries),
      arg("taps", fmt::format("x[{}]", fmt::join(taps_of(certificate.polynomial), "] ^ x["))));
}

}  // namespace crossjoin::cli
