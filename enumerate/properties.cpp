#include "enumerate/properties.hpp"

#include "engine/chords.hpp"
#include "engine/kernels/kernels.hpp"
#include "engine/notation/print.hpp"

namespace crossjoin {
namespace {

// Adds the weight of each item to its value, where an item is one word or several.
void add_weights(std::span<const std::uint64_t> words, std::span<unsigned> values) {
  if (values.empty()) return;
  std::vector<std::uint8_t> weights;
  make_room(weights, words.size());
  kernels().distances(words, 0, weights.data());
  const unsigned shift = lowest_bit(words.size() / values.size());
  for (std::size_t i = 0; i < words.size(); ++i) values[i >> shift] += weights[i];
}

std::vector<std::uint64_t> modified_coefficients(const TableBatch& tables) {
  std::vector<std::uint64_t> words(tables.words.begin(), tables.words.end());
  const std::size_t length = table_words(tables.order);
  if (length == 1) {
    for (std::uint64_t& word : words) word = moebius_word(tables.order, word ^ 1);
    return words;
  }
  for (std::size_t first = 0; first < words.size(); first += length) {
    words[first] ^= 1;
    moebius_transform(tables.order, {&words[first], length});
  }
  return words;
}

void measure_degrees(const TableBatch& tables, std::span<unsigned> degrees) {
  // Mask d holds the monomials of more than d of the six variables that index a word.
  static constexpr auto above_degree = [] {
    std::array<std::uint64_t, 6> masks{};
    for (unsigned monomial = 0; monomial < 64; ++monomial) {
      for (unsigned d = 0; d < count_bits(monomial); ++d) masks[d] |= bit(monomial);
    }
    return masks;
  }();
  const std::vector<std::uint64_t> words = modified_coefficients(tables);
  const std::size_t length = table_words(tables.order);
  std::ranges::fill(degrees, 1);
  for (std::size_t word = 0; word < length; ++word) {
    const unsigned outer_variables = count_bits(word);
    for (std::size_t i = 0; i < degrees.size(); ++i) {
      const std::uint64_t coefficients = words[i * length + word];
      unsigned degree = coefficients != 0 ? outer_variables : 0;
      for (const std::uint64_t mask : above_degree) degree += (coefficients & mask) != 0 ? 1U : 0U;
      degrees[i] = std::max(degrees[i], degree);
    }
  }
}

// Games and Chan: if the halves of a period differ, add their length and go on with their sum. If
// not, go on with one of them.
void measure_complexities(const TableBatch& tables, std::span<unsigned> complexities) {
  std::vector<std::uint64_t> sequences;
  pack_sequences(tables, sequences);
  const std::size_t length = sequence_words(tables.order);
  for (std::size_t i = 0; length > 1 && i < complexities.size(); ++i) {
    std::uint64_t* const words = &sequences[i * length];
    for (std::size_t half = length / 2; half > 0; half /= 2) {
      if (std::equal(words, words + half, words + half)) continue;
      complexities[i] += static_cast<unsigned>(64 * half);
      std::transform(words, words + half, words + half, words, std::bit_xor<>());
    }
    sequences[i] = words[0];
  }
  // The last word is halved once outside the loop, so that the rest runs in 32-bit vector lanes.
  const unsigned first_half = std::min(table_entries(tables.order), 32U);
  std::vector<std::uint32_t> rests(complexities.size());
  const auto halve = [&](unsigned half, auto sequence_at) {
    const auto mask = low_bits<std::uint32_t>(half);
    for (std::size_t i = 0; i < rests.size(); ++i) {
      const auto low = static_cast<std::uint32_t>(sequence_at(i)) & mask;
      const auto sum = static_cast<std::uint32_t>(sequence_at(i) >> half) ^ low;
      const std::uint32_t differ = sum != 0 ? ~0U : 0U;
      complexities[i] += half & differ;
      rests[i] = sum | (low & ~differ);
    }
  };
  halve(first_half, [&](std::size_t i) { return sequences[i]; });
  for (unsigned half = first_half / 2; half > 0; half /= 2) {
    halve(half, [&](std::size_t i) { return rests[i]; });
  }
  for (std::size_t i = 0; i < rests.size(); ++i) complexities[i] += rests[i];
}

template <class Key>
void count_pairs_in_words(const TableBatch& tables, std::span<unsigned> pairs) {
  const std::vector<Key> keys(tables.words.begin(), tables.words.end());
  std::vector<Key> rows;
  make_room(rows, keys.size());
  std::vector<std::uint64_t> lower_rows(keys.size());
  for (unsigned pivot = 2; pivot + 1 < table_entries(tables.order); ++pivot) {
    key_kernels<Key>().chord_rows(tables.order, 0, pivot, keys, rows.data());
    for (std::size_t i = 0; i < keys.size(); ++i) lower_rows[i] = rows[i] & low_bits(pivot);
    add_weights(lower_rows, pairs);
  }
}

void count_pairs(const TableBatch& tables, std::span<unsigned> pairs) {
  if (tables.order < max_word_order) return count_pairs_in_words<std::uint32_t>(tables, pairs);
  if (tables.order == max_word_order) return count_pairs_in_words<std::uint64_t>(tables, pairs);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    pairs[i] = static_cast<unsigned>(ChordDiagram({tables.order, tables[i]}).count_pairs());
  }
}

}  // namespace

void measure(Property property, const TableBatch& tables, std::vector<unsigned>& values) {
  values.assign(tables.size(), property == Property::terms ? 1 : 0);
  switch (property) {
    case Property::weight:
      return add_weights(tables.words, values);
    case Property::degree:
      return measure_degrees(tables, values);
    case Property::terms:
      return add_weights(modified_coefficients(tables), values);
    case Property::linear_complexity:
      return measure_complexities(tables, values);
    case Property::pairs:
      return count_pairs(tables, values);
  }
}

TableBatch apply_filters(std::span<const Filter> filters, TableBatch tables,
                         std::vector<std::uint64_t>& kept) {
  std::vector<unsigned> values;
  for (const Filter& filter : filters) {
    measure(filter.property, tables, values);
    std::vector<std::uint64_t> passed;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i] < filter.least || values[i] > filter.most) continue;
      passed.insert(passed.end(), tables[i].begin(), tables[i].end());
    }
    kept = std::move(passed);
    tables.words = kept;
  }
  return tables;
}

}  // namespace crossjoin
