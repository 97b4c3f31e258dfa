#include "cli/inputs.hpp"

#include <fmt/core.h>

#include "cli/terminal.hpp"
#include "engine/files.hpp"
#include "engine/notation/integers.hpp"
#include "engine/tables.hpp"

namespace crossjoin::cli {
namespace {

std::string shortened(std::string text) {
  constexpr std::size_t longest = 300;
  if (text.size() > longest) text.replace(text.rfind('+', longest) + 1, std::string::npos, "...");
  return text;
}

PrimitivePolynomial accept(const Context& context, const Polynomial& polynomial) {
  const Arguments& arguments = context.arguments;
  PrimitivityOptions options{{}, arguments.has("--assume-primitive")};
  for (const std::string& list : arguments.all("--factors")) {
    for (BigInt& factor : parse_integers(list)) options.factors.push_back(std::move(factor));
  }
  try {
    return PrimitivePolynomial(polynomial, options, context.control);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}\nIt was read as {}", error.what(), describe(polynomial)));
  }
}

}  // namespace

Option poly_option() {
  return {"--poly", "P", "Start from this polynomial (default: the least primitive one)"};
}

Option from_option() {
  return {"--from", "F", "Start from this function"};
}

Option order_option(Option::Occurs occurs) {
  return {"--order", "N", "The order of the register", occurs};
}

Option factors_option() {
  return {"--factors", "P,Q,...", "Primes of 2^n - 1 that the built-in table lacks",
          Option::repeated};
}

Option assume_primitive_option() {
  return {"--assume-primitive", "", "Go on if the primes of 2^n - 1 are unknown"};
}

std::string describe(const Polynomial& polynomial) {
  std::string recurrence = fmt::format("s(t+{}) = s(t)", polynomial.degree());
  for (const unsigned exponent : polynomial.exponents()) {
    if (exponent != 0 && exponent != polynomial.degree()) {
      recurrence += fmt::format(" + s(t+{})", exponent);
    }
  }
  return fmt::format("{}, that is {}, or {}", shortened(to_string(polynomial)),
                     describe(Feedback(polynomial)), shortened(recurrence));
}

std::string describe(const Feedback& feedback) {
  return "F = " + shortened(to_string(feedback));
}

std::string describe(const TruthTable& start) {
  const std::optional<Polynomial> polynomial = as_polynomial(start);
  return polynomial ? describe(*polynomial) : describe(Feedback(start));
}

PrimitivePolynomial read_primitive_polynomial(const Context& context) {
  PrimitivePolynomial polynomial =
      accept(context, parse_polynomial(context.arguments.text("--poly")));
  print_message(fmt::format("Polynomial {}{}", describe(polynomial.polynomial()),
                            polynomial.is_assumed() ? "; irreducible, and assumed primitive" : ""));
  return polynomial;
}

TruthTable read_start(const Context& context, unsigned order, Starts allowed) {
  const Arguments& arguments = context.arguments;
  arguments.allow_one_of({"--poly", "--from"});
  if (arguments.has("--from")) return parse_feedback(order, arguments.text("--from")).table();
  if (!arguments.has("--poly")) return Feedback(default_polynomial(order)).table();
  const Polynomial polynomial = parse_polynomial(arguments.text("--poly"));
  if (polynomial.degree() != order) {
    throw InputError(
        fmt::format("the order is {}, but the polynomial has degree {}: it was read as {}", order,
                    polynomial.degree(), describe(polynomial)));
  }
  if (allowed == Starts::full_period) accept(context, polynomial);
  return Feedback(polynomial).table();
}

void echo_start(const Context& context, const TruthTable& start) {
  if (context.arguments.has("--poly") || context.arguments.has("--from")) {
    print_message(fmt::format("Order {} from {}", start.order(), describe(start)));
  }
}

void warn_if_level_is_empty(const TruthTable& start, std::optional<unsigned> k) {
  if (!k || (*k % 2 == first_level(start) && *k < start.size())) return;
  print_message(fmt::format("Level k = {} is empty: from this start, k is {} and below {}.", *k,
                            first_level(start) == 1 ? "odd" : "even", start.size()));
}

unsigned required_number(const Context& context, const std::string& name) {
  const std::optional<unsigned> number = context.arguments.number(name);
  if (!number) throw InputError(name + " is required");
  return *number;
}

void echo_feedback(const Feedback& feedback) {
  print_message(fmt::format("Order {}, {}", feedback.order(), describe(feedback)));
}

Feedback read_feedback(const Context& context, const std::string& name) {
  Feedback feedback =
      parse_feedback(required_number(context, "--order"), context.arguments.text(name));
  echo_feedback(feedback);
  return feedback;
}

TruthTable read_full_period_table(const Context& context, const std::string& name) {
  TruthTable table = read_feedback(context, name).table();
  require_full_period(table);
  return table;
}

Certificate read_certificate(const std::string& path) {
  const std::string text = read_text_file(path);
  try {
    return parse_certificate(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("cannot use the certificate {}: {}", path, error.what()));
  }
}

}  // namespace crossjoin::cli
