// The terms of a level's digest.
#pragma once

#include <cstdint>
#include <span>

#include "engine/tables.hpp"

namespace crossjoin {

/// XXH3_64bits of one table.
std::uint64_t hash_table(unsigned order, std::span<const std::uint64_t> table);

/// The sum of the hashes of the tables start ^ key, for tables of one word.
template <class Key>
std::uint64_t digest_of_keys(unsigned order, Key start, std::span<const Key> keys);

}  // namespace crossjoin
