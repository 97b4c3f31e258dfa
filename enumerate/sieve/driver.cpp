#include "enumerate/sieve/driver.hpp"

#include <fmt/core.h>

#include "engine/digest.hpp"
#include "engine/notation/formats.hpp"
#include "enumerate/sieve/level_builder.hpp"
#include "enumerate/sieve/plan.hpp"
#include "enumerate/sieve/survey.hpp"

namespace crossjoin {
namespace {

Control with_threads(Control control, unsigned threads) {
  control.threads = threads;
  return control;
}

// A step is a level, counted in cross-joins from the start.
class SieveRun {
 public:
  SieveRun(const TruthTable& start, const EnumerateOptions& options, const Control& control,
           const Team& team)
      : options_(options),
        control_(control),
        team_(team),
        plan_(plan_run(start, options, control)),
        result_{start, options.method},
        builder_(start, options.method == Method::all_pairs, with_threads(control, plan_.threads)) {
    if (!options.folder.empty()) folder_ = open_folder(options.folder, result_, control, team);
    survey_ = survey_run(result_, plan_.last_step, folder_.get(), control, team);
    mark_work(survey_, folder_ && !options.lean);
    if (folder_ && team.leads()) announce_resume();
  }

  Result run() {
    for (unsigned step = 0; step <= plan_.last_step && !result_.complete; ++step) {
      record(step, complete_level(step));
      if (options_.lean && folder_ && step > 0 && step < plan_.last_step) discard_level(step - 1);
    }
    return result_;
  }

 private:
  [[nodiscard]] unsigned order() const { return result_.start.order(); }

  void announce_resume() const {
    std::size_t files = 0;
    std::size_t done = 0;
    for (const std::vector<SegmentState>& level : survey_) {
      files += level.size();
      done += static_cast<std::size_t>(std::ranges::count(level, false, &SegmentState::pending));
    }
    if (done == 0) return;
    const std::string folder = options_.folder.string();
    control_.notify(done == files
                        ? folder + " is already done"
                        : fmt::format("resuming {}: {} of {} files are done", folder, done, files));
  }

  // Computes the segments that the level lacks, and makes it the parent of the next.
  Tally complete_level(unsigned step) {
    Tally known;
    std::vector<SegmentHeader> mine;
    std::uint64_t bytes = 0;
    std::size_t pending = 0;
    for (const SegmentState& segment : survey_[step]) {
      if (!segment.pending) {
        known += segment.header.tally;
        continue;
      }
      if (team_.takes(pending++)) mine.push_back(segment.header);
      bytes += segment.header.has_functions
                   ? expected_bytes(order(), 2 * step, segment.header.ranks.size())
                   : 0;
    }
    if (folder_ && pending > 0 && team_.leads())
      folder_->prepare_level(first_level(result_.start) + 2 * step, bytes);
    team_.meet(control_);

    StoredLevel level(options_.folder, plan_segments(result_, 2 * step));
    const Tally found = build(step, mine, level);
    if (folder_) folder_->flush();
    std::array sums{found.count, found.digest, found.candidates};
    team_.sum(sums, control_);
    parents_ = std::move(level);
    return known += {sums[0], sums[1], sums[2]};
  }

  Tally build(unsigned step, std::span<const SegmentHeader> wanted, StoredLevel& level) {
    Tally found;
    const auto deliver = [&](Segment built) {
      found += built.header.tally;
      // Releasing pages interrupts the other threads, so it is done only where it matters.
      if (!plan_.memory_is_ample) release_spare_pages(built.gaps);
      const auto segment = std::make_shared<const Segment>(std::move(built));
      if (folder_) folder_->write(segment);
      if (step < plan_.last_step) hold(segment, level);
    };
    if (wanted.empty()) return found;
    if (step == 0) {
      deliver(start_segment(wanted.front()));
    } else {
      builder_.build(wanted, parents_, deliver);
    }
    return found;
  }

  // Level 0 is the empty set of flips.
  [[nodiscard]] Segment start_segment(const SegmentHeader& header) const {
    Segment segment{header};
    segment.header.tally = {1, hash_table(order(), de_bruijn_form(result_.start).words()), 0};
    if (header.has_functions) segment.encode(std::array<std::uint32_t, 1>{0});
    return segment;
  }

  // Keeps a segment in memory if it fits. With a folder this only spares reading it back. Members
  // of a team may share a machine and its memory, so they leave caching to the file system.
  void hold(const std::shared_ptr<const Segment>& segment, StoredLevel& level) const {
    const std::uint64_t needed = parents_.held_bytes() + level.held_bytes() + segment->bytes();
    if (needed <= plan_.level_memory && team_.size() == 1) {
      level.hold(segment);
    } else if (!folder_) {
      throw SystemError(fmt::format(
          "the levels are larger than estimated, and pass the {} that the memory budget leaves "
          "them; raise --memory, or give --out DIR",
          size_text(static_cast<double>(plan_.level_memory))));
    }
  }

  void record(unsigned step, const Tally& tally) {
    result_.complete = tally.count == 0 || 2 * step == last_free_entry(order());
    if (tally.count != 0) {
      result_.levels.push_back(
          {first_level(result_.start) + 2 * step, tally.count, tally.digest, tally.candidates});
      result_.total += tally.count;
    }
    if (folder_ && team_.leads()) folder_->record(result_);
    if (tally.count != 0 && options_.on_level) options_.on_level(result_.levels.back());
  }

  void discard_level(unsigned step) {
    for (std::size_t index = 0; index < survey_[step].size(); ++index) {
      const SegmentHeader& header = survey_[step][index].header;
      if (header.has_functions && team_.takes(index)) folder_->discard_functions(header);
    }
  }

  const EnumerateOptions& options_;
  const Control& control_;
  const Team& team_;
  Plan plan_;
  Result result_;
  LevelBuilder builder_;
  std::unique_ptr<RunFolder> folder_;
  Survey survey_;
  StoredLevel parents_;
};

}  // namespace

Result run_sieve(const TruthTable& start, const EnumerateOptions& options, const Control& control,
                 const Team& team) {
  return SieveRun(start, options, control, team).run();
}

}  // namespace crossjoin
