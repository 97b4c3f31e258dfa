// What `list` and `sample` share: the choice of format.
#pragma once

#include "cli/command.hpp"
#include "engine/notation/print.hpp"

namespace crossjoin::cli {

Option format_option();
Option modified_option();

class ListPrinter {
 public:
  explicit ListPrinter(const Arguments& arguments);

  void render(const TableBatch& tables, std::string& text) const {
    print_tables(tables, format_, modified_, text);
  }

  /// Cuts the text to at most `most` functions, and returns how many it then has.
  std::uint64_t keep_first(std::uint64_t most, unsigned order, std::string_view& text) const;

 private:
  ListFormat format_;
  bool modified_;
};

}  // namespace crossjoin::cli
