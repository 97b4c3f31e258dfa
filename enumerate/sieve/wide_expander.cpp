// A wide table has a long cycle, but only few flipped entries are within reach. So rows come from
// the start's crossing matrix A and not from a walk: after flipping S, row x is
// A[x] + A[x,S] A[S]^-1 A[S,:]. A function's key is its rank in its part, plus 1.
#include "engine/chords.hpp"
#include "engine/digest.hpp"
#include "engine/hash_sieve.hpp"
#include "enumerate/sieve/expander.hpp"

namespace crossjoin {
namespace {

class WideExpander final : public Expander {
 public:
  explicit WideExpander(const TruthTable& start)
      : start_(de_bruijn_form(start)), crossings_(ChordDiagram(start).crossing_matrix()) {}

  void begin(const Part& part, std::size_t expected_functions) override {
    part_ = part;
    candidate_count_ = 0;
    sieve_.reset(expected_functions);
  }

  void cross_join(const Source& source, std::span<const std::uint32_t> parent_ranks) override {
    const Part& parents = source.parents;
    flipped_.resize(parents.size);
    flipped_.insert(flipped_.end(), parents.prefix.begin(), parents.prefix.end());
    const std::span low_entries(flipped_.data(), parents.size);
    for (const std::uint32_t rank : parent_ranks) {
      unrank(rank, parents.width, low_entries);
      for (const Move& move : source.moves) apply(move, low_entries, rank);
      if (candidates_.size() >= 1024) sieve_candidates();
    }
    sieve_candidates();
  }

  Tally finish(std::span<std::uint64_t> found) override {
    const std::span<const std::uint32_t> keys = sieve_.finish();
    Tally tally{keys.size(), 0, candidate_count_};
    TruthTable table = start_;
    for (const unsigned entry : part_.prefix) table.flip(entry);
    flipped_.resize(part_.size);
    for (const std::uint32_t key : keys) {
      const std::uint32_t rank = key - 1;
      if (!found.empty()) found[rank / 64] |= bit(rank % 64);
      unrank(rank, part_.width, flipped_);
      for (const unsigned entry : flipped_) table.flip(entry);
      tally.digest += hash_table(table.order(), table.words());
      for (const unsigned entry : flipped_) table.flip(entry);
    }
    return tally;
  }

 private:
  // Solves A[S] c = A[S,pivot]. Bit i of the answer says whether to add the row of flipped_[i].
  std::uint64_t rows_to_add(unsigned pivot) {
    const auto size = static_cast<unsigned>(flipped_.size());
    for (unsigned i = 0; i < size; ++i) {
      const Bitset& row = crossings_[flipped_[i]];
      equations_[i] = row[pivot] ? bit(size) : 0;
      for (unsigned j = 0; j < size; ++j) equations_[i] |= std::uint64_t{row[flipped_[j]]} << j;
    }
    for (unsigned i = 0; i < size; ++i) {
      const std::uint64_t equation = equations_[i];
      const std::uint64_t unknown = equation & -equation;
      for (unsigned j = 0; j < size; ++j)
        equations_[j] ^= (equations_[j] & unknown) != 0 ? equation : 0;
      equations_[i] = equation;
    }
    std::uint64_t solution = 0;
    for (unsigned i = 0; i < size; ++i) solution |= equations_[i] * (equations_[i] >> size);
    return solution & low_bits(size);
  }

  void apply(const Move& move, std::span<const unsigned> low_entries, std::uint32_t rank) {
    if (std::ranges::count(low_entries, move.pivot) != 0) return;
    const std::uint64_t added = rows_to_add(move.pivot);
    if (move.first_partner > part_.width) {  // Both entries are in the prefix, so the rank stays.
      bool crosses = crossings_[move.pivot][move.first_partner];
      for (std::uint64_t rest = added; rest != 0; rest &= rest - 1) {
        crosses ^= crossings_[flipped_[lowest_bit(rest)]][move.first_partner];
      }
      if (crosses) candidates_.push_back(rank + 1);
      return;
    }
    row_ = crossings_[move.pivot];
    for (std::uint64_t rest = added; rest != 0; rest &= rest - 1) {
      row_ ^= crossings_[flipped_[lowest_bit(rest)]];
    }
    // The partner starts as the lowest entry of the set, and moves up through it.
    child_.assign(1, 0);
    child_.insert(child_.end(), low_entries.begin(), low_entries.end());
    if (move.pivot <= part_.width) {
      child_.insert(std::ranges::upper_bound(child_, move.pivot), move.pivot);
    }
    std::size_t place = 0;
    for (std::size_t partner = row_.find_next(move.first_partner - 1); partner <= move.last_partner;
         partner = row_.find_next(partner)) {
      for (; place + 1 < child_.size() && child_[place + 1] < partner; ++place) {
        child_[place] = child_[place + 1];
      }
      child_[place] = static_cast<unsigned>(partner);
      candidates_.push_back(static_cast<std::uint32_t>(rank_of(child_) + 1));
    }
  }

  void sieve_candidates() {
    sieve_.insert(candidates_);
    candidate_count_ += candidates_.size();
    candidates_.clear();
  }

  TruthTable start_;
  std::vector<Bitset> crossings_;
  Part part_;
  std::uint64_t candidate_count_ = 0;
  HashSieve<std::uint32_t> sieve_;
  std::vector<std::uint32_t> candidates_;
  std::vector<unsigned> flipped_;
  std::vector<unsigned> child_;
  std::array<std::uint64_t, 64> equations_{};
  Bitset row_;
};

}  // namespace

std::unique_ptr<Expander> make_wide_expander(const TruthTable& start) {
  return std::make_unique<WideExpander>(start);
}

}  // namespace crossjoin
