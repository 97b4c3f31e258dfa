// For buffers of many megabytes. malloc keeps freed ones, which would break a memory budget, and
// huge pages spare most of the faults of filling them.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>
#include <new>

namespace crossjoin {

inline constexpr std::size_t huge_page_bytes = 2 << 20;

template <class Item>
struct PageAllocator {
  using value_type = Item;  // NOLINT(readability-identifier-naming): the standard names it.

  PageAllocator() = default;
  template <class Other>
  explicit PageAllocator(const PageAllocator<Other>& /*other*/) {}
  bool operator==(const PageAllocator&) const = default;

  Item* allocate(std::size_t count) {
    if (!is_large(count)) return std::allocator<Item>().allocate(count);
    void* pages = mmap(nullptr, count * sizeof(Item), PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
    madvise(pages, count * sizeof(Item), MADV_HUGEPAGE);
    return static_cast<Item*>(pages);
  }

  void deallocate(Item* items, std::size_t count) {
    if (is_large(count)) {
      munmap(items, count * sizeof(Item));
    } else {
      std::allocator<Item>().deallocate(items, count);
    }
  }

 private:
  static bool is_large(std::size_t count) { return count * sizeof(Item) >= huge_page_bytes / 4; }
};

}  // namespace crossjoin
