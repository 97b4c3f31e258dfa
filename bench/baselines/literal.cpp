// The paper's algorithm written the obvious way on oneTBB, Boost and xxHash. A baseline only.
// usage: literal N TAPS MAX_K THREADS     (TAPS: bit i set = x_i is in the recursion)
#define XXH_INLINE_ALL
#include <xxhash.h>
#include <boost/dynamic_bitset.hpp>
#include <tbb/concurrent_unordered_set.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <cstdio>
#include <vector>
using Table = boost::dynamic_bitset<>;
struct Hash {
  size_t operator()(const Table& t) const {
    unsigned long words[16];
    boost::to_block_range(t, words);
    return XXH3_64bits(words, t.num_blocks() * 8);
  }
};
int main(int, char** argv) {
  const int n = atoi(argv[1]), taps = atoi(argv[2]), max_k = atoi(argv[3]), half = 1 << (n - 1);
  tbb::global_control threads(tbb::global_control::max_allowed_parallelism, atoi(argv[4]));
  Table linear(half);
  for (int u = 0; u < half; ++u) linear[u] = __builtin_parity((u << 1) & taps);
  std::vector<Table> level{linear};
  for (int k = 1;; k += 2) {
    printf("%d %zu\n", k, level.size());
    if (k + 2 > max_k || k + 2 > half) break;
    tbb::concurrent_unordered_set<Table, Hash> seen;
    tbb::parallel_for(size_t{0}, level.size(), [&](size_t i) {
      const Table& f = level[i];
      std::vector<int> at(2 * half);
      for (int s = 1, t = 0; t < 2 * half - 1; ++t) {
        at[s] = t;
        s = s >> 1 | ((s & 1) ^ f[s >> 1]) << (n - 1);
      }
      for (int a = 1; a < half; ++a) {
        if (f[a] != linear[a]) continue;
        auto [lo, hi] = std::minmax(at[2 * a], at[2 * a + 1]);
        for (int b = a + 1; b < half; ++b)
          if (f[b] == linear[b] && (lo < at[2 * b] && at[2 * b] < hi) != (lo < at[2 * b + 1] && at[2 * b + 1] < hi)) {
            Table g = f;
            seen.insert(g.flip(a).flip(b));
          }
      }
    });
    level.assign(seen.begin(), seen.end());
  }
}
