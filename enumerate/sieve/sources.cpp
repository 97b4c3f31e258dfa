#include "enumerate/sieve/sources.hpp"

namespace crossjoin {
namespace {

Part without(Part part, unsigned entry) {
  std::erase(part.prefix, entry);
  return part;
}

}  // namespace

std::vector<Source> sources_of(const Part& part, bool all_pairs) {
  std::vector<Source> sources;
  for (const unsigned pivot : std::span(part.prefix).first(all_pairs ? part.prefix.size() : 1)) {
    Part parents = without(part, pivot);
    for (const unsigned partner : parents.prefix) {
      if (partner < pivot)
        sources.push_back({without(parents, partner), {{pivot, partner, partner}}});
    }
    if (part.size >= 1) {
      --parents.size;
      sources.push_back({std::move(parents), {{pivot, 1, part.width}}});
    }
  }
  if (all_pairs && part.size >= 2) {
    Source both_low{{part.prefix, part.width, part.size - 2}, {}};
    for (unsigned pivot = 2; pivot <= part.width; ++pivot) {
      both_low.moves.push_back({pivot, 1, pivot - 1});
    }
    sources.push_back(std::move(both_low));
  }
  return sources;
}

}  // namespace crossjoin
