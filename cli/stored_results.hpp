// Finding stored results: in files and folders, and those built into the program.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "crossjoin/results.hpp"

namespace crossjoin::cli {

struct StoredResult {
  std::string name;  ///< The file, for messages.
  Result result;
  std::filesystem::path run_folder{};  ///< Set if the functions are stored beside it.
};

struct StoredResults {
  std::vector<StoredResult> results;
  std::vector<std::string> damage;  ///< One sentence for each file that could not be read.
};

/// Takes a JSON file, a run folder, or a folder of either. Throws InputError if there is none.
StoredResults load_results(const std::filesystem::path& path);

/// The contents of results/ when the program was built.
std::vector<StoredResult> built_in_results();

}  // namespace crossjoin::cli
