#include "engine/digest.hpp"

#include <array>
#include <numeric>

#include "engine/hash.hpp"
#include "engine/kernels/kernels.hpp"

namespace crossjoin {

std::uint64_t hash_table(unsigned order, std::span<const std::uint64_t> table) {
  return XXH3_64bits(table.data(), table_bytes(order));
}

template <class Key>
std::uint64_t digest_of_keys(unsigned order, Key start, std::span<const Key> keys) {
  std::array<std::uint64_t, 512> hashes;
  std::uint64_t digest = 0;
  while (!keys.empty()) {
    const std::size_t count = std::min(keys.size(), hashes.size());
    key_kernels<Key>().hash(keys.first(count), start, table_bytes(order), hashes.data());
    digest = std::accumulate(hashes.data(), hashes.data() + count, digest);
    keys = keys.subspan(count);
  }
  return digest;
}

template std::uint64_t digest_of_keys(unsigned, std::uint32_t, std::span<const std::uint32_t>);
template std::uint64_t digest_of_keys(unsigned, std::uint64_t, std::span<const std::uint64_t>);

}  // namespace crossjoin
