// The audit of a run folder: every file is read back.
#include <fmt/format.h>

#include <mutex>

#include "cli/audit.hpp"
#include "engine/parallel.hpp"
#include "enumerate/store/stored_run.hpp"
#include "verify/stepping.hpp"

namespace crossjoin::cli {
namespace {

struct LevelFiles {
  Tally tally;
  bool has_functions = true;
  bool is_sound = true;
};

// Throws CheckError, naming the file, unless it is whole and holds the functions that it records.
SegmentHeader read_segment(const StoredRun& run, const SegmentHeader& segment, bool step,
                           const Control& control) {
  const SegmentHeader header = run.check(segment);
  if (!header.has_functions) return header;
  Recount recount(run.result().start);
  try {
    run.read(segment, [&](const TableBatch& tables) {
      control.throw_if_stopped();
      recount.add(tables, step);
      return true;
    });
    if (recount.digest(segment.k) != header.tally.digest)
      throw CheckError("its functions do not have its digest");
  } catch (const CheckError& error) {
    throw CheckError(fmt::format("{} is wrong: {}", run.path_of(segment).string(), error.what()));
  }
  return header;
}

LevelFiles read_level(const StoredRun& run, const std::vector<SegmentHeader>& segments, bool step,
                      const Control& control, Differences& differences) {
  const unsigned k = segments.front().k;
  const std::string task = fmt::format("verifying k = {}", k);
  std::mutex mutex;
  LevelFiles files;
  double done = 0;
  parallel_for_each(control, segments.size(), [&](std::size_t index, unsigned) {
    try {
      const SegmentHeader header = read_segment(run, segments[index], step, control);
      const std::lock_guard lock(mutex);
      files.tally += header.tally;
      files.has_functions &= header.has_functions;
      control.report({task, ++done / static_cast<double>(segments.size()), files.tally.count});
    } catch (const CheckError& error) {
      const std::lock_guard lock(mutex);
      files.is_sound = false;
      differences.push_back(fmt::format("k = {}: {}", k, error.what()));
    }
  });
  return files;
}

}  // namespace

void audit_run_folder(const StoredResult& stored, const AuditOptions& options,
                      const Control& control, Audit& audit) {
  const StoredRun run(stored.run_folder);
  Result from_files = stored.result;
  std::vector<unsigned> tallies_only;
  for (Level& level : from_files.levels) {
    const LevelFiles files =
        read_level(run, run.segments(level.k), options.deep, control, audit.differences);
    if (files.is_sound)
      level = {level.k, files.tally.count, files.tally.digest, files.tally.candidates};
    if (!files.has_functions) tallies_only.push_back(level.k);
  }
  audit.add(fmt::format("checksums, counts and digests up to k = {}{}",
                        from_files.levels.empty() ? 0 : from_files.levels.back().k,
                        options.deep ? "; every stored cycle stepped" : ""),
            compare(stored.result, "the file", from_files, "the level files"));
  if (!tallies_only.empty()) {
    audit.checks.push_back(
        fmt::format("k = {} kept as tallies only", fmt::join(tallies_only, ", ")));
  }
  if (const std::vector<SegmentHeader> begun = run.unfinished_segments();
      !begun.empty() && !stored.result.complete) {
    read_level(run, begun, options.deep, control, audit.differences);
    audit.checks.push_back(
        fmt::format("{} files of the unfinished k = {}", begun.size(), begun.front().k));
  }
}

}  // namespace crossjoin::cli
