// Prints the orders in enumerate/diagram/entry_order.cpp. A layer with p open paths has at most p!
// nodes, so this anneals on the sum of those factorials. Any order gives the same counts.
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>
#include <vector>

namespace {

double node_bound(const std::vector<unsigned>& entries) {
  static const std::vector<double> factorials = [] {
    std::vector<double> values{1};
    while (values.size() < 130)
      values.push_back(values.back() * static_cast<double>(values.size()));
    return values;
  }();
  const auto size = static_cast<unsigned>(entries.size());
  std::uint64_t decided = 0;
  unsigned open_ends = 0;
  double nodes = 0;
  for (const unsigned entry : entries) {
    for (const unsigned other :
         {entry / 2, (entry + size) / 2, 2 * entry % size, (2 * entry + 1) % size}) {
      if (other != entry) open_ends += (decided >> other & 1) != 0 ? -1U : 1U;
    }
    decided |= std::uint64_t{1} << entry;
    nodes += factorials[open_ends / 2];
  }
  return nodes;
}

std::vector<unsigned> anneal(unsigned size, std::mt19937_64& random) {
  const unsigned moves = 1000 * size * size;
  std::vector<unsigned> entries(size);
  std::iota(entries.begin(), entries.end(), 0);
  double cost = node_bound(entries);
  for (unsigned move = 0; move < moves; ++move) {
    std::vector<unsigned> tried = entries;
    const auto from = tried.begin() + static_cast<int>(random() % size);
    const unsigned entry = *from;
    tried.erase(from);
    tried.insert(tried.begin() + static_cast<int>(random() % size), entry);
    const double temperature = 0.2 * std::pow(0.01, static_cast<double>(move) / moves);
    const double chance = static_cast<double>(random() >> 11) * 0x1p-53;
    if (const double tried_cost = node_bound(tried);
        std::log(tried_cost / cost) <= -temperature * std::log(chance)) {
      entries = tried;
      cost = tried_cost;
    }
  }
  return entries;
}

}  // namespace

int main() {
  std::mt19937_64 random(1);
  for (unsigned order = 3; order <= 7; ++order) {
    std::vector<std::vector<unsigned>> attempts(12);
    for (auto& attempt : attempts) attempt = anneal(1U << (order - 1), random);
    const std::vector<unsigned> best = std::ranges::min(attempts, {}, node_bound);
    fmt::print("{{{}}},  // At most {} nodes.\n", fmt::join(best, ", "), node_bound(best));
  }
}
