// Registers, and three ways to hold one.
//
// A register of order n maps (x0, ..., x(n-1)) to (x1, ..., x(n-1), F); x0 is the output. It is
// non-singular exactly when F = x0 + f(x1, ..., x(n-1)) over GF(2).
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace crossjoin {

/// The highest order of a polynomial or a feedback function.
inline constexpr unsigned max_order = 250'000;

/// The highest order of a truth table.
inline constexpr unsigned max_table_order = 20;

/// x^n + c(n-1) x^(n-1) + ... + c1 x + 1, which stands for F = x0 + c1 x1 + ... + c(n-1) x(n-1).
class Polynomial {
 public:
  /// Takes the exponents in any order. They must include 0, and the degree must be at least 2.
  explicit Polynomial(std::vector<unsigned> exponents);

  [[nodiscard]] unsigned degree() const { return exponents_.back(); }
  /// In rising order, from 0 to the degree.
  [[nodiscard]] const std::vector<unsigned>& exponents() const { return exponents_; }
  bool operator==(const Polynomial&) const = default;

 private:
  std::vector<unsigned> exponents_;
};

/// The 2^(n-1) values of f. Entry u = x1 + 2 x2 + 4 x3 + ... is bit u % 64 of word u / 64.
/// A full-period table is in de Bruijn form if entry 0 is set, and in modified form if not.
class TruthTable {
 public:
  /// The table of F = x0.
  explicit TruthTable(unsigned order);
  TruthTable(unsigned order, std::span<const std::uint64_t> words);

  [[nodiscard]] unsigned order() const { return order_; }
  [[nodiscard]] unsigned size() const { return 1U << (order_ - 1); }
  [[nodiscard]] std::span<const std::uint64_t> words() const { return words_; }
  bool operator[](unsigned entry) const { return (words_[entry / 64] >> (entry % 64) & 1) != 0; }
  void flip(unsigned entry) { words_[entry / 64] ^= std::uint64_t{1} << (entry % 64); }
  bool operator==(const TruthTable&) const = default;

 private:
  unsigned order_;
  std::vector<std::uint64_t> words_;
};

/// x_i, or x_i + 1 if negated.
struct Literal {
  unsigned variable = 0;
  bool negated = false;
  auto operator<=>(const Literal&) const = default;
};

/// A product of literals. The empty product is 1.
using Term = std::vector<Literal>;

/// Any feedback function F, singular or not, as a sum of terms.
class Feedback {
 public:
  /// Sorts the terms, and cancels equal ones.
  Feedback(unsigned order, std::vector<Term> terms);
  explicit Feedback(const Polynomial& polynomial);
  /// The algebraic normal form of the table as it stands, entry 0 included.
  explicit Feedback(const TruthTable& table);

  [[nodiscard]] unsigned order() const { return order_; }
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] bool is_singular() const;
  /// Throws InputError if F is singular, or its order is above max_table_order.
  [[nodiscard]] TruthTable table() const;
  bool operator==(const Feedback&) const = default;

 private:
  unsigned order_;
  std::vector<Term> terms_;
};

/// Reads `x^6+x+1`, `6,1,0`, `0x43`, `0b1000011`, `0o103`, `koopman:21`, `xilinx:6,5`, `scipy:6:1`.
Polynomial parse_polynomial(std::string_view text);

/// Reads `x0+x1+x1*(x2+1)`, `0,1,(1,2)`, `[[0],[1],[1,2]]`, `table:HEX`, `seq:BITS`, `seq:0xHEX`.
Feedback parse_feedback(unsigned order, std::string_view text);

std::string to_string(const Polynomial& polynomial);  ///< As `x^6+x+1`.
std::string to_string(const Feedback& feedback);      ///< As `x0+x1+x1*(x2+1)`.
std::string to_string(const TruthTable& table);       ///< As hex of fixed width, entry 0 last.

/// One period of a full-period register's output, starting with its longest run of zeros.
std::string to_sequence(const TruthTable& table);

}  // namespace crossjoin
