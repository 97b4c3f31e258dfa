// Pollard's rho for logarithms in a subgroup of prime order, with distinguished points.
#pragma once

#include <cstdint>
#include <vector>

#include "construct/field.hpp"
#include "construct/logarithm/montgomery.hpp"

namespace crossjoin {

inline constexpr std::size_t max_rho_bits = 62;

/// The lowest `count` words of coefficients.
std::vector<std::uint64_t> to_words(const Field::Element& element, std::size_t count);

MontgomeryModulus montgomery_modulus(const Field& field);

/// Takes about 1.25 sqrt(prime) products, on all threads.
std::uint64_t rho_logarithm(const Field& field, const Field::Element& base,
                            const Field::Element& element, std::uint64_t prime,
                            const Control& control);

}  // namespace crossjoin
