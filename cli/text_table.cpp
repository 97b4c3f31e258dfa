#include "cli/text_table.hpp"

#include <algorithm>

namespace crossjoin::cli {

std::string format_table(const std::vector<TextRow>& rows, std::string_view alignment) {
  constexpr std::size_t widest = 80;  // Longer numbers cannot be compared by eye anyway.
  std::vector<std::size_t> widths(alignment.size());
  for (const TextRow& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], std::min(row[i].size(), widest));
    }
  }
  std::string text;
  for (const TextRow& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (widths[i] == 0) continue;
      const std::string padding(widths[i] - std::min(widths[i], row[i].size()), ' ');
      text += alignment[i] == 'r' ? padding + row[i] : row[i] + padding;
      text += "  ";
    }
    while (text.ends_with(' ')) text.pop_back();
    text += '\n';
  }
  return text;
}

}  // namespace crossjoin::cli
