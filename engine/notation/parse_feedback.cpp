#include <fmt/core.h>

#include <algorithm>

#include "crossjoin/control.hpp"
#include "engine/notation/scanner.hpp"
#include "engine/tables.hpp"

namespace crossjoin {
namespace {

// Together these hold the parser under 100 MB.
constexpr std::size_t max_terms = 300'000;
constexpr std::size_t max_literals = 3'000'000;

class TermReader {
 public:
  explicit TermReader(Scanner& in) : in_(in) {}

  // x0+x1*x2+(x1+1)*x3
  std::vector<Term> read_sum() {
    if (in_.accept("f")) in_.expect("=");
    do {
      begin_term();
      bool is_zero = false;
      do {
        if (in_.at_digit()) {
          is_zero |= in_.number("constant", 1) == 0;
        } else {
          add(read_literal());
        }
      } while (in_.accept("*") || in_.accept("&") || in_.accept("·") || in_.at("x") || in_.at("("));
      if (is_zero) terms_.pop_back();
    } while (accept_plus());
    return finish();
  }

  // 0,1,(1,2)
  std::vector<Term> read_dubrova() {
    do {
      begin_term();
      if (in_.accept("(")) {
        read_indices(")");
      } else {
        add({read_index()});
      }
    } while (in_.accept(","));
    return finish();
  }

  // [[0],[1],[1,2]]
  std::vector<Term> read_lists() {
    in_.expect("[");
    do {
      begin_term();
      in_.expect("[");
      if (in_.at("[")) in_.fail("lists nest past the limit of 2 deep");
      if (!in_.accept("]")) read_indices("]");
    } while (in_.accept(","));
    in_.expect("]");
    return finish();
  }

 private:
  bool accept_plus() { return in_.accept("+") || in_.accept("^") || in_.accept("⊕"); }

  unsigned read_index() { return in_.number("variable index", max_order); }

  void read_indices(std::string_view closing) {
    do {
      add({read_index()});
    } while (in_.accept(","));
    in_.expect(closing);
  }

  unsigned read_variable() {
    if (!in_.accept("x")) in_.fail("expected a variable such as x1, or (x1+1)");
    in_.accept("_");
    const bool braced = in_.accept("{");
    if (!in_.at_digit()) {
      in_.fail("expected a variable's index (a function is x0+x1, where a polynomial is x^6+x+1)");
    }
    const unsigned variable = read_index();
    if (braced) in_.expect("}");
    return variable;
  }

  Literal read_literal() {
    if (!in_.accept("(")) return {read_variable()};
    const bool one_first = in_.accept("1");
    if (one_first && !accept_plus()) in_.fail("expected '+'");
    const unsigned variable = read_variable();
    if (!one_first && !(accept_plus() && in_.accept("1"))) {
      in_.fail("parentheses may only hold a variable plus 1");
    }
    in_.expect(")");
    return {variable, true};
  }

  void begin_term() {
    if (terms_.size() == max_terms) in_.fail(fmt::format("the limit is {} terms", max_terms));
    terms_.emplace_back();
  }

  void add(Literal literal) {
    if (++literals_ > max_literals) in_.fail(fmt::format("the limit is {} factors", max_literals));
    terms_.back().push_back(literal);
  }

  std::vector<Term> finish() {
    in_.expect_end();
    return std::move(terms_);
  }

  Scanner& in_;
  std::vector<Term> terms_;
  std::size_t literals_ = 0;
};

TruthTable read_table(unsigned order, Scanner& in) {
  TruthTable table(order);
  in.accept("0x");
  const std::string bits = in.rest_as_bits(4);
  if (bits.size() != std::max(4U, table.size()) || bits.find('1') < bits.size() - table.size()) {
    throw InputError(
        fmt::format("a table of order {} is {} entries in {} hex digits, but this has {} digits",
                    order, table.size(), (table.size() + 3) / 4, bits.size() / 4));
  }
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    if (bits[bits.size() - 1 - entry] == '1') table.flip(entry);
  }
  return table;
}

TruthTable read_sequence(unsigned order, Scanner& in) {
  TruthTable table(order);
  const unsigned states = 2 * table.size();
  const bool is_hex = in.accept("0x") || in.rest().size() == states / 4;
  const std::string bits = in.rest_as_bits(is_hex ? 4 : 1);
  if (bits.size() != states && bits.size() != states - 1) {
    throw InputError(fmt::format("a sequence of order {} has {} or {} bits, but this has {}", order,
                                 states, states - 1, bits.size()));
  }
  const auto bit_at = [&](std::size_t time) { return bits[time % bits.size()] == '1' ? 1U : 0U; };
  std::vector<bool> seen(states);
  unsigned state = 0;
  for (unsigned i = 0; i < order; ++i) state |= bit_at(i) << i;
  for (std::size_t time = 0; time < bits.size(); ++time) {
    if (seen[state]) {
      throw InputError(fmt::format(
          "this is no de Bruijn sequence: the {} bits from position {} come twice", order, time));
    }
    seen[state] = true;
    const unsigned next = bit_at(time + order);
    if (table[state >> 1] != ((state & 1) != next)) table.flip(state >> 1);
    state = state >> 1 | next << (order - 1);
  }
  return table;
}

}  // namespace

Feedback parse_feedback(unsigned order, std::string_view text) {
  Scanner in("function", text);
  if (in.accept("table:")) return Feedback(read_table(order, in));
  if (in.accept("seq:")) return Feedback(read_sequence(order, in));
  TermReader reader(in);
  if (in.at("[")) return {order, reader.read_lists()};
  if (text.find_first_of("xX") != std::string_view::npos) return {order, reader.read_sum()};
  if (is_decimal(in.rest()) && in.rest().size() > 1) {
    in.fail("write seq: before a sequence, or table: before a table");
  }
  if (!in.at_digit() && !in.at("(")) {
    in.fail("expected a form such as x0+x1*x2, 0,(1,2), [[0],[1,2]], table:HEX or seq:BITS");
  }
  return {order, reader.read_dubrova()};
}

}  // namespace crossjoin
