#include "cli/stored_results.hpp"

#include <fmt/core.h>

#include <set>

#include "engine/notation/formats.hpp"
#include "enumerate/store/run_folder.hpp"
#include "enumerate/store/stored_run.hpp"

namespace crossjoin::cli {

std::string_view built_in_results_text();  // Made by the build.

namespace {

namespace fs = std::filesystem;

void load_file(const fs::path& path, StoredResults& stored) {
  const std::string text = read_text_file(path);
  try {
    std::vector<Result> results = parse_results(text);
    for (std::size_t i = 0; i < results.size(); ++i) {
      const std::string place = results.size() > 1 ? fmt::format(" (result {})", i + 1) : "";
      stored.results.push_back({path.string() + place, std::move(results[i])});
    }
  } catch (const NewerFormatError& error) {
    throw NewerFormatError(fmt::format("{}: {}", path.string(), error.what()));
  } catch (const JsonLimitError& error) {
    throw InputError(fmt::format("{}: {}", path.string(), error.what()));
  } catch (const InputError& error) {
    stored.damage.push_back(
        fmt::format("{} is damaged, or no result: {}", path.string(), error.what()));
  }
}

void load_run(const fs::path& folder, StoredResults& stored) {
  try {
    stored.results.push_back(
        {(folder / result_file_name).string(), StoredRun(folder).result(), folder});
  } catch (const CheckError& error) {
    stored.damage.emplace_back(error.what());
  }
}

}  // namespace

StoredResults load_results(const fs::path& path) {
  StoredResults stored;
  if (!fs::is_directory(path)) {
    load_file(path, stored);
  } else if (is_run_folder(path)) {
    load_run(path, stored);
  } else {
    for (const fs::path& item : std::set<fs::path>(fs::directory_iterator(path), {})) {
      if (fs::is_directory(item)) {
        if (is_run_folder(item)) load_run(item, stored);
      } else if (item.extension() == ".json") {
        load_file(item, stored);
      }
    }
  }
  if (stored.results.empty() && stored.damage.empty()) {
    throw InputError(path.string() + " holds no results: no .json file and no run folder");
  }
  return stored;
}

std::vector<StoredResult> built_in_results() {
  std::vector<StoredResult> stored;
  for (Result& result : parse_results(built_in_results_text())) {
    stored.push_back({"the stored result", std::move(result)});
  }
  return stored;
}

}  // namespace crossjoin::cli
