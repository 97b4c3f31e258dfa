#include <fmt/core.h>

#include <array>

#include "cli/inputs.hpp"
#include "cli/source_code.hpp"
#include "cli/terminal.hpp"
#include "engine/notation/integers.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin::cli {
namespace {

std::vector<std::pair<BigInt, BigInt>> read_pairs(const Arguments& arguments) {
  std::vector<std::pair<BigInt, BigInt>> pairs;
  for (const std::string& text : arguments.all("--pair")) {
    const std::vector<BigInt> exponents = parse_integers(text);
    if (exponents.size() != 2) {
      throw InputError(fmt::format("--pair takes two exponents, as in 3,6, not {}", quote(text)));
    }
    pairs.emplace_back(exponents[0], exponents[1]);
  }
  return pairs;
}

// At a large order the products run to many megabytes, so they are printed straight from the flips.
void print_function(const Certificate& certificate) {
  std::vector<std::array<std::string, 2>> factors;
  for (unsigned i = 1; i < certificate.polynomial.degree(); ++i) {
    factors.push_back({fmt::format("*(x{}+1)", i), fmt::format("*x{}", i)});
  }
  print("F = " + to_string(Feedback(certificate.polynomial)));
  for (const std::string& flip : certificate.flips) {
    std::string product;
    for (std::size_t i = 0; i < flip.size(); ++i) product += factors[i][flip[i] == '1' ? 1 : 0];
    product.front() = '+';
    print(product);
  }
  print_line();
}

void print_text(const Certificate& certificate) {
  const unsigned order = certificate.polynomial.degree();
  print_line(fmt::format("Order {}, from {} with {} entries flipped", order,
                         to_string(certificate.polynomial), certificate.flips.size()));
  for (const Chord& chord : certificate.chords) {
    print_line(
        fmt::format("Chord: Z({}) = {}", chord.time.get_str(), chord.conjugate_time.get_str()));
  }
  print_function(certificate);
  print_line(fmt::format("Degree {}", certificate.degree));
  print_line(fmt::format(
      "Period 2^{} - 1{}{}", order, order <= 256 ? " = " + certificate.period.get_str() : "",
      certificate.primitivity_assumed ? ", assuming the polynomial is primitive" : ""));
  print_line("This register is close to linear, and no secure keystream.");
}

Exit run(const Context& context) {
  const Arguments& arguments = context.arguments;
  arguments.allow_one_of({"--pair", "--count"});
  arguments.allow_one_of({"--json", "--format"});
  const std::string name = arguments.text("--name", "nlfsr");
  require_identifier(name);
  const auto pairs = read_pairs(arguments);
  const unsigned count = arguments.number("--count", 1).value_or(1);
  const PrimitivePolynomial polynomial = read_primitive_polynomial(context);
  const Certificate certificate =
      pairs.empty() ? construct_independent_pairs(polynomial, count, context.control)
                    : construct_from_pairs(polynomial, pairs, context.control);
  if (context.json) {
    print_line(to_json(certificate));
  } else if (arguments.text("--format") == "c") {
    print(c_source(certificate, name));
  } else if (arguments.text("--format") == "verilog") {
    print(verilog_source(certificate, name));
  } else {
    print_text(certificate);
  }
  return Exit::success;
}

}  // namespace

Command construct_command() {
  return {"construct",
          "Build a full-period nonlinear register of large order",
          "crossjoin construct --poly x^31+x^3+1 --pair 3,6",
          {{"--poly", "P", "The primitive polynomial to start from", Option::required},
           {"--pair", "I,J", "Flip the chords through the times I and J. May be repeated",
            Option::repeated},
           {"--count", "M", "Find and apply M pairs, without any logarithm (default 1)"},
           {"--format",
            "FORMAT",
            "How to write the register (default text)",
            Option::optional,
            {"text", "c", "verilog"}},
           {"--name", "NAME", "The name in C or Verilog (default nlfsr)"},
           factors_option(),
           assume_primitive_option(),
           threads_option(),
           time_limit_option(),
           {"--json", "", "Print a certificate, which `check` and `generate` read"}},
          run};
}

}  // namespace crossjoin::cli
