#include "enumerate/store/run_folder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/notation/formats.hpp"
#include "engine/notation/scanner.hpp"
#include "enumerate/store/folder_lock.hpp"

namespace crossjoin {
namespace {

namespace fs = std::filesystem;

bool is_level_name(std::string_view name) {
  return name.starts_with('k') && is_decimal(name.substr(1));
}

bool is_segment_name(std::string_view name) {
  return name.ends_with(".level") && is_decimal(name.substr(0, name.find('.')));
}

std::string describe(const Result& run) {
  return fmt::format("order {} from {}{}", run.start.order(), quote(to_string(Feedback(run.start))),
                     run.method == Method::all_pairs ? " with --all-pairs" : "");
}

// Whether the text is exactly what record() would write, and adds up.
bool is_intact(const Result& result, const std::string& text) {
  BigInt total = 0;
  for (const Level& level : result.levels) total += level.count;
  return total == result.total && text == to_json(result) + '\n';
}

}  // namespace

RunFolder::RunFolder(fs::path path, const Result& run, const Control& control)
    : path_(std::move(path)), empty_run_{run.start, run.method}, control_(control) {}

std::vector<fs::path> RunFolder::level_folders() const {
  std::vector<fs::path> folders;
  for (const fs::path& path : fs::directory_iterator(path_)) {
    if (is_level_name(path.filename().string())) folders.push_back(path);
  }
  return folders;
}

void RunFolder::read_result() {
  recorded_.reset();
  const fs::path path = path_ / result_file_name;
  try {
    const std::string text = read_text_file(path);
    const Result result = parse_results(text).front();
    if (is_intact(result, text)) recorded_ = result;
  } catch (const NewerFormatError& error) {
    throw NewerFormatError(fmt::format("{}: {}", path.string(), error.what()));
  } catch (const InputError&) {
    // Missing or damaged. The segments say whose folder it is.
  }
}

void RunFolder::require_ours() {
  require_only_our_files(
      path_, [](std::string_view name) { return name == result_file_name || is_level_name(name); });
  if (!fs::exists(path_)) return;
  read_result();

  std::size_t ours = 0;
  std::size_t others = 0;
  const std::uint64_t fingerprint = run_fingerprint(empty_run_);
  const std::vector<fs::path> levels = level_folders();
  for (const fs::path& level : levels) {
    require_only_our_files(level, is_segment_name);
    for (const fs::path& path : fs::directory_iterator(level)) {
      control_.throw_if_stopped();
      try {
        ++(SegmentFile(path).header().run == fingerprint ? ours : others);
      } catch (const CheckError&) {
        // A damaged file has no say. It is named when the run looks for it.
      }
    }
  }
  const bool result_is_ours = recorded_ && run_fingerprint(*recorded_) == fingerprint;
  if (others > ours || (ours == 0 && recorded_ && !result_is_ours)) {
    throw InputError(
        fmt::format("{} belongs to a run of {}, not of {}; choose another folder", path_.string(),
                    recorded_ && !result_is_ours ? describe(*recorded_) : "other parameters",
                    describe(empty_run_)));
  }
  if (!result_is_ours) recorded_.reset();
  if (!recorded_ && levels.empty() && fs::exists(path_ / result_file_name)) {
    throw InputError(fmt::format("{} holds a {} that is no part of this run; choose another folder",
                                 path_.string(), result_file_name));
  }
}

void RunFolder::claim() {
  lock_.emplace(lock_folder(path_, [this] { require_ours(); }));
  const std::vector<fs::path> levels = level_folders();
  remove_unfinished_files(path_);
  for (const fs::path& level : levels) remove_unfinished_files(level);
  if (recorded_) return;
  const fs::path result = path_ / result_file_name;
  if (!levels.empty()) {
    control_.notify(fmt::format("{} is {}; recomputing it", result.string(),
                                fs::exists(result) ? "damaged" : "missing"));
  }
  record(empty_run_);
}

std::optional<SegmentHeader> RunFolder::inspect(const SegmentHeader& expected) const {
  const fs::path path = segment_path(path_, expected);
  const bool was_finished =
      recorded_ && !recorded_->levels.empty() && expected.k <= recorded_->levels.back().k;
  if (!was_finished && !fs::exists(path)) return std::nullopt;
  try {
    const SegmentFile file(path);
    file.check(expected);
    return file.header();
  } catch (const CheckError& error) {
    control_.notify(fmt::format("{}; recomputing it", error.what()));
    return std::nullopt;
  }
}

void RunFolder::prepare_level(unsigned k, std::uint64_t bytes) const {
  const std::uint64_t available = fs::space(path_).available;
  if (available < bytes) {
    throw SystemError(fmt::format(
        "k = {} needs about {} of disk space, but {} has {} free. The finished levels are kept: "
        "make room, or add --lean, and run the command again",
        k, size_text(static_cast<double>(bytes)), path_.string(),
        size_text(static_cast<double>(available))));
  }
  fs::create_directory(level_path(path_, k));
}

void RunFolder::write(std::shared_ptr<const Segment> segment) {
  flush();
  writing_ = std::async(std::launch::async, [this, segment = std::move(segment)] {
    write_segment(segment_path(path_, segment->header), *segment);
  });
}

void RunFolder::flush() {
  if (writing_.valid()) writing_.get();
}

void RunFolder::discard_functions(const SegmentHeader& expected) const {
  const fs::path path = segment_path(path_, expected);
  Segment counted{SegmentFile(path).header()};
  counted.header.has_functions = false;
  write_segment(path, counted);
}

void RunFolder::record(const Result& result) {
  const fs::path path = path_ / result_file_name;
  if (recorded_) {
    const auto [kept, found] = std::ranges::mismatch(recorded_->levels, result.levels);
    const bool is_longer = kept != recorded_->levels.end();
    if (result == *recorded_ || (is_longer && found == result.levels.end() && !result.complete)) {
      return;
    }
    if (is_longer) control_.notify(fmt::format("{} is damaged; recomputing it", path.string()));
  }
  replace_file(path, to_json(result) + '\n');
  recorded_ = result;
}

}  // namespace crossjoin
