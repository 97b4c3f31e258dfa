#include "construct/independent_pairs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "construct/field.hpp"
#include "engine/generator.hpp"
#include "engine/hash.hpp"

namespace crossjoin {
namespace {

using Element = Field::Element;

// Equal hashes of different states would only make us skip a usable j.
std::uint64_t hash_of(const Element& element) {
  return XXH3_64bits(element.xrep.elts(),
                     static_cast<std::size_t>(element.xrep.length()) * sizeof(_ntl_ulong));
}

// The hashes of `steps` + 1 states in a row.
std::vector<std::uint64_t> stretch(const Field& field, Element state, unsigned steps) {
  std::vector<std::uint64_t> hashes{hash_of(state)};
  for (; steps > 0; --steps) {
    NTL::MulByXMod(state, state, field.modulus());
    hashes.push_back(hash_of(state));
  }
  return hashes;
}

// Up to `count` usable j, where the near stretch is [-radius, radius].
std::vector<unsigned> choose(const Field& field, unsigned radius, unsigned count,
                             const Control& control) {
  const Element step_back = field.modulus() >> 1;  // 1 / a, because p(a) = 0.
  const std::vector<std::uint64_t> near =
      stretch(field, field.power(step_back, radius), 2 * radius);
  std::unordered_set<std::uint64_t> taken(near.begin(), near.end());
  std::vector<unsigned> chosen;
  Element at_minus_j(NTL::INIT_MONO, 0);
  for (unsigned j = 1; j <= radius && chosen.size() < count; ++j) {
    control.throw_if_stopped();
    at_minus_j = field.multiply(at_minus_j, step_back);
    const std::vector<std::uint64_t> far = stretch(field, at_minus_j + 1, j);
    if (std::ranges::any_of(far, [&](std::uint64_t hash) { return taken.contains(hash); }))
      continue;
    taken.insert(far.begin(), far.end());
    chosen.push_back(j);
  }
  return chosen;
}

std::vector<unsigned> choose_enough(const Field& field, unsigned count, const Control& control) {
  // A checker steps only so far from each flip: see docs/formats.md.
  unsigned max_radius = 2 * count + 30;
  if (field.degree() < 16) max_radius = std::min(max_radius, (1U << (field.degree() - 1)) - 1);
  std::size_t most = 0;
  for (unsigned radius = std::min(count, max_radius); radius <= max_radius;) {
    std::vector<unsigned> chosen = choose(field, radius, count, control);
    if (chosen.size() == count) return chosen;
    most = std::max(most, chosen.size());
    radius += (count - static_cast<unsigned>(chosen.size()) + 1) / 2;
  }
  throw InputError(fmt::format("order {} is too small for {} independent pairs: only {} were found",
                               field.degree(), count, most));
}

}  // namespace

std::vector<std::string> find_independent_flips(const Polynomial& polynomial, unsigned count,
                                                const Control& control) {
  const unsigned order = polynomial.degree();
  const Field field(polynomial, control);
  const std::vector<unsigned> chosen = choose_enough(field, count, control);
  const unsigned radius = chosen.back();
  const std::string output =
      Generator(Feedback(polynomial), field.state_of(field.power(field.modulus() >> 1, radius)))
          .next_bits(2 * radius + order);
  std::vector<std::string> flips;
  for (const unsigned j : chosen) {
    flips.push_back(output.substr(radius + j + 1, order - 1));
    flips.push_back(output.substr(radius - j + 1, order - 1));
  }
  return flips;
}

}  // namespace crossjoin
