// What a run folder already holds, and so what is left to do.
#pragma once

#include <memory>
#include <vector>

#include "enumerate/sieve/team.hpp"
#include "enumerate/store/run_folder.hpp"

namespace crossjoin {

struct SegmentState {
  SegmentHeader header;  ///< As it is on disk, or as it will be once it is no longer pending.
  bool pending = true;
};

/// The segments of each level, by the number of cross-joins.
using Survey = std::vector<std::vector<SegmentState>>;

/// The leader claims the folder, and the others wait for that.
std::unique_ptr<RunFolder> open_folder(const std::filesystem::path& path, const Result& run,
                                       const Control& control, const Team& team);

/// Reads and checks every file, sharing them among the team. Without a folder, all is pending.
Survey survey_run(const Result& run, unsigned last_step, const RunFolder* folder,
                  const Control& control, const Team& team);

/// Decides which levels need their functions, and makes pending the segments that lack them.
void mark_work(Survey& survey, bool keep_all_functions);

}  // namespace crossjoin
