// Reference values, scratch folders, and small helpers for the tests.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

namespace fs = std::filesystem;
using testing::HasSubstr;

fs::path source_path(const std::string& relative);

/// The m-sequence of the default polynomial.
TruthTable m_sequence(unsigned order);
/// A uniformly random table in de Bruijn form.
TruthTable random_de_bruijn(unsigned order, std::uint64_t seed);

/// The rows of a file in tests/data, without comments and heading.
std::vector<std::vector<std::string>> read_reference(const std::string& name);

/// "k count digest" for each level, from tests/data/levels.tsv or from a result.
std::vector<std::string> reference_levels(unsigned order, unsigned max_k = 99);
std::vector<std::string> levels_of(const Result& result);

/// The message of the exception, or a note that there was none.
template <class Exception>
std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Exception& error) {
    return error.what();
  }
  return "(nothing was thrown)";
}

std::vector<std::string> lines_of(const std::string& text);
std::string read_bytes(const fs::path& path);
void write_bytes(const fs::path& path, const std::string& bytes);
void replace_in_file(const fs::path& path, const std::string& from, const std::string& to);

/// The size and hash of every file below the folder.
std::map<std::string, std::string> snapshot(const fs::path& folder);

class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const fs::path& path() const { return path_; }
  fs::path operator/(const std::string& name) const { return path_ / name; }

 private:
  fs::path path_;
};

}  // namespace crossjoin
