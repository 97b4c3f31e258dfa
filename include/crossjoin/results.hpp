// What the library produces and checks, and its JSON form.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "crossjoin/registers.hpp"

namespace crossjoin {

using BigInt = mpz_class;

/// The de Bruijn functions whose tables differ from the start's in k entries.
struct Level {
  unsigned k = 0;
  BigInt count{};
  std::optional<std::uint64_t> digest{};      ///< The sum mod 2^64 of XXH3_64bits of each table.
  std::optional<std::uint64_t> candidates{};  ///< What the sieve was given, duplicates included.
  bool operator==(const Level&) const = default;
};

enum class Method {
  sieve,      ///< Level by level, from the pairs that reach above every entry flipped so far.
  all_pairs,  ///< Level by level, from every pair of unflipped entries: the paper's algorithm.
  direct,     ///< Depth first, each function once.
  diagram,    ///< Counts only, from a decision diagram.
  formula,    ///< Counts only, from the formula for linear starts.
};

struct Result {
  TruthTable start;
  Method method = Method::sieve;
  std::vector<Level> levels{};  ///< By rising k. Empty levels are left out.
  BigInt total{};
  bool complete = false;  ///< No level above the last one holds a function.
  bool operator==(const Result&) const = default;
};

/// The two times at which an m-sequence passes the conjugate states of one entry: j and Z(j).
struct Chord {
  BigInt time{};
  BigInt conjugate_time{};
  bool operator==(const Chord&) const = default;
};

/// A linear register with some entries flipped, and what it takes to prove its period.
struct Certificate {
  Polynomial polynomial;
  std::vector<std::string> flips{};  ///< Each holds the bits x1 ... x(n-1) of an entry.
  unsigned degree = 0;
  BigInt period{};
  std::vector<Chord> chords{};          ///< One for each flip, or none if no logarithm was taken.
  std::vector<BigInt> prime_factors{};  ///< The distinct primes of 2^n - 1.
  bool primitivity_assumed = false;
  bool operator==(const Certificate&) const = default;
};

/// The certificate's register, with one product for each flip.
Feedback to_feedback(const Certificate& certificate);

/// One line each, the same bytes on every run.
std::string to_json(const Result& result);
std::string to_json(const Certificate& certificate);

/// These check the form only, and throw InputError. A text may hold several results.
std::vector<Result> parse_results(std::string_view json);
Certificate parse_certificate(std::string_view json);

}  // namespace crossjoin
