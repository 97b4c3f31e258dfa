#include "engine/notation/print.hpp"

#include <fmt/format.h>

#include "engine/kernels/kernels.hpp"

namespace crossjoin {
namespace {

// Writes the low digits of a word, highest first.
void append_digits(std::uint64_t word, unsigned bits, unsigned bits_per_digit, std::string& out) {
  const unsigned digits = (std::min(bits, 64U) + bits_per_digit - 1) / bits_per_digit;
  out.resize(out.size() + digits);
  char* place = out.data() + out.size();
  for (unsigned i = 0; i < digits; ++i, word >>= bits_per_digit) {
    *--place = "0123456789abcdef"[word & low_bits(bits_per_digit)];
  }
}

void append_table(unsigned order, std::span<const std::uint64_t> table, bool clear_entry_zero,
                  std::string& out) {
  for (std::size_t i = table.size(); i-- > 0;) {
    const std::uint64_t word = i == 0 && clear_entry_zero ? table[0] & ~bit(0) : table[i];
    append_digits(word, table_entries(order), 4, out);
  }
}

// Prints normal forms straight from their coefficients, in the order that Feedback gives its terms.
class NormalFormPrinter {
 public:
  NormalFormPrinter(unsigned order, ListFormat format) : order_(order), format_(format) {}

  void append(std::span<const std::uint64_t> table, std::string& out) {
    coefficients_.assign(table.begin(), table.end());
    coefficients_[0] &= ~bit(0);
    moebius_transform(order_, coefficients_);
    make_room(monomials_, table_entries(order_));
    const std::span monomials(monomials_.data(),
                              kernels().set_bits(coefficients_, monomials_.data()));
    std::ranges::sort(monomials, [](unsigned left, unsigned right) {
      const unsigned first_difference = (left ^ right) & -(left ^ right);
      return count_bits(left) != count_bits(right) ? count_bits(left) < count_bits(right)
                                                   : (left & first_difference) != 0;
    });
    out += format_ == ListFormat::anf ? "x0" : "0";
    for (const unsigned monomial : monomials) append_monomial(monomial, out);
  }

 private:
  void append_monomial(unsigned monomial, std::string& out) const {
    const bool is_anf = format_ == ListFormat::anf;
    const bool in_brackets = !is_anf && !std::has_single_bit(monomial);
    for (unsigned rest = monomial; rest != 0; rest &= rest - 1) {
      if (is_anf) {
        out += rest == monomial ? '+' : '*';
        out += 'x';
      } else {
        out += ',';
        if (in_brackets && rest == monomial) out += '(';
      }
      const unsigned variable = lowest_bit(rest) + 1;
      if (variable >= 10) out += static_cast<char>('0' + variable / 10);
      out += static_cast<char>('0' + variable % 10);
    }
    if (in_brackets) out += ')';
  }

  unsigned order_;
  ListFormat format_;
  std::vector<std::uint64_t> coefficients_;
  std::vector<std::uint32_t> monomials_;
};

void print_sequences(const TableBatch& tables, ListFormat format, bool modified, std::string& out) {
  std::vector<std::uint64_t> words;
  pack_sequences(tables, words);
  if (format == ListFormat::raw) {
    out.append(reinterpret_cast<const char*>(words.data()), words.size() * sizeof words[0]);
    return;
  }
  const bool as_bits = format == ListFormat::bits;
  const std::size_t length = sequence_words(tables.order);
  for (std::size_t i = 0; i < words.size(); ++i) {
    const unsigned dropped = as_bits && modified && i % length == 0 ? 1 : 0;
    const unsigned bits = std::min(bit<unsigned>(tables.order), 64U) - dropped;
    append_digits(words[i], bits, as_bits ? 1 : 4, out);
    if ((i + 1) % length == 0) out += '\n';
  }
}

}  // namespace

void pack_sequences(const TableBatch& tables, std::vector<std::uint64_t>& sequences) {
  const unsigned order = tables.order;
  sequences.resize(tables.size() * sequence_words(order));
  if (order <= max_word_sequence_order) {
    kernels().sequences(order, tables.words, sequences.data());
    return;
  }
  auto out = sequences.begin();
  for (std::size_t i = 0; i < tables.size(); ++i) {
    const std::span<const std::uint64_t> table = tables[i];
    std::uint64_t state = 0;
    for (std::size_t word = 0; word < sequence_words(order); ++word) {
      std::uint64_t bits = 0;
      for (int time = 0; time < 64; ++time) {
        const std::uint64_t entry = state >> 1;
        bits = bits << 1 | (state & 1);
        state = entry | ((state ^ table[entry / 64] >> entry % 64) & 1) << (order - 1);
      }
      *out++ = bits;
    }
  }
}

void print_tables(const TableBatch& tables, ListFormat format, bool modified, std::string& out) {
  if (format == ListFormat::bits || format == ListFormat::hex || format == ListFormat::raw) {
    print_sequences(tables, format, modified, out);
    return;
  }
  NormalFormPrinter normal_forms(tables.order, format);
  for (std::size_t i = 0, count = tables.size(); i < count; ++i) {
    if (format == ListFormat::table) {
      append_table(tables.order, tables[i], modified, out);
    } else {
      normal_forms.append(tables[i], out);
    }
    out += '\n';
  }
}

std::string to_string(const TruthTable& table) {
  std::string text;
  append_table(table.order(), table.words(), false, text);
  return text;
}

std::string to_sequence(const TruthTable& table) {
  require_full_period(table);
  std::string text;
  print_sequences({table.order(), de_bruijn_form(table).words()}, ListFormat::bits, !table[0],
                  text);
  text.pop_back();
  return text;
}

std::string to_string(const Polynomial& polynomial) {
  std::string text;
  const std::vector<unsigned>& exponents = polynomial.exponents();
  for (std::size_t i = exponents.size() - 1; i > 0; --i) {
    text += exponents[i] == 1 ? "x+" : fmt::format("x^{}+", exponents[i]);
  }
  return text + '1';
}

std::string to_string(const Feedback& feedback) {
  std::string text;
  for (const Term& term : feedback.terms()) {
    if (!text.empty()) text += '+';
    if (term.empty()) text += '1';
    for (const Literal& literal : term) {
      if (&literal != term.data()) text += '*';
      text += literal.negated ? "(x" : "x";
      text += fmt::format_int(literal.variable).c_str();
      if (literal.negated) text += "+1)";
    }
  }
  // A bare 0 or 1 would read as x0 or x1, in Dubrova's notation.
  if (text.empty()) return "0*x0";
  return text == "1" ? "1+0*x0" : text;
}

}  // namespace crossjoin
