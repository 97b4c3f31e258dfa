// Runs 2048 copies of one register side by side, one in each bit of a slice.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include "crossjoin/verify.hpp"
#include "engine/cpu.hpp"

namespace crossjoin::sliced {

/// The output of every lane at one time.
struct alignas(64) Slice {
  std::array<std::uint64_t, 32> words{};
  bool operator==(const Slice&) const = default;
};

inline constexpr unsigned lanes = 8 * sizeof(Slice);
inline constexpr unsigned batch_steps = 64;

struct Product {
  std::vector<unsigned> ones{};   ///< The variables that must be 1.
  std::vector<unsigned> zeros{};  ///< Those that must be 0.
};

/// A state is distinguished if it starts with a one and `zero_run` zeros.
struct Circuit {
  unsigned order = 0;
  unsigned zero_run = 0;
  std::vector<unsigned> linear{};
  std::vector<Product> products{};
};

/// Given the first `order` slices, fills in the next batch_steps. Marks in `arrived` the lanes that
/// reach a distinguished state in one of those steps.
using RunBatch = void (*)(const Circuit& circuit, Slice* slices, Slice& arrived);

void run_batch_portable(const Circuit& circuit, Slice* slices, Slice& arrived);
void run_batch_avx2(const Circuit& circuit, Slice* slices, Slice& arrived);
void run_batch_avx512(const Circuit& circuit, Slice* slices, Slice& arrived);

inline RunBatch run_batch([[maybe_unused]] Kernel kernel = active_kernel()) {
#ifdef CROSSJOIN_X86
  if (kernel == Kernel::avx512) return run_batch_avx512;
  if (kernel == Kernel::avx2) return run_batch_avx2;
#endif
  return run_batch_portable;
}

/// The kernel, for one column of four vectors. It takes the instruction set of its caller.
template <std::size_t Bytes>
class Column {
 public:
  [[gnu::always_inline]] static void run_all(const Circuit& circuit, Slice* slices,
                                             Slice& arrived) {
    for (std::size_t first = 0; first < sizeof(Slice) / Bytes; first += width) {
      const Column column(slices, first);
      column.step(circuit);
      column.find_arrivals(circuit.zero_run, vectors(arrived) + first);
    }
  }

 private:
  using Vector __attribute__((vector_size(Bytes), may_alias)) = std::uint64_t;
  static constexpr std::size_t width = 4;
  struct Vectors {
    Vector at[width];  // NOLINT(modernize-avoid-c-arrays): std::array drops the vector attribute.
  };

  Column(Slice* slices, std::size_t first) : slices_(slices), first_(first) {}
  static Vector* vectors(Slice& slice) { return reinterpret_cast<Vector*>(slice.words.data()); }
  [[nodiscard]] Vector* row(unsigned time) const { return vectors(slices_[time]) + first_; }

  // After so many literals, a long product has nearly always failed in every lane.
  static constexpr std::size_t decisive_literals = 14;

  [[gnu::always_inline]] void add_zeros(std::span<const unsigned> variables, unsigned time,
                                        Vectors& fails) const {
    for (const unsigned i : variables) {
      for (std::size_t v = 0; v < width; ++v) fails.at[v] |= row(time + i)[v];
    }
  }

  [[gnu::always_inline]] static bool is_full(const Vectors& vectors) {
    const auto common = vectors.at[0] & vectors.at[1] & vectors.at[2] & vectors.at[3];
    std::array<std::uint64_t, Bytes / 8> words;
    std::memcpy(words.data(), &common, Bytes);
    std::uint64_t everywhere = ~std::uint64_t{0};
    for (const std::uint64_t word : words) everywhere &= word;
    return everywhere == ~std::uint64_t{0};
  }

  [[gnu::always_inline]] void step(const Circuit& circuit) const {
    for (unsigned time = 0; time < batch_steps; ++time) {
      Vectors sum{};
      for (const Product& product : circuit.products) {
        Vectors fails{};
        for (const unsigned i : product.ones) {
          for (std::size_t v = 0; v < width; ++v) fails.at[v] |= ~row(time + i)[v];
        }
        const std::size_t early = std::min(product.zeros.size(), decisive_literals);
        add_zeros({product.zeros.data(), early}, time, fails);
        if (early < product.zeros.size() && is_full(fails)) continue;
        add_zeros(std::span(product.zeros).subspan(early), time, fails);
        for (std::size_t v = 0; v < width; ++v) sum.at[v] ^= ~fails.at[v];
      }
      for (const unsigned i : circuit.linear) {
        for (std::size_t v = 0; v < width; ++v) sum.at[v] ^= row(time + i)[v];
      }
      for (std::size_t v = 0; v < width; ++v) row(time + circuit.order)[v] = sum.at[v];
    }
  }

  // Cut time into blocks of the run's length. Any window is then the tail of one block and the head
  // of the next, so its OR costs three operations however long it is.
  [[gnu::always_inline]] void find_arrivals(unsigned run, Vector* arrived) const {
    std::array<Vectors, max_simulation_order> tails;
    Vectors found{};
    for (unsigned block = 1; block <= batch_steps; block += run) {
      Vectors tail{};
      for (unsigned i = run; i-- > 0;) {
        for (std::size_t v = 0; v < width; ++v)
          tails[i].at[v] = tail.at[v] |= row(block + 1 + i)[v];
      }
      Vectors head{};
      for (unsigned i = 0; i < std::min(run, batch_steps + 1 - block); ++i) {
        for (std::size_t v = 0; v < width; ++v) {
          if (i > 0) head.at[v] |= row(block + run + i)[v];
          found.at[v] |= row(block + i)[v] & ~(tails[i].at[v] | head.at[v]);
        }
      }
    }
    for (std::size_t v = 0; v < width; ++v) arrived[v] = found.at[v];
  }

  Slice* slices_;
  std::size_t first_;
};

}  // namespace crossjoin::sliced
