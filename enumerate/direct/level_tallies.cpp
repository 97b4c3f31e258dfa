#include "enumerate/direct/level_tallies.hpp"

#include <array>

#include "engine/digest.hpp"
#include "engine/kernels/kernels.hpp"

namespace crossjoin {

LevelTallies::LevelTallies(const TruthTable& start) : start_(start), levels_(start.size() + 1) {}

void LevelTallies::add(const TableBatch& tables) {
  if (tables.order > max_word_order) {
    for (std::size_t i = 0, count = tables.size(); i < count; ++i) {
      const std::span<const std::uint64_t> table = tables[i];
      unsigned k = 0;
      for (std::size_t word = 0; word < table.size(); ++word) {
        for (auto rest = table[word] ^ start_.words()[word]; rest != 0; rest &= rest - 1) ++k;
      }
      levels_[k].copy[i % copies] += Sum{hash_table(tables.order, table), 1};
    }
    return;
  }
  std::array<std::uint64_t, 512> hashes;
  std::array<std::uint8_t, 512 + kernel_overrun> ks;
  const Kernels& kernel = kernels();
  Sums* const levels = levels_.data();
  for (std::size_t first = 0; first < tables.words.size(); first += hashes.size()) {
    const auto some =
        tables.words.subspan(first, std::min(hashes.size(), tables.words.size() - first));
    kernel.keys64.hash(some, 0, table_bytes(tables.order), hashes.data());
    kernel.distances(some, start_.words()[0], ks.data());
    for (std::size_t i = 0; i < some.size(); ++i)
      levels[ks[i]].copy[i % copies] += Sum{hashes[i], 1};
  }
}

void LevelTallies::add(const LevelTallies& other) {
  for (std::size_t k = 0; k < levels_.size(); ++k) {
    for (std::size_t i = 0; i < copies; ++i) levels_[k].copy[i] += other.levels_[k].copy[i];
  }
}

void LevelTallies::fill(Result& result) const {
  for (unsigned k = 0; k < levels_.size(); ++k) {
    Sum sum{};
    for (const Sum& copy : levels_[k].copy) sum += copy;
    const std::uint64_t digest = sum[0];
    const std::uint64_t count = sum[1];
    if (count != 0) result.levels.push_back({k, count, digest});
    result.total += count;
  }
}

}  // namespace crossjoin
