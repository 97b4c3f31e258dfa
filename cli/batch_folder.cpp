#include "cli/batch_folder.hpp"

#include <fcntl.h>
#include <fmt/chrono.h>

#include "enumerate/store/folder_lock.hpp"
#include "enumerate/store/run_folder.hpp"

namespace crossjoin::cli {
namespace {

constexpr std::string_view log_name = "batch.log";
constexpr std::string_view summary_name = "batch-summary.txt";

bool is_ours(std::string_view name) {
  return name == log_name || name == summary_name ||
         (name.starts_with("order") && name.find("-0x") != std::string_view::npos);
}

}  // namespace

std::string run_name(const TruthTable& start) {
  unsigned coefficients = 2 * start.size() + 1;
  for (unsigned entry = 1; entry < start.size(); entry *= 2)
    coefficients += start[entry] ? 2 * entry : 0;
  return fmt::format("order{}-{:#x}", start.order(), coefficients);
}

BatchFolder::BatchFolder(std::filesystem::path path, std::span<const TruthTable> starts,
                         Method method, const Control& control)
    : path_(std::move(path)) {
  lock_.emplace(lock_folder(path_, [&] {
    require_only_our_files(path_, is_ours);
    for (const TruthTable& start : starts) {
      RunFolder(path_ / run_name(start), {start, method}, control).require_ours();
    }
  }));
  remove_unfinished_files(path_);
}

void BatchFolder::log(std::string_view event) const {
  const std::string line =
      fmt::format("{:%Y-%m-%dT%H:%M:%SZ} {}\n", fmt::gmtime(std::time(nullptr)), event);
  File(path_ / log_name, O_WRONLY | O_CREAT | O_APPEND).write(std::as_bytes(std::span(line)));
}

void BatchFolder::write_summary(std::string_view summary) const {
  replace_file(path_ / summary_name, summary);
}

}  // namespace crossjoin::cli
