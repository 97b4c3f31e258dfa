#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/terminal.hpp"
#include "construct/factors.hpp"
#include "crossjoin/verify.hpp"
#include "engine/bits.hpp"
#include "engine/files.hpp"
#include "engine/notation/json.hpp"
#include "engine/notation/text.hpp"

namespace crossjoin::cli {
namespace {

struct Finding {
  unsigned order = 0;
  std::optional<BigInt> period{};
  bool maximal = false;
  std::string text{};

  [[nodiscard]] Json object() const {
    Json json{{"order", order},
              {"period", period ? Json(period->get_str()) : Json()},
              {"maximal", maximal}};
    if (!period) json["reason"] = text;
    return json;
  }
};

Finding simulate(const Feedback& feedback, const Control& control) {
  const unsigned order = feedback.order();
  try {
    const std::uint64_t period = simulate_period(feedback, control);
    const bool maximal = period >= bit(order) - 1;
    return {order, period, maximal,
            maximal ? fmt::format("period {} = 2^{}{}, maximal", period, order,
                                  period == bit(order) ? "" : " - 1")
                    : fmt::format("period {}, not maximal: 2^{} - 1 is {}", period, order,
                                  bit(order) - 1)};
  } catch (const CheckError& error) {
    return {order, std::nullopt, false, error.what()};
  }
}

Exit report(const Context& context, const Finding& finding, const Json& object) {
  if (context.json) print_line(object.dump());
  if (!finding.period) throw CheckError(finding.text);
  if (!context.json) print_line(finding.text);
  return exit_for(finding.maximal);
}

Feedback read_register(const Context& context) {
  if (!context.arguments.has("--poly")) return read_feedback(context, "F");
  Feedback linear(parse_polynomial(context.arguments.text("--poly")));
  echo_feedback(linear);
  return linear;
}

Exit check_function(const Context& context) {
  const Finding finding = simulate(read_register(context), context.control);
  return report(context, finding, finding.object());
}

// A line that cannot be read does not stop the lines after it.
Exit check_file(const Context& context) {
  const std::string path = context.arguments.text("--file");
  std::size_t lines = 0;
  std::size_t maximal = 0;
  std::size_t unreadable = 0;
  for_each_line(read_text_file(path), [&](std::size_t number, std::string_view line) {
    context.control.throw_if_stopped();
    ++lines;
    try {
      const Finding finding = simulate(parse_list_line(line), context.control);
      maximal += finding.maximal ? 1 : 0;
      if (context.json) {
        Json object = finding.object();
        object["line"] = number;
        print_line(object.dump());
      }
      if (finding.maximal) return;
      (context.json ? print_message
                    : print_line)(fmt::format("{}, line {}: {}", path, number, finding.text));
    } catch (const InputError& error) {
      print_message(fmt::format("{}, line {}: {}", path, number, error.what()));
      if (++unreadable == 100) throw InputError(path + ": giving up after 100 unreadable lines");
    }
  });
  if (lines == 0) throw InputError(path + " holds no function");
  if (!context.json)
    print_line(fmt::format("{} of {} functions have maximal period", maximal, lines));
  return unreadable != 0 ? Exit::bad_input : exit_for(maximal == lines);
}

Exit check_certificate_file(const Context& context) {
  Certificate certificate = read_certificate(context.arguments.text("--certificate"));
  const unsigned order = certificate.polynomial.degree();
  print_message("Polynomial " + describe(certificate.polynomial));
  // The checker proves whatever primes it is given, so the table may lend those left out.
  if (certificate.prime_factors.empty() && !certificate.primitivity_assumed) {
    certificate.prime_factors = known_factors(order).primes;
  }
  Finding finding{order, certificate.period, true,
                  fmt::format("period {}2^{} - 1, maximal, and degree {}: proved{}",
                              order <= 256 ? certificate.period.get_str() + " = " : "", order,
                              certificate.degree,
                              certificate.primitivity_assumed
                                  ? " if the polynomial is primitive, which is assumed"
                                  : "")};
  try {
    check_certificate(certificate, context.control);
  } catch (const CheckError& error) {
    finding = {order, std::nullopt, false,
               fmt::format("the certificate is rejected: {}", error.what())};
  }
  Json object = finding.object();
  if (finding.maximal)
    object["primitivity"] = certificate.primitivity_assumed ? "assumed" : "proved";
  return report(context, finding, object);
}

Exit run(const Context& context) {
  const Arguments& arguments = context.arguments;
  arguments.require_one_of({"F", "--poly", "--file", "--certificate"});
  arguments.require_with("--order", "F");
  if (arguments.has("--file")) return check_file(context);
  return arguments.has("--certificate") ? check_certificate_file(context) : check_function(context);
}

}  // namespace

Command check_command() {
  return {"check",
          "Find a register's period by simulation, or check a certificate",
          "crossjoin check --order 6 '0,1,2,(1,2)'",
          {{"F", "", "A function, of order up to 48"},
           order_option(Option::optional),
           {"--poly", "P", "Simulate this linear register"},
           {"--file", "FILE", "Check a list, with an order and a function on each line"},
           {"--certificate", "FILE", "Check what `construct --json` printed, of any order"},
           threads_option(),
           time_limit_option(),
           json_option()},
          run};
}

}  // namespace crossjoin::cli
