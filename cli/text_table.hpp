// Columns of text, aligned for reading.
#pragma once

#include <string>
#include <vector>

namespace crossjoin::cli {

using TextRow = std::vector<std::string>;

/// `alignment` has an l or an r for each column. A row may have fewer cells.
std::string format_table(const std::vector<TextRow>& rows, std::string_view alignment);

}  // namespace crossjoin::cli
