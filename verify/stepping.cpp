#include "verify/stepping.hpp"

#include <fmt/core.h>

#include "crossjoin/control.hpp"
#include "engine/hash.hpp"

namespace crossjoin {

std::optional<std::size_t> find_short_cycle(const TableBatch& tables) {
  constexpr std::size_t group = 6;  // Each step waits for the last, so several tables take turns.
  const unsigned order = tables.order;
  const std::size_t count = tables.size();
  for (std::size_t first = 0; first < count; first += group) {
    std::array<const std::uint64_t*, group> words{};
    for (std::size_t i = 0; i < group; ++i)
      words[i] = tables[std::min(first + i, count - 1)].data();
    // The register is a permutation, so its cycle is whole unless state 0 comes back early.
    std::array<std::uint64_t, group> states{};
    for (std::uint64_t time = 1; time < bit(order); ++time) {
      for (std::size_t i = 0; i < group; ++i) {
        const std::uint64_t entry = states[i] / 2;
        states[i] = entry | ((states[i] ^ words[i][entry / 64] >> entry % 64) & 1) << (order - 1);
        if (states[i] == 0) return std::min(first + i, count - 1);
      }
    }
  }
  return std::nullopt;
}

void Recount::add(std::span<const std::uint64_t> table) {
  unsigned k = 0;
  for (std::size_t i = 0; i < table.size(); ++i) k += count_bits(table[i] ^ start_.words()[i]);
  ++levels_[k].count;
  levels_[k].digest += XXH3_64bits(table.data(), table_bytes(start_.order()));
}

void Recount::add(const TableBatch& tables, bool step) {
  if (const auto index = step ? find_short_cycle(tables) : std::nullopt) {
    throw CheckError(fmt::format("table:{} does not have period 2^{}",
                                 to_string(TruthTable(tables.order, tables[*index])),
                                 tables.order));
  }
  for (std::size_t i = 0, count = tables.size(); i < count; ++i) add(tables[i]);
}

Result Recount::merge(std::span<const Recount> recounts) {
  Result result{recounts.front().start_, Method::direct};
  for (unsigned k = 0; k <= result.start.size(); ++k) {
    Sums sums;
    for (const Recount& recount : recounts) {
      sums.count += recount.levels_[k].count;
      sums.digest += recount.levels_[k].digest;
    }
    if (sums.count != 0) result.levels.push_back({k, sums.count, sums.digest});
    result.total += sums.count;
  }
  return result;
}

}  // namespace crossjoin
