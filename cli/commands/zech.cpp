#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/terminal.hpp"
#include "construct/zech.hpp"
#include "engine/notation/integers.hpp"
#include "engine/tables.hpp"

namespace crossjoin::cli {
namespace {

Exit run(const Context& context) {
  std::vector<BigInt> exponents;
  for (const std::string& text : context.arguments.all("J"))
    exponents.push_back(parse_integer(text));
  const PrimitivePolynomial polynomial = read_primitive_polynomial(context);
  if (exponents.empty()) {
    require_order("without a J, the whole table", polynomial.degree(), 2, max_table_order);
    for (unsigned j = 1; j + 1 < bit(polynomial.degree()); ++j) exponents.emplace_back(j);
  }
  // Each answer is printed as it comes, so that a stop or a refusal loses none.
  for_each_zech_logarithm(
      polynomial, exponents, context.control, [&](const BigInt& j, const BigInt& zech) {
        print_line(context.json
                       ? fmt::format(R"({{"j":"{}","zech":"{}"}})", j.get_str(), zech.get_str())
                       : fmt::format("Z({}) = {}", j.get_str(), zech.get_str()));
        if (polynomial.degree() > max_table_order) flush_output();
      });
  return Exit::success;
}

}  // namespace

Command zech_command() {
  return {"zech",
          "Compute Zech logarithms: the Z(j) for which 1 + a^j = a^Z(j)",
          "crossjoin zech --poly x^127+x+1 2^24 '127*2^25'",
          {{"J", "", "Exponents. With none, the whole table of a field up to order 20",
            Option::repeated},
           {"--poly", "P", "The primitive polynomial of which a is a root", Option::required},
           factors_option(),
           assume_primitive_option(),
           threads_option(),
           time_limit_option(),
           json_option()},
          run};
}

}  // namespace crossjoin::cli
