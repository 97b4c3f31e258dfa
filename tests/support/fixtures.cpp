#include "tests/support/fixtures.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "crossjoin/construct.hpp"
#include "enumerate/sample.hpp"

namespace crossjoin {

fs::path source_path(const std::string& relative) {
  return fs::path(SOURCE_DIR) / relative;
}

TruthTable m_sequence(unsigned order) {
  return Feedback(default_polynomial(order)).table();
}

TruthTable random_de_bruijn(unsigned order, std::uint64_t seed) {
  Random random(seed);
  return make_sampler(TruthTable(order), std::nullopt, {})->draw(random);
}

std::vector<std::vector<std::string>> read_reference(const std::string& name) {
  std::vector<std::vector<std::string>> rows;
  for (const std::string& line : lines_of(read_bytes(source_path("tests/data/" + name)))) {
    if (line.starts_with('#') || line.starts_with("order")) continue;
    std::istringstream cells(line);
    rows.emplace_back(std::istream_iterator<std::string>(cells),
                      std::istream_iterator<std::string>());
  }
  return rows;
}

std::vector<std::string> reference_levels(unsigned order, unsigned max_k) {
  std::vector<std::string> levels;
  for (const auto& row : read_reference("levels.tsv")) {
    if (std::stoul(row[0]) != order || std::stoul(row[2]) > max_k) continue;
    levels.push_back(fmt::format("{} {} {}", row[2], row[3], row[4]));
  }
  return levels;
}

std::vector<std::string> levels_of(const Result& result) {
  std::vector<std::string> levels;
  levels.reserve(result.levels.size());
  for (const Level& level : result.levels) {
    levels.push_back(
        fmt::format("{} {} {:016x}", level.k, level.count.get_str(), level.digest.value_or(0)));
  }
  return levels;
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::string read_bytes(const fs::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

void write_bytes(const fs::path& path, const std::string& bytes) {
  fs::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << bytes;
}

void replace_in_file(const fs::path& path, const std::string& from, const std::string& to) {
  std::string bytes = read_bytes(path);
  write_bytes(path, bytes.replace(bytes.find(from), from.size(), to));
}

std::map<std::string, std::string> snapshot(const fs::path& folder) {
  std::map<std::string, std::string> files;
  for (const fs::path& path : fs::recursive_directory_iterator(folder)) {
    if (!fs::is_regular_file(path)) continue;
    const std::string bytes = read_bytes(path);
    files[path.lexically_relative(folder)] =
        fmt::format("{} {:x}", bytes.size(), std::hash<std::string>()(bytes));
  }
  return files;
}

ScratchFolder::ScratchFolder() {
  std::string name = fs::temp_directory_path() / "crossjoin-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace crossjoin
