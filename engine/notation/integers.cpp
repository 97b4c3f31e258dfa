#include "engine/notation/integers.hpp"

#include <fmt/core.h>

#include "engine/notation/scanner.hpp"

namespace crossjoin {
namespace {

constexpr std::size_t max_bits = 1'000'000;
constexpr unsigned max_depth = 16;
constexpr unsigned max_operands = 100;

class IntegerReader {
 public:
  explicit IntegerReader(Scanner& in) : in_(in) {}

  BigInt read_sum(unsigned depth = 0) {
    BigInt sum = in_.accept("-") ? BigInt(-read_product(depth)) : read_product(depth);
    while (true) {
      if (in_.accept("+")) {
        sum += read_product(depth);
      } else if (in_.accept("-")) {
        sum -= read_product(depth);
      } else {
        return sum;
      }
    }
  }

 private:
  void require_bits(const BigInt& bits) const {
    if (bits > max_bits) in_.fail(fmt::format("it grows past the limit of {} bits", max_bits));
  }

  BigInt read_product(unsigned depth) {
    BigInt product = read_power(depth);
    while (in_.accept("*")) {
      product *= read_power(depth);
      require_bits(bit_length(product));
    }
    return product;
  }

  BigInt read_power(unsigned depth) {
    if (depth > max_depth) in_.fail(fmt::format("it nests past the limit of {} deep", max_depth));
    BigInt power = read_operand(depth);
    if (!in_.accept("^") && !in_.accept("**")) return power;
    const BigInt exponent = read_power(depth + 1);
    if (exponent < 0) in_.fail("a power is negative");
    require_bits(exponent * std::max<std::size_t>(bit_length(power) - 1, 1));
    mpz_pow_ui(power.get_mpz_t(), power.get_mpz_t(), exponent.get_ui());
    require_bits(bit_length(power));
    return power;
  }

  BigInt read_operand(unsigned depth) {
    if (++operands_ > max_operands) in_.fail(fmt::format("the limit is {} operands", max_operands));
    if (in_.accept("(")) {
      BigInt value = read_sum(depth + 1);
      in_.expect(")");
      return value;
    }
    const std::string_view digits = in_.digits();
    require_bits(digits.size() * 10 / 3);
    return BigInt(std::string(digits), 10);
  }

  Scanner& in_;
  unsigned operands_ = 0;
};

}  // namespace

BigInt parse_integer(std::string_view text) {
  Scanner in("number", text);
  BigInt value = IntegerReader(in).read_sum();
  in.expect_end();
  return value;
}

std::vector<BigInt> parse_integers(std::string_view text) {
  Scanner in("numbers", text);
  std::vector<BigInt> values;
  do {
    if (values.size() == max_operands)
      in.fail(fmt::format("the limit is {} numbers", max_operands));
    values.push_back(IntegerReader(in).read_sum());
  } while (in.accept(","));
  in.expect_end();
  return values;
}

}  // namespace crossjoin
