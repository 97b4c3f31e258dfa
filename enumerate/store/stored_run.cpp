#include "enumerate/store/stored_run.hpp"

#include <fmt/core.h>

#include "crossjoin/enumerate.hpp"
#include "engine/notation/formats.hpp"
#include "enumerate/sieve/mask_ranks.hpp"
#include "enumerate/store/folder_lock.hpp"
#include "enumerate/store/level_reader.hpp"
#include "enumerate/store/run_folder.hpp"

namespace crossjoin {
namespace {

namespace fs = std::filesystem;

constexpr Rank sets_per_batch = 1 << 16;

Result read_result(const fs::path& folder) {
  if (!is_run_folder(folder)) throw InputError(folder.string() + " is not a run folder");
  const fs::path path = folder / result_file_name;
  if (!fs::exists(path)) throw CheckError(path.string() + " is missing");
  try {
    Result result = parse_results(read_text_file(path)).front();
    const unsigned order = result.start.order();
    require_order("a run", order, min_enumeration_order, max_enumeration_order);
    unsigned flips = 0;
    for (const Level& level : result.levels) {
      const Rank sets = binomial(last_free_entry(order), flips);
      if (level.k != first_level(result.start) + flips || sets == 0 || sets > max_level_sets) {
        throw InputError(fmt::format("it cannot have a level k = {} here", level.k));
      }
      flips += 2;
    }
    return result;
  } catch (const NewerFormatError& error) {
    throw NewerFormatError(fmt::format("{}: {}", path.string(), error.what()));
  } catch (const InputError& error) {
    throw CheckError(fmt::format("{} is damaged: {}", path.string(), error.what()));
  }
}

void tables_of_part(TruthTable table, const Part& part, std::span<const std::uint32_t> ranks,
                    std::vector<std::uint64_t>& words) {
  if (table.order() <= max_word_order) {
    std::uint64_t prefix = 0;
    for (const unsigned entry : part.prefix) prefix |= bit(entry);
    words.resize(ranks.size());
    MaskRanks<std::uint64_t>::instance().unrank(part.width, part.size, prefix, ranks, words.data());
    for (std::uint64_t& word : words) word ^= table.words()[0];
    return;
  }
  for (const unsigned entry : part.prefix) table.flip(entry);
  std::vector<unsigned> low_entries(part.size);
  words.clear();
  for (const std::uint32_t rank : ranks) {
    unrank(rank, part.width, low_entries);
    for (const unsigned entry : low_entries) table.flip(entry);
    words.insert(words.end(), table.words().begin(), table.words().end());
    for (const unsigned entry : low_entries) table.flip(entry);
  }
}

}  // namespace

bool is_run_folder(const fs::path& folder) {
  return fs::is_directory(level_path(folder, 0)) || fs::is_directory(level_path(folder, 1)) ||
         (fs::exists(folder / result_file_name) && fs::exists(folder / lock_file_name));
}

StoredRun::StoredRun(fs::path folder) : folder_(std::move(folder)), result_(read_result(folder_)) {}

std::vector<SegmentHeader> StoredRun::segments(unsigned k) const {
  if (std::ranges::count(result_.levels, k, &Level::k) == 0) {
    throw InputError(fmt::format("{} has no finished level k = {}", folder_.string(), k));
  }
  return plan_segments(result_, k - first_level(result_.start));
}

std::vector<SegmentHeader> StoredRun::unfinished_segments() const {
  const auto flips = static_cast<unsigned>(2 * result_.levels.size());
  const Rank sets = binomial(last_free_entry(result_.start.order()), flips);
  if (sets == 0 || sets > max_level_sets) return {};
  std::vector<SegmentHeader> written = plan_segments(result_, flips);
  std::erase_if(written,
                [&](const SegmentHeader& segment) { return !fs::exists(path_of(segment)); });
  return written;
}

fs::path StoredRun::path_of(const SegmentHeader& segment) const {
  return segment_path(folder_, segment);
}

SegmentHeader StoredRun::check(const SegmentHeader& segment) const {
  const SegmentFile file(path_of(segment));
  file.check(segment);
  return file.header();
}

bool StoredRun::read(const SegmentHeader& segment,
                     const std::function<bool(const TableBatch&)>& visit) const {
  const unsigned order = result_.start.order();
  const TruthTable start = de_bruijn_form(result_.start);
  const StoredLevel level(folder_, {segment});
  LevelReader reader;
  std::vector<std::uint64_t> words;
  for (Rank rank = segment.ranks.first; rank < segment.ranks.end;) {
    const Part part =
        part_holding(rank, {{}, last_free_entry(order), segment.flips}, sets_per_batch, false);
    tables_of_part(start, part, reader.read(level, part.ranks()), words);
    if (!visit({order, words})) return false;
    rank = part.ranks().end;
  }
  return true;
}

}  // namespace crossjoin
