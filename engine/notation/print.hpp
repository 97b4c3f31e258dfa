// The forms in which de Bruijn functions are listed.
#pragma once

#include <string>

#include "engine/tables.hpp"

namespace crossjoin {

enum class ListFormat { table, anf, dubrova, bits, hex, raw };

/// Appends one line, or one raw record, for each de Bruijn table. `modified` changes the table and
/// bits formats. The anf and dubrova formats are always modified, and in hex and raw the zero that
/// a modified sequence lacks comes back as padding.
void print_tables(const TableBatch& tables, ListFormat format, bool modified, std::string& out);

/// The words that one sequence fills.
constexpr std::size_t sequence_words(unsigned order) {
  return words_for(bit(order));
}

/// The de Bruijn sequences, each with its first bit highest in its first word. A sequence shorter
/// than a word lies at the low end.
void pack_sequences(const TableBatch& tables, std::vector<std::uint64_t>& sequences);

}  // namespace crossjoin
