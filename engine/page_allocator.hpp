// For buffers of many megabytes. malloc keeps freed ones, which would break a memory budget, and
// huge pages spare most of the faults of filling them.
#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <vector>

namespace crossjoin {

inline constexpr std::size_t huge_page_bytes = 2 << 20;

constexpr std::size_t round_up(std::size_t bytes, std::size_t unit) {
  return (bytes + unit - 1) / unit * unit;
}

template <class Item>
struct PageAllocator {
  using value_type = Item;  // NOLINT(readability-identifier-naming): the standard names it.

  PageAllocator() = default;
  template <class Other>
  explicit PageAllocator(const PageAllocator<Other>& /*other*/) {}
  bool operator==(const PageAllocator&) const = default;

  Item* allocate(std::size_t count) {
    if (!is_large(count)) return std::allocator<Item>().allocate(count);
    // A huge page must be aligned, so map one more than needed and trim both ends.
    const std::size_t bytes = whole_pages(count);
    void* const mapped = mmap(nullptr, bytes + huge_page_bytes, PROT_READ | PROT_WRITE,
                              MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(mapped) % huge_page_bytes;
    std::byte* const pages = static_cast<std::byte*>(mapped) + lead;
    if (lead > 0) munmap(mapped, lead);
    munmap(pages + bytes, huge_page_bytes - lead);
    madvise(pages, bytes, MADV_HUGEPAGE);
    return reinterpret_cast<Item*>(pages);
  }

  void deallocate(Item* items, std::size_t count) {
    if (is_large(count)) {
      munmap(items, whole_pages(count));
    } else {
      std::allocator<Item>().deallocate(items, count);
    }
  }

  static bool is_large(std::size_t count) { return count * sizeof(Item) >= huge_page_bytes / 8; }

 private:
  static std::size_t whole_pages(std::size_t count) {
    return round_up(count * sizeof(Item), huge_page_bytes);
  }
};

template <class Item>
using PagedVector = std::vector<Item, PageAllocator<Item>>;

/// Hands the pages after the last byte back to the system, without copying.
inline void release_spare_pages(PagedVector<std::uint8_t>& bytes) {
  if (!PageAllocator<std::uint8_t>::is_large(bytes.capacity())) return bytes.shrink_to_fit();
  const std::size_t used = round_up(bytes.size(), static_cast<std::size_t>(sysconf(_SC_PAGESIZE)));
  const std::size_t spare = round_up(bytes.capacity(), huge_page_bytes) - used;
  // Or the kernel would fill the last huge page in again.
  madvise(bytes.data() + used, spare, MADV_NOHUGEPAGE);
  madvise(bytes.data() + used, spare, MADV_DONTNEED);
}

}  // namespace crossjoin
