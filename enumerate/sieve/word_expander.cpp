#include "engine/digest.hpp"
#include "engine/hash_sieve.hpp"
#include "enumerate/sieve/expander.hpp"
#include "enumerate/sieve/mask_ranks.hpp"

namespace crossjoin {
namespace {

template <class Key>
class WordExpander final : public Expander {
 public:
  explicit WordExpander(const TruthTable& start)
      : order_(start.order()), start_(static_cast<Key>(de_bruijn_form(start).words()[0])) {
    make_room(candidates_, batch_size * start.size());
  }

  void begin(const Part& part, std::size_t expected_functions) override {
    width_ = part.width;
    candidate_count_ = 0;
    sieve_.reset(expected_functions);
  }

  void cross_join(const Source& source, std::span<const std::uint32_t> parent_ranks) override {
    Key prefix = 0;
    for (const unsigned entry : source.parents.prefix) prefix |= bit<Key>(entry);
    for (std::size_t first = 0; first < parent_ranks.size(); first += batch_size) {
      const std::size_t count = std::min(batch_size, parent_ranks.size() - first);
      ranks_.unrank(width_, source.parents.size, prefix, parent_ranks.subspan(first, count),
                    parents_.data());
      for (const Move& move : source.moves) apply(move, {parents_.data(), count});
    }
  }

  Tally finish(std::span<std::uint64_t> found) override {
    const std::span<const Key> keys = sieve_.finish();
    if (!found.empty()) ranks_.mark_ranks(width_, keys, found);
    return {keys.size(), digest_of_keys(order_, start_, keys), candidate_count_};
  }

 private:
  static constexpr std::size_t batch_size = 512;  // Its candidates stay in cache.

  void apply(const Move& move, std::span<const Key> parents) {
    const Key partners = low_bits<Key>(move.last_partner + 1) & ~low_bits<Key>(move.first_partner);
    kernels_.chord_rows(order_, start_, move.pivot, parents, rows_.data());
    const std::size_t count =
        kernels_.cross_join(parents, rows_.data(), move.pivot, partners, candidates_.data());
    sieve_.insert({candidates_.data(), count});
    candidate_count_ += count;
  }

  const KeyKernels<Key>& kernels_ = key_kernels<Key>();
  const MaskRanks<Key>& ranks_ = MaskRanks<Key>::instance();
  unsigned order_;
  Key start_;
  unsigned width_ = 0;
  std::uint64_t candidate_count_ = 0;
  HashSieve<Key> sieve_;
  std::array<Key, batch_size> parents_{};
  std::array<Key, batch_size + kernel_overrun> rows_{};
  std::vector<Key> candidates_;
};

}  // namespace

std::unique_ptr<Expander> make_word_expander(const TruthTable& start) {
  if (start.size() <= 32) return std::make_unique<WordExpander<std::uint32_t>>(start);
  return std::make_unique<WordExpander<std::uint64_t>>(start);
}

}  // namespace crossjoin
