// Each kernel that this processor can run, against the portable one or the definition.
#include "engine/kernels/kernels.hpp"

#include <random>

#include "construct/logarithm/rho.hpp"
#include "engine/bits.hpp"
#include "engine/chords.hpp"
#include "engine/hash_sieve.hpp"
#include "tests/support/fixtures.hpp"
#include "verify/sliced/batch.hpp"

namespace crossjoin {
namespace {

// Around the edges of the vectors and groups that the kernels work in.
constexpr std::array<std::size_t, 8> sizes{0, 1, 7, 16, 17, 129, 256, 600};

template <class Item>
std::vector<Item> random_items(std::size_t count, std::uint64_t mask = ~0ULL) {
  static std::mt19937_64 random(1);
  std::vector<Item> items(count);
  for (Item& item : items) item = static_cast<Item>(random() & mask);
  return items;
}

// Calls run(kernels, out), which returns a count, and compares what it wrote.
template <class Item, class Run>
void expect_as_portable(std::size_t room, bool any_order, Run run) {
  std::vector<std::vector<Item>> outputs;
  for (const Kernel kernel : supported_kernels()) {
    std::vector<Item>& out = outputs.emplace_back(room + kernel_overrun);
    out.resize(run(kernel, out.data()));
    if constexpr (std::is_integral_v<Item>) {
      if (any_order) std::ranges::sort(out);
    }
    EXPECT_EQ(out, outputs.front()) << kernel_name(kernel);
  }
}

template <class Key>
void check_rows(unsigned order) {
  const auto start = static_cast<Key>(m_sequence(order).words()[0]);
  std::vector<Key> keys;
  std::vector<ChordDiagram> diagrams;
  for (std::size_t seed = 0; seed < sizes.back(); ++seed) {
    const TruthTable table = random_de_bruijn(order, seed);
    keys.push_back(start ^ static_cast<Key>(table.words()[0]));
    diagrams.emplace_back(table);
  }
  for (unsigned pivot = 0; pivot < diagrams[0].size(); ++pivot) {
    std::vector<Key> expected(sizes[(pivot + order) % sizes.size()]);
    for (std::size_t i = 0; i < expected.size(); ++i) {
      for (unsigned y = 0; y < diagrams[i].size(); ++y)
        expected[i] |= Key{diagrams[i].cross(pivot, y)} << y;
    }
    for (const Kernel kernel : supported_kernels()) {
      std::vector<Key> rows(expected.size() + kernel_overrun);
      key_kernels<Key>(kernel).chord_rows(order, start, pivot, {keys.data(), expected.size()},
                                          rows.data());
      rows.resize(expected.size());
      EXPECT_EQ(rows, expected) << kernel_name(kernel) << ", order " << order << ", pivot "
                                << pivot;
    }
  }
}

template <class Key>
void check_key_kernels(std::size_t size) {
  const std::vector<Key> keys = random_items<Key>(size);
  const std::vector<Key> rows = random_items<Key>(size);
  for (const Key partners : {Key{8}, Key{0xffffe}}) {
    expect_as_portable<Key>(20 * size, true, [&](Kernel kernel, Key* out) {
      return key_kernels<Key>(kernel).cross_join(keys, rows.data(), 25, partners, out);
    });
  }
  for (unsigned bytes = 1; bytes <= sizeof(Key); bytes *= 2) {
    const std::vector<Key> short_keys = random_items<Key>(size, low_bits(8 * bytes));
    expect_as_portable<std::uint64_t>(size, false, [&](Kernel kernel, std::uint64_t* out) {
      key_kernels<Key>(kernel).hash(short_keys, 0x5a, bytes, out);
      return size;
    });
  }
  const std::vector<Key> sparse = random_items<Key>(64 * size, bit(8 * sizeof(Key) - 1) + 1);
  expect_as_portable<Key>(size, false, [&](Kernel kernel, Key* out) {
    return key_kernels<Key>(kernel).keep_unequal({sparse.data(), size}, sparse.data() + size, out);
  });
  expect_as_portable<Key>(sparse.size(), false, [&](Kernel kernel, Key* out) {
    std::vector<Key> slots = sparse;
    const std::size_t count = key_kernels<Key>(kernel).drain(slots, out);
    EXPECT_EQ(slots, std::vector<Key>(slots.size()));
    return count;
  });
}

TEST(Kernels, RowsAreTheCrossingChords) {
  for (unsigned order = 3; order <= 6; ++order) check_rows<std::uint32_t>(order);
  for (unsigned order = 6; order <= 7; ++order) check_rows<std::uint64_t>(order);
}

TEST(Kernels, KeyKernelsMatchThePortableOnes) {
  for (const std::size_t size : sizes) {
    check_key_kernels<std::uint32_t>(size);
    check_key_kernels<std::uint64_t>(size);
  }
}

TEST(Kernels, BitKernelsMatchThePortableOnes) {
  for (const std::size_t size : sizes) {
    auto words = random_items<std::uint64_t>(size);
    words.insert(words.end(), {0, ~0ULL});
    auto gaps = random_items<std::uint8_t>(size, 0xc3);
    std::ranges::replace(gaps, 0xc3, 255);
    expect_as_portable<std::uint32_t>(
        64 * words.size(), false,
        [&](Kernel kernel, std::uint32_t* out) { return kernels(kernel).set_bits(words, out); });
    expect_as_portable<std::uint32_t>(size, false, [&](Kernel kernel, std::uint32_t* out) {
      return kernels(kernel).add_gaps(~99U, gaps, out);
    });
    expect_as_portable<std::uint8_t>(words.size(), false, [&](Kernel kernel, std::uint8_t* out) {
      kernels(kernel).distances(words, 0x123456789, out);
      return words.size();
    });
    for (unsigned order = 2; order <= max_word_sequence_order; ++order) {
      const auto tables = random_items<std::uint64_t>(size, low_bits(bit<unsigned>(order - 1)));
      expect_as_portable<std::uint64_t>(size, false, [&](Kernel kernel, std::uint64_t* out) {
        kernels(kernel).sequences(order, tables, out);
        return size;
      });
    }
  }
}

TEST(Kernels, SlicedBatchesMatchThePortableOne) {
  const sliced::Circuit circuit{20, 5, {0, 19}, {{{2, 7}, {11}}, {}}};
  std::vector<sliced::Slice> first(circuit.order + sliced::batch_steps);
  for (sliced::Slice& slice : first)
    std::ranges::copy(random_items<std::uint64_t>(32), slice.words.begin());
  expect_as_portable<sliced::Slice>(first.size() + 1, false,
                                    [&](Kernel kernel, sliced::Slice* out) {
                                      std::ranges::copy(first, out);
                                      sliced::run_batch(kernel)(circuit, out, out[first.size()]);
                                      return first.size() + 1;
                                    });
}

TEST(Kernels, MontgomeryProductsMatchNtl) {
  const Control control;
  for (const unsigned degree : {31U, 64U, 65U, 128U, 191U, 430U}) {
    const Field field(Polynomial({degree, degree - 1, 7, 0}), control);
    const MontgomeryModulus modulus = montgomery_modulus(field);
    const Field::Element left = field.power(Field::root(), 123456789);
    const Field::Element right = field.power(Field::root(), 987654321);
    const auto factor =
        to_words(field.reduce(right << static_cast<long>(64 * modulus.words)), modulus.words);
    for (const Kernel kernel : supported_kernels()) {
      std::vector<std::uint64_t> value = to_words(left, modulus.words);
      multiply_each(kernel)(modulus, value.data(), std::array{factor.data()});
      EXPECT_EQ(value, to_words(field.multiply(left, right), modulus.words)) << degree;
    }
  }
}

TEST(HashSieve, LosesNoKeyHoweverSmallItsTable) {
  std::vector<std::uint32_t> keys = random_items<std::uint32_t>(20'000, 0x1fff);
  for (std::uint32_t& key : keys) ++key;
  std::vector<std::uint32_t> distinct = keys;
  std::ranges::sort(distinct);
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  HashSieve<std::uint32_t> sieve;
  for (const std::size_t expected_keys : {1, 8000, 100}) {
    sieve.reset(expected_keys);
    sieve.insert(keys);
    const auto found = sieve.finish();
    std::vector<std::uint32_t> sorted(found.begin(), found.end());
    std::ranges::sort(sorted);
    EXPECT_EQ(sorted, distinct);
  }
}

}  // namespace
}  // namespace crossjoin
