// The plain definition of each kernel. The others are tested against these.
#include "engine/bits.hpp"
#include "engine/hash.hpp"
#include "engine/kernels/flood.hpp"
#include "engine/kernels/kernels.hpp"

namespace crossjoin {
namespace {

unsigned step(unsigned order, std::uint64_t table, unsigned state) {
  const unsigned entry = state >> 1;
  return entry | ((state ^ static_cast<unsigned>(table >> entry)) & 1) << (order - 1);
}

// A chord crosses the pivot if the cycle passes it exactly once between the pivot's two ends.
template <class Key>
void chord_rows(unsigned order, Key start, unsigned pivot, std::span<const Key> keys, Key* rows) {
  if (keys.size() > 16) return Flood<16, Key>::chord_rows(order, start, pivot, keys, rows);
  for (const Key key : keys) {
    const Key table = start ^ key;
    Key row = 0;
    for (unsigned state = step(order, table, 2 * pivot); state >> 1 != pivot;
         state = step(order, table, state)) {
      row ^= bit<Key>(state >> 1);
    }
    *rows++ = row;
  }
}

template <class Key>
std::size_t cross_join(std::span<const Key> keys, const Key* rows, unsigned pivot, Key partners,
                       Key* joined) {
  const bool one_partner = std::has_single_bit(partners);
  std::size_t count = 0;
  for (const Key key : keys) {
    const Key allowed = (key >> pivot & 1) != 0 ? 0 : partners & ~key;
    Key row = *rows++ & allowed;
    if (one_partner) {  // Half of these cross, so a branch on the row would often be mispredicted.
      joined[count] = key | bit<Key>(pivot) | partners;
      count += row != 0;
      continue;
    }
    for (; row != 0; row &= row - 1) joined[count++] = key | bit<Key>(pivot) | (row & -row);
  }
  return count;
}

template <std::size_t Bytes, class Key>
void hash_bytes(std::span<const Key> keys, Key salt, std::uint64_t* hashes) {
  for (const Key key : keys) {
    const std::uint64_t salted = key ^ salt;
    *hashes++ = XXH3_64bits(&salted, Bytes);
  }
}

template <class Key>
void hash(std::span<const Key> keys, Key salt, std::size_t bytes, std::uint64_t* hashes) {
  if (bytes == 1) hash_bytes<1>(keys, salt, hashes);
  if (bytes == 2) hash_bytes<2>(keys, salt, hashes);
  if (bytes == 4) hash_bytes<4>(keys, salt, hashes);
  if (bytes == 8) hash_bytes<8>(keys, salt, hashes);
}

template <class Key>
std::size_t keep_unequal(std::span<const Key> keys, const Key* others, Key* kept) {
  std::size_t count = 0;
  for (const Key key : keys) {
    kept[count] = key;
    count += key != *others++;
  }
  return count;
}

template <class Key>
std::size_t drain(std::span<Key> slots, Key* keys) {
  std::size_t count = 0;
  for (Key& slot : slots) {
    const Key key = slot;
    slot = 0;
    keys[count] = key;
    count += key != 0;
  }
  return count;
}

std::size_t set_bits(std::span<const std::uint64_t> bitmap, std::uint32_t* positions) {
  std::size_t count = 0;
  for (std::uint32_t index = 0; index < bitmap.size(); ++index) {
    for (std::uint64_t word = bitmap[index]; word != 0; word &= word - 1) {
      positions[count++] = 64 * index + lowest_bit(word);
    }
  }
  return count;
}

std::size_t add_gaps(std::uint32_t position, std::span<const std::uint8_t> gaps,
                     std::uint32_t* positions) {
  std::size_t count = 0;
  for (const std::uint8_t gap : gaps) {
    position += gap;
    positions[count] = position;
    count += gap != 255;
  }
  return count;
}

void distances(std::span<const std::uint64_t> tables, std::uint64_t start, std::uint8_t* out) {
  for (const std::uint64_t table : tables) {
    *out++ = static_cast<std::uint8_t>(count_bits(table ^ start));
  }
}

void sequences(unsigned order, std::span<const std::uint64_t> tables, std::uint64_t* out) {
  for (const std::uint64_t table : tables) {
    std::uint64_t sequence = 0;
    for (unsigned time = 0, state = 0; time < bit(order); ++time) {
      sequence = sequence << 1 | (state & 1);
      state = step(order, table, state);
    }
    *out++ = sequence;
  }
}

template <class Key>
constexpr KeyKernels<Key> for_keys{chord_rows<Key>, cross_join<Key>, hash<Key>, keep_unequal<Key>,
                                   drain<Key>};

}  // namespace

const Kernels& portable_kernels() {
  static constexpr Kernels table{
      for_keys<std::uint32_t>, for_keys<std::uint64_t>, set_bits, add_gaps, distances, sequences};
  return table;
}

}  // namespace crossjoin
