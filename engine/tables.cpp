#include "engine/tables.hpp"

#include <fmt/core.h>

#include "crossjoin/control.hpp"

namespace crossjoin {

void require_order(std::string_view subject, unsigned order, unsigned least, unsigned most) {
  if (order < least || order > most) {
    throw InputError(fmt::format("{} takes orders {} to {}, not {}", subject, least, most, order));
  }
}

TruthTable::TruthTable(unsigned order) : order_(order) {
  require_order("a truth table", order, 2, max_table_order);
  words_.resize(table_words(order));
}

TruthTable::TruthTable(unsigned order, std::span<const std::uint64_t> words) : TruthTable(order) {
  if (words.size() != words_.size() || (words[0] & ~low_bits(size())) != 0) {
    throw InputError(fmt::format("a table of order {} has exactly {} entries", order, size()));
  }
  std::ranges::copy(words, words_.begin());
}

unsigned cycle_length(const TruthTable& table) {
  unsigned length = 1;
  for (unsigned state = next_state(table, 1); state != 1; state = next_state(table, state)) {
    ++length;
  }
  return length;
}

TruthTable de_bruijn_form(TruthTable table) {
  if (!table[0]) table.flip(0);
  return table;
}

TruthTable modified_form(TruthTable table) {
  if (table[0]) table.flip(0);
  return table;
}

bool has_full_period(const TruthTable& table) {
  return cycle_length(de_bruijn_form(table)) == 2 * table.size();
}

void require_full_period(const TruthTable& table) {
  if (has_full_period(table)) return;
  const unsigned length = cycle_length(table);
  if (length == 2 * table.size() - 1) {
    throw InputError(
        "the function's cycle leaves out the all-ones state, so it is in neither de Bruijn nor "
        "modified form; complement its variables and its value");
  }
  throw InputError(
      fmt::format("the function does not have full period: its cycle through (1, 0, ..., 0) has "
                  "{} of the {} states",
                  length, 2 * table.size()));
}

void moebius_transform(unsigned order, std::span<std::uint64_t> words) {
  for (std::uint64_t& word : words) word = moebius_word(order, word);
  for (std::size_t stride = 1; stride < words.size(); stride *= 2) {
    for (std::size_t i = 0; i < words.size(); ++i) {
      if ((i & stride) != 0) words[i] ^= words[i ^ stride];
    }
  }
}

std::optional<Polynomial> as_polynomial(const TruthTable& table) {
  unsigned taps = 0;
  for (unsigned entry = 1; entry < table.size(); entry *= 2) taps |= table[entry] ? entry : 0;
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    if (table[entry] != (count_bits(entry & taps) % 2 == 1)) return std::nullopt;
  }
  return polynomial_from_bits(bit(table.order()) | taps << 1 | 1);
}

}  // namespace crossjoin
