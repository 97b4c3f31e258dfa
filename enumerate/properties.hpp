// Numbers that describe a de Bruijn function.
#pragma once

#include <vector>

#include "engine/tables.hpp"

namespace crossjoin {

enum class Property {
  weight,             ///< The ones in the de Bruijn table.
  degree,             ///< Of the modified form.
  terms,              ///< Of the modified form, x0 included.
  linear_complexity,  ///< Of the de Bruijn sequence.
  pairs,              ///< The number of cross-join pairs.
};

/// Sets `values` to the property of each de Bruijn table.
void measure(Property property, const TableBatch& tables, std::vector<unsigned>& values);

/// Keeps the functions whose property lies from `least` to `most`.
struct Filter {
  Property property;
  unsigned least;
  unsigned most;
};

/// The tables that pass every filter. The result may point into `kept`.
TableBatch apply_filters(std::span<const Filter> filters, TableBatch tables,
                         std::vector<std::uint64_t>& kept);

}  // namespace crossjoin
