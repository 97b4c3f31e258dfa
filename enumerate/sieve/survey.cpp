#include "enumerate/sieve/survey.hpp"

#include <algorithm>

namespace crossjoin {
namespace {

// A segment's state as numbers, so that the team can pool what its members saw by adding them.
enum Field : std::size_t { present, has_functions, count, digest, candidates, field_count };

void survey_level(std::vector<SegmentState>& level, const RunFolder& folder, const Control& control,
                  const Team& team) {
  std::vector<std::uint64_t> fields(level.size() * field_count);
  for (std::size_t index = 0; index < level.size(); ++index) {
    if (!team.takes(index)) continue;
    control.throw_if_stopped();
    control.report(
        {"checking stored files", static_cast<double>(index) / static_cast<double>(level.size())});
    if (const auto stored = folder.inspect(level[index].header)) {
      const std::array<std::uint64_t, field_count> seen{1, stored->has_functions ? 1U : 0U,
                                                        stored->tally.count, stored->tally.digest,
                                                        stored->tally.candidates};
      std::ranges::copy(seen, &fields[index * field_count]);
    }
  }
  team.sum(fields, control);
  for (std::size_t index = 0; index < level.size(); ++index) {
    const std::uint64_t* const seen = &fields[index * field_count];
    level[index].pending = seen[present] == 0;
    level[index].header.has_functions = seen[has_functions] != 0;
    level[index].header.tally = {seen[count], seen[digest], seen[candidates]};
  }
}

}  // namespace

std::unique_ptr<RunFolder> open_folder(const std::filesystem::path& path, const Result& run,
                                       const Control& control, const Team& team) {
  auto folder = std::make_unique<RunFolder>(path, run, control);
  if (team.leads()) folder->claim();
  team.meet(control);
  if (!team.leads()) folder->join();
  team.meet(control);
  return folder;
}

Survey survey_run(const Result& run, unsigned last_step, const RunFolder* folder,
                  const Control& control, const Team& team) {
  Survey survey(last_step + 1);
  for (unsigned step = 0; step <= last_step; ++step) {
    for (const SegmentHeader& header : plan_segments(run, 2 * step)) {
      survey[step].push_back({header});
    }
    if (folder != nullptr) survey_level(survey[step], *folder, control, team);
  }
  return survey;
}

void mark_work(Survey& survey, bool keep_all_functions) {
  bool next_level_has_work = false;
  for (std::size_t step = survey.size(); step-- > 0;) {
    // The last level but one is what a run to a higher k would start from.
    const bool needs_functions =
        keep_all_functions || next_level_has_work || step + 2 == survey.size();
    for (SegmentState& segment : survey[step]) {
      segment.pending |= needs_functions && !segment.header.has_functions;
      if (!segment.pending) continue;
      segment.header.has_functions = needs_functions;
      segment.header.tally = {};
    }
    next_level_has_work = std::ranges::any_of(survey[step], &SegmentState::pending);
  }
}

}  // namespace crossjoin
