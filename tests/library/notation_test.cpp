#include "engine/notation/integers.hpp"
#include "engine/notation/print.hpp"
#include "engine/notation/text.hpp"
#include "tests/support/fixtures.hpp"

namespace crossjoin {
namespace {

std::string polynomial_error(const std::string& text) {
  return error_of<InputError>([&] { parse_polynomial(text); });
}

std::string function_error(unsigned order, const std::string& text) {
  return error_of<InputError>([&] { parse_feedback(order, text); });
}

std::string printed(const TruthTable& table, ListFormat format, bool modified = false) {
  std::string text;
  print_tables({table.order(), table.words()}, format, modified, text);
  return text;
}

TEST(Polynomials, EveryNotationMeansTheSame) {
  for (const char* text :
       {"x^6+x+1", " 1 + X + X ^ 6 ", "x**6+x^1+x^0", "x^{6}+x+1", "6,1,0", "0, 6, 1", "0x43",
        "0b1000011", "0o103", "koopman:21", "KOOPMAN:0x21", "xilinx:6,5", "scipy:6:1"}) {
    EXPECT_EQ(to_string(parse_polynomial(text)), "x^6+x+1") << text;
  }
  EXPECT_EQ(to_string(parse_polynomial("scipy:6:5")), "x^6+x^5+1");
  EXPECT_EQ(to_string(Feedback(parse_polynomial("x^31+x^3+1"))), "x0+x3");
}

TEST(Polynomials, AmbiguousOnesAreRefusedWithTheirReadings) {
  EXPECT_THAT(polynomial_error("1011"),
              testing::AllOf(HasSubstr("x^3+x+1"), HasSubstr("x^3+x^2+1")));
  EXPECT_THAT(polynomial_error("16,5,4,3"),
              testing::AllOf(HasSubstr("x^16+x^5+x^4+x^3+1"), HasSubstr("x^16+x^13+x^12+x^11+1")));
}

TEST(Polynomials, ErrorsNameTheCause) {
  EXPECT_THAT(polynomial_error("x^6+x+x+1"), HasSubstr("twice"));
  EXPECT_THAT(polynomial_error("x^6+x"), HasSubstr("reducible"));
  EXPECT_THAT(polynomial_error("0x42"), HasSubstr("koopman"));
  EXPECT_THAT(polynomial_error("x^1 2+1"), HasSubstr("did not expect"));
  EXPECT_THAT(polynomial_error("x^99999999999+x+1"), HasSubstr("limit"));
  EXPECT_THAT(polynomial_error("\x1b[2J"), HasSubstr("\\x1b"));
}

TEST(Functions, EveryNotationMeansTheSame) {
  for (const char* text :
       {"x0+x1+x2+x1*x2", "x_0 ^ x_1 ^ x_2 ^ x_1 x_2", "X2X1 ⊕ x0 ⊕ x1 ⊕ x2", "0,1,2,(1,2)",
        "[[0], [1], [2], [1, 2]]", "table:ee", "F = x0+x1+x2+x1*x2*x2+x3+x3"}) {
    EXPECT_EQ(to_string(parse_feedback(4, text)), "x0+x1+x2+x1*x2") << text;
  }
  EXPECT_EQ(to_string(parse_feedback(4, "x0+1+(x1+1)(1+x2)").table()), "ee");
}

TEST(Functions, SequencesReadInAnyRotation) {
  std::string bits = "0000100110101111";
  for (std::size_t turn = 0; turn < bits.size(); ++turn) {
    EXPECT_EQ(parse_feedback(4, "seq:" + bits).table(), de_bruijn_form(m_sequence(4)));
    std::ranges::rotate(bits, bits.begin() + 1);
  }
  EXPECT_EQ(parse_feedback(4, "seq:000100110101111").table(), m_sequence(4));
  EXPECT_EQ(printed(parse_feedback(5, "seq:0x077CB531").table(), ListFormat::hex), "077cb531\n");
}

TEST(Functions, ErrorsNameTheCause) {
  EXPECT_THAT(function_error(4, "x0+x4"), HasSubstr("x0 to x3"));
  EXPECT_THAT(function_error(4, "x^4+x+1"), HasSubstr("polynomial"));
  EXPECT_THAT(function_error(4, "table:123"), HasSubstr("2 hex digits"));
  EXPECT_THAT(function_error(4, "seq:0000100110101110"), HasSubstr("no de Bruijn sequence"));
  EXPECT_THAT(function_error(4, "0000100110101111"), HasSubstr("seq:"));
  EXPECT_THAT(function_error(4, std::string(1'000'000, '[')), HasSubstr("limit"));
}

TEST(Functions, SingularityLooksAtTheWholeCoefficientOfX0) {
  EXPECT_TRUE(parse_feedback(4, "x1+x2").is_singular());
  EXPECT_TRUE(parse_feedback(4, "x0+x0*x1").is_singular());
  EXPECT_FALSE(parse_feedback(4, "x0*x1+x0*(x1+1)").is_singular());
  EXPECT_FALSE(parse_feedback(4, "(x0+1)+x2").is_singular());
}

TEST(Functions, ParsingUndoesPrinting) {
  for (unsigned seed = 0; seed < 80; ++seed) {
    const unsigned order = 3 + seed % 10;
    const TruthTable table = random_de_bruijn(order, seed);
    const TruthTable modified = modified_form(table);
    const auto parsed = [&](const std::string& text) {
      return parse_feedback(order, text).table();
    };
    EXPECT_EQ(parsed("table:" + printed(table, ListFormat::table)), table);
    EXPECT_EQ(parsed("table:" + printed(table, ListFormat::table, true)), modified);
    EXPECT_EQ(parsed("seq:" + printed(table, ListFormat::bits)), table);
    EXPECT_EQ(parsed("seq:" + printed(table, ListFormat::bits, true)), modified);
    EXPECT_EQ(parsed("seq:0x" + printed(table, ListFormat::hex)), table);
    EXPECT_EQ(parsed(printed(table, ListFormat::dubrova)), modified);
    EXPECT_EQ(parsed(to_string(Feedback(table))), table);
    EXPECT_EQ(printed(table, ListFormat::anf), to_string(Feedback(modified)) + '\n');
    EXPECT_TRUE(to_sequence(table).starts_with(std::string(order, '0') + '1'));
  }
}

TEST(Integers, ReadsExpressionsWithinLimits) {
  EXPECT_EQ(parse_integer("127*2^25"), BigInt(127) << 25);
  EXPECT_EQ(parse_integer("(2^3^2 - 1) - 010"), 501);
  EXPECT_EQ(parse_integer("-3"), -3);
  for (const std::string& text : {std::string("2^2^2^99"), std::string(1000, '(')}) {
    EXPECT_THAT(error_of<InputError>([&] { parse_integer(text); }), HasSubstr("limit"));
  }
}

TEST(Text, ReadsTheSameHoweverItWasSaved) {
  const std::string windows = "4 x0+x1\r\n\r\n5\tx0+x2\r\n";
  std::string little;
  std::string big;
  for (const char letter : windows) {
    little += {letter, '\0'};
    big += {'\0', letter};
  }
  for (const std::string& bytes :
       {windows, "\xef\xbb\xbf" + windows, little, big, "\xff\xfe" + little, "\xfe\xff" + big,
        std::string("4 x0+x1\r\r5\tx0+x2\r")}) {
    EXPECT_EQ(decode_text(bytes), "4 x0+x1\n\n5\tx0+x2\n");
  }
}

}  // namespace
}  // namespace crossjoin
