// Linear registers with a few entries flipped. A flip is a string of the bits x1 ... x(n-1).
#pragma once

#include <cstddef>
#include <span>
#include <string>

namespace crossjoin {

/// Throws InputError if a certificate with so many flips would pass the limit on its size.
void require_flips_fit(unsigned order, std::size_t flips);

/// The algebraic degree of any linear feedback function once these distinct entries are flipped.
unsigned degree_after_flips(unsigned order, std::span<const std::string> flips);

}  // namespace crossjoin
