// Enumerates order 5 through a callback, then constructs a register and proves its period.
#include <crossjoin/construct.hpp>
#include <crossjoin/enumerate.hpp>
#include <crossjoin/verify.hpp>
#include <iostream>

int main() try {
  using namespace crossjoin;

  const TruthTable start = Feedback(parse_polynomial("x^5+x^2+1")).table();
  unsigned functions = 0;
  for_each_function(start, std::nullopt, [&](const TruthTable& table) {
    if (++functions <= 3) std::cout << to_sequence(table) << '\n';
    return true;
  });
  std::cout << functions << " sequences, of " << de_bruijn_count(5) << " expected\n";

  const PrimitivePolynomial polynomial(parse_polynomial("x^89+x^38+1"));
  const Certificate certificate = construct_independent_pairs(polynomial, 10);
  check_certificate(certificate);
  std::cout << "degree " << certificate.degree << ", period " << certificate.period << '\n';
} catch (const crossjoin::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
