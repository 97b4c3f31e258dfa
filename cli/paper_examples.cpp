#include "cli/paper_examples.hpp"

#include <fmt/format.h>

#include "cli/inputs.hpp"
#include "cli/terminal.hpp"
#include "cli/text_table.hpp"
#include "construct/crossings.hpp"
#include "crossjoin/verify.hpp"

namespace crossjoin::cli {
namespace {

using Pair = std::pair<BigInt, BigInt>;

class Claims {
 public:
  void add(const std::string& claim, const std::string& computed, const std::string& in_paper) {
    rows_.push_back({claim, computed, in_paper, computed == in_paper ? "ok" : "MISMATCH"});
    held_ &= computed == in_paper;
  }
  [[nodiscard]] bool print_all() const {
    print(format_table(rows_, "llll"));
    return held_;
  }

 private:
  std::vector<TextRow> rows_{{"claim", "computed", "in the paper", "verdict"}};
  bool held_ = true;
};

// Which variables of the entry are 1.
std::string ones_of(const std::string& flip) {
  std::vector<std::string> ones;
  for (std::size_t i = 0; i < flip.size(); ++i) {
    if (flip[i] == '1') ones.push_back(fmt::format("x{}", i + 1));
  }
  return fmt::format("{}", fmt::join(ones, ", "));
}

// Such as 127*2^24, or 63*2^121+1.
std::string factored(const BigInt& number) {
  if (number < 256) return number.get_str();
  const BigInt even = number - number % 2;
  const mp_bitcnt_t twos = mpz_scan1(even.get_mpz_t(), 0);
  const BigInt odd = even >> twos;
  return fmt::format("{}2^{}{}", odd == 1 ? "" : odd.get_str() + '*', twos,
                     even == number ? "" : "+1");
}

std::size_t count_full_period_subsets(const std::vector<Chord>& chords) {
  const CrossingMatrix crossings(chords);
  std::size_t count = 0;
  for (std::size_t subset = 1; subset >> chords.size() / 2 == 0; ++subset) {
    Bitset flipped(chords.size());
    for (std::size_t i = 0; i < chords.size(); ++i) flipped[i] = (subset >> i / 2 & 1) != 0;
    count += crossings.cycles_after(flipped) == 1 ? 1U : 0U;
  }
  return count;
}

}  // namespace

bool reproduce_order_31(const Control& control) {
  const PrimitivePolynomial polynomial(parse_polynomial("x^31+x^3+1"));
  const Certificate certificate =
      construct_from_pairs(polynomial, std::vector<Pair>{{3, 6}}, control);
  check_certificate(certificate, control);
  print_line(describe(polynomial.polynomial()));
  Claims claims;
  claims.add("Z(3)", certificate.chords[0].conjugate_time.get_str(), "31");
  claims.add("Z(6)", certificate.chords[1].conjugate_time.get_str(), "62");
  claims.add("ones of state A, at time 3", ones_of(certificate.flips[0]), "x28");
  claims.add("ones of state B, at time 6", ones_of(certificate.flips[1]), "x25");
  claims.add("degree", std::to_string(certificate.degree), "29");
  claims.add("period, by certificate", certificate.period.get_str(), "2147483647");
  claims.add("period, by simulation",
             std::to_string(simulate_period(to_feedback(certificate), control)), "2147483647");
  return claims.print_all();
}

bool reproduce_order_127(const Control& control) {
  const PrimitivePolynomial polynomial(parse_polynomial("x^127+x+1"));
  print_line(describe(polynomial.polynomial()));
  std::vector<TextRow> rows{{"pair", "j", "j'", "Z(j)", "Z(j')", "cycles", "degree", "verdict"}};
  std::vector<Chord> family;
  std::vector<std::string> failing;
  bool held = true;
  for (unsigned i = 0; i < 16; ++i) {
    const std::vector<BigInt> j{BigInt(1) << 8 * i, BigInt(2) << 8 * i};
    const std::vector<BigInt> z = zech_logarithms(polynomial, j, control);
    family.insert(family.end(), {{j[0], z[0]}, {j[1], z[1]}});
    const std::size_t cycles = CrossingMatrix(std::span(family).last(2)).cycles_after_all();
    TextRow& row =
        rows.emplace_back(TextRow{fmt::format("c_{}", i), factored(j[0]), factored(j[1]),
                                  factored(z[0]), factored(z[1]), std::to_string(cycles)});
    if (cycles != 1) {
      failing.push_back(row[0]);
      row.insert(row.end(), {"-", "not a cross-join pair"});
      continue;
    }
    const Certificate certificate =
        construct_from_pairs(polynomial, std::vector<Pair>{{j[0], j[1]}}, control);
    check_certificate(certificate, control);
    held &= certificate.degree == 125;
    row.insert(row.end(),
               {std::to_string(certificate.degree), certificate.degree == 125 ? "ok" : "MISMATCH"});
  }
  print(format_table(rows, "lrrrrrrl"));
  const std::size_t registers = count_full_period_subsets(family);
  print_line(fmt::format(
      "Correction 1: the last term of c_3 is {}, where the paper prints 127*2^127.\n"
      "Correction 2: {} is not a cross-join pair: its last term wraps mod 2^127 - 1, so its chords "
      "nest.\nThe family gives {} = 2^{} - 1 registers, not the paper's 2^16 - 1.",
      factored(family[7].conjugate_time), fmt::join(failing, ", "), registers,
      16 - failing.size()));
  return held && failing == std::vector<std::string>{"c_15"} && registers + 1 == 1U << 15;
}

}  // namespace crossjoin::cli
