#include "crossjoin/construct.hpp"

#include <fmt/core.h>

#include <map>

#include "construct/crossings.hpp"
#include "construct/field.hpp"
#include "construct/independent_pairs.hpp"
#include "engine/flips.hpp"
#include "engine/notation/integers.hpp"
#include "engine/notation/scanner.hpp"
#include "engine/tables.hpp"

namespace crossjoin {
namespace {

void require_size(const PrimitivePolynomial& polynomial, std::size_t pairs) {
  require_order("construction", polynomial.degree(), 3, max_order);
  if (pairs == 0) throw InputError("a register needs at least one pair");
  require_flips_fit(polynomial.degree(), 2 * pairs);
}

Certificate certify(const PrimitivePolynomial& polynomial, std::vector<std::string> flips,
                    std::vector<Chord> chords) {
  const unsigned degree = degree_after_flips(polynomial.degree(), flips);
  return {polynomial.polynomial(), std::move(flips),  degree,
          polynomial.period(),     std::move(chords), polynomial.prime_factors(),
          polynomial.is_assumed()};
}

}  // namespace

Certificate construct_from_pairs(const PrimitivePolynomial& polynomial,
                                 std::span<const std::pair<BigInt, BigInt>> pairs,
                                 const Control& control) {
  require_size(polynomial, pairs.size());
  const Field field(polynomial.polynomial(), control);
  std::vector<BigInt> times;
  std::vector<std::string> flips;
  std::map<std::string, BigInt> time_of_flip;
  for (const auto& [first, second] : pairs) {
    for (const BigInt& given : {first, second}) {
      times.push_back(reduce(given, polynomial.period()));
      flips.push_back(field.state_at(times.back()).substr(1));
      if (const auto [other, is_new] = time_of_flip.emplace(flips.back(), given); !is_new) {
        throw InputError(fmt::format("the exponents {} and {} name the same chord",
                                     quote(other->second.get_str()), quote(given.get_str())));
      }
    }
  }
  const std::vector<BigInt> conjugate_times = zech_logarithms(polynomial, times, control);
  std::vector<Chord> chords;
  for (std::size_t i = 0; i < times.size(); ++i) chords.push_back({times[i], conjugate_times[i]});
  if (const std::size_t cycles = CrossingMatrix(chords).cycles_after_all(); cycles != 1) {
    throw CheckError(fmt::format("these chords split the cycle into {} cycles", cycles));
  }
  return certify(polynomial, std::move(flips), std::move(chords));
}

Certificate construct_independent_pairs(const PrimitivePolynomial& polynomial, unsigned count,
                                        const Control& control) {
  require_size(polynomial, count);
  return certify(polynomial, find_independent_flips(polynomial.polynomial(), count, control), {});
}

}  // namespace crossjoin
