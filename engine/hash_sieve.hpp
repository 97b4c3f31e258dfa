// Removes duplicates from a stream of non-zero keys. One thread owns it, so it has no lock.
//
// A key goes to the slot that its xxHash names. If another key holds that slot, the newcomer is set
// aside and sieved afterwards with another hash. So the inner loop has no branch to mispredict,
// whole keys are compared, and a table that is too small costs time but never a key.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <span>

#include "engine/kernels/kernels.hpp"
#include "engine/page_allocator.hpp"

namespace crossjoin {

template <class Key>
class HashSieve {
 public:
  HashSieve() {
    for (auto* buffer : {&slots_, &aside_, &retried_, &distinct_})
      buffer->reserve(huge_page_bytes / sizeof(Key));
  }

  /// Starts afresh, with room for about this many distinct keys.
  void reset(std::size_t expected_keys) {
    slot_count_ = std::bit_ceil(std::max<std::size_t>(slots_per_key * expected_keys, 64));
    if (slots_.size() < slot_count_) slots_.resize(slot_count_);
  }

  void insert(std::span<const Key> keys) {
    make_room(aside_, aside_count_ + keys.size());
    for (; !keys.empty(); keys = keys.subspan(std::min(keys.size(), batch_size))) {
      insert_batch(keys.first(std::min(keys.size(), batch_size)));
    }
  }

  /// The distinct keys since reset(), in no useful order. They last until the next call.
  std::span<const Key> finish() {
    std::size_t found = 0;
    while (true) {
      make_room(distinct_, found + slot_count_);
      found += kernels_.drain({slots_.data(), slot_count_}, &distinct_[found]);
      if (aside_count_ == 0) break;
      aside_.swap(retried_);
      const std::span<const Key> keys(retried_.data(), aside_count_);
      aside_count_ = 0;
      salt_ = salt_ * 5 + static_cast<Key>(0x9e3779b97f4a7c15);
      reset(keys.size() / slots_per_key);
      insert(keys);
    }
    return {distinct_.data(), found};
  }

 private:
  static constexpr std::size_t slots_per_key = 2;

  static constexpr std::size_t batch_size = 1024;
  static constexpr std::size_t lookahead = 24;

  void insert_batch(std::span<const Key> keys) {
    kernels_.hash(keys, salt_, sizeof(Key), hashes_.data());
    const std::size_t mask = slot_count_ - 1;
    Key* const slots = slots_.data();
    // Setting keys aside in this loop would make each store's address wait for a load from the
    // table.
    for (std::size_t i = 0; i < keys.size(); ++i) {
      __builtin_prefetch(&slots[hashes_[i + lookahead] & mask]);
      const Key key = keys[i];
      Key& slot = slots[hashes_[i] & mask];
      const Key holder = slot | (key & (Key{0} - Key{slot == 0}));
      slot = holder;
      holders_[i] = holder;
    }
    aside_count_ += kernels_.keep_unequal(keys, holders_.data(), &aside_[aside_count_]);
  }

  const KeyKernels<Key>& kernels_ = key_kernels<Key>();
  PagedVector<Key> slots_;  // All 0 between uses.
  std::size_t slot_count_ = 0;
  Key salt_ = 0;
  PagedVector<Key> aside_;
  std::size_t aside_count_ = 0;
  PagedVector<Key> retried_;
  PagedVector<Key> distinct_;
  std::array<std::uint64_t, batch_size + lookahead> hashes_{};
  std::array<Key, batch_size> holders_{};
};

}  // namespace crossjoin
