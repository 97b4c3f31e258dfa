// What callers need to know of the stored formats, without the JSON library.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

/// A file from a later release. Unlike a damaged one, it must never be overwritten.
class NewerFormatError : public InputError {
 public:
  using InputError::InputError;
};

/// JSON that is too large or too deep to read. It is refused, and not reported as damaged.
class JsonLimitError : public InputError {
 public:
  using InputError::InputError;
};

/// As `--method` spells it, where all_pairs is a kind of sieve.
std::string_view method_name(Method method);

std::string digest_text(std::uint64_t digest);

/// A size such as "1.5 GB", in powers of 1024.
std::string size_text(double bytes);

}  // namespace crossjoin
