// Facts about truth tables that need no chords.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "crossjoin/registers.hpp"
#include "engine/bits.hpp"

namespace crossjoin {

constexpr unsigned table_entries(unsigned order) {
  return 1U << (order - 1);
}

constexpr std::size_t table_words(unsigned order) {
  return words_for(table_entries(order));
}

/// The length of a table as digests see it.
constexpr std::size_t table_bytes(unsigned order) {
  return std::max(1U, table_entries(order) / 8);
}

/// The highest order whose table is one word.
inline constexpr unsigned max_word_order = 7;

/// Tables of one order, end to end. Listings pass these around to spare an allocation for each.
struct TableBatch {
  unsigned order;
  std::span<const std::uint64_t> words;

  [[nodiscard]] std::size_t size() const { return words.size() / table_words(order); }
  std::span<const std::uint64_t> operator[](std::size_t index) const {
    return words.subspan(index * table_words(order), table_words(order));
  }
};

/// Throws InputError, saying what `subject` takes, unless least <= order <= most.
void require_order(std::string_view subject, unsigned order, unsigned least, unsigned most);

/// The state after `state`. Bit i of a state is x_i.
inline unsigned next_state(const TruthTable& table, unsigned state) {
  const unsigned feedback = (state & 1) ^ static_cast<unsigned>(table[state >> 1]);
  return state >> 1 | feedback << (table.order() - 1);
}

/// The length of the cycle through (1, 0, ..., 0).
unsigned cycle_length(const TruthTable& table);

TruthTable de_bruijn_form(TruthTable table);
TruthTable modified_form(TruthTable table);

/// Whether the de Bruijn form has period 2^n.
bool has_full_period(const TruthTable& table);
void require_full_period(const TruthTable& table);

/// The level that a full-period start is in itself: 1 in modified form, 0 in de Bruijn form.
inline unsigned first_level(const TruthTable& start) {
  return start[0] ? 0 : 1;
}

/// Turns a table into the coefficients of its algebraic normal form, or back. Coefficient u belongs
/// to the product of the x(i+1) for the bits i of u.
inline std::uint64_t moebius_word(unsigned order, std::uint64_t word) {
  for (unsigned i = 0; i < 6; ++i) word ^= (word & index_bit_clear[i]) << bit(i);
  return word & low_bits(table_entries(order));
}
void moebius_transform(unsigned order, std::span<std::uint64_t> words);

/// The polynomial of the table, if it is linear.
std::optional<Polynomial> as_polynomial(const TruthTable& table);

/// The polynomial whose coefficients are the bits of a word.
Polynomial polynomial_from_bits(std::uint64_t coefficients);

}  // namespace crossjoin
