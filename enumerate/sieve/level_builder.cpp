#include "enumerate/sieve/level_builder.hpp"

#include <fmt/core.h>

#include "engine/kernels/kernels.hpp"
#include "engine/parallel.hpp"
#include "enumerate/sieve/plan.hpp"

namespace crossjoin {
namespace {

// Larger parts have fewer sources, and smaller ones keep the hash table in the second-level cache.
constexpr Rank max_part_sets = 1 << 19;
// With all pairs a part has several times the candidates, and those set aside must fit in memory.
constexpr Rank max_all_pairs_part_sets = 1 << 18;
static_assert(max_part_sets <= min_segment_sets, "a part must not straddle segments");

}  // namespace

struct LevelBuilder::Job {
  const SegmentHeader* header = nullptr;
  Part part;
  Segment piece;
};

struct LevelBuilder::Worker {
  std::unique_ptr<Expander> expander;
  LevelReader reader;
  std::vector<std::uint64_t> found;
  std::vector<std::uint32_t> found_ranks;
};

LevelBuilder::LevelBuilder(const TruthTable& start, bool all_pairs, Control control)
    : start_(start),
      all_pairs_(all_pairs),
      control_(std::move(control)),
      workers_(worker_count(control_)) {}

LevelBuilder::~LevelBuilder() = default;

void LevelBuilder::expand(Job& job, Worker& worker, const StoredLevel& parents) const {
  if (!worker.expander) worker.expander = make_expander(start_);
  const RankRange ranks = job.part.ranks();
  worker.expander->begin(job.part,
                         expected_functions(start_.order(), job.header->flips, ranks.size()));
  for (const Source& source : sources_of(job.part, all_pairs_)) {
    worker.expander->cross_join(source, worker.reader.read(parents, source.parents.ranks()));
  }
  worker.found.assign(job.header->has_functions ? words_for(ranks.size()) : 0, 0);
  job.piece.header.ranks = ranks;
  job.piece.header.tally = worker.expander->finish(worker.found);
  make_room(worker.found_ranks, job.piece.header.tally.count);
  job.piece.encode(
      {worker.found_ranks.data(), kernels().set_bits(worker.found, worker.found_ranks.data())});
}

void LevelBuilder::build(std::span<const SegmentHeader> wanted, const StoredLevel& parents,
                         const std::function<void(Segment)>& deliver) {
  const unsigned order = start_.order();
  const unsigned flips = wanted.front().flips;
  const std::string task = fmt::format("order {}, k = {}", order, first_level(start_) + flips);
  Rank sets_in_all = 0;
  for (const SegmentHeader& header : wanted) sets_in_all += header.ranks.size();
  for (Worker& worker : workers_) worker.reader.close_files();

  auto next_header = wanted.begin();
  Rank next_rank = next_header->ranks.first;
  const auto prepare = [&](Job& job) {
    if (next_header == wanted.end()) return false;
    job.header = &*next_header;
    job.part = part_holding(next_rank, {{}, last_free_entry(order), flips},
                            all_pairs_ ? max_all_pairs_part_sets : max_part_sets, true);
    next_rank = job.part.ranks().end;
    if (next_rank == next_header->ranks.end && ++next_header != wanted.end()) {
      next_rank = next_header->ranks.first;
    }
    return true;
  };

  Segment segment;
  Rank sets_done = 0;
  std::uint64_t functions = 0;
  const auto collect = [&](const Job& job) {
    const SegmentHeader& piece = job.piece.header;
    const RankRange ranks = job.header->ranks;
    if (piece.ranks.first == ranks.first) {
      segment = {*job.header};
      if (job.header->has_functions)
        segment.gaps.reserve(expected_bytes(order, flips, ranks.size()));
    }
    segment.append(job.piece);
    if (piece.ranks.end == ranks.end) deliver(std::move(segment));
    sets_done += piece.ranks.size();
    functions += piece.tally.count;
    control_.report(
        {task, static_cast<double>(sets_done) / static_cast<double>(sets_in_all), functions});
    return true;
  };

  run_in_order<Job>(
      control_, prepare, [&](Job& job, unsigned worker) { expand(job, workers_[worker], parents); },
      collect);
}

}  // namespace crossjoin
