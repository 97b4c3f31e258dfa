// Finding the de Bruijn functions of an order, level by level.
//
// Level k holds the functions whose de Bruijn table differs from the start's in k entries. The
// start is taken as it stands: k is odd from a modified table such as an m-sequence's, and even
// from a de Bruijn table. Every count here is counted; none comes from a formula.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>

#include "crossjoin/control.hpp"
#include "crossjoin/results.hpp"

namespace crossjoin {

inline constexpr unsigned min_enumeration_order = 3;
inline constexpr unsigned max_enumeration_order = 12;
inline constexpr unsigned max_diagram_order = 7;

struct EnumerateOptions {
  Method method = Method::sieve;    ///< sieve, all_pairs or direct.
  std::optional<unsigned> max_k{};  ///< Needed from order 7 on.
  std::filesystem::path folder{};   ///< If given, the sieve stores its levels here, and resumes.
  bool lean = false;                ///< Keep in the folder only what resuming needs.
  std::uint64_t memory = 0;         ///< Bytes for the process. 0 means half of what it may use.
  std::function<void(const Level&)> on_level{};  ///< Called as each level becomes known.
};

/// Counts and digests the levels of a full-period start. Time is linear in the number of functions.
/// Without a folder the sieve holds two levels in memory, at about a byte a function.
Result enumerate(const TruthTable& start, const EnumerateOptions& options = {},
                 const Control& control = {});

/// Shows `visit` each function of level k, or of every level, in de Bruijn form, until it returns
/// false. Calls never overlap, and their order does not depend on the threads.
void for_each_function(const TruthTable& start, std::optional<unsigned> k,
                       const std::function<bool(const TruthTable&)>& visit,
                       const Control& control = {});

/// Counts every level of any start, full period or not, up to max_diagram_order.
Result count_by_diagram(const TruthTable& start, const Control& control = {});

}  // namespace crossjoin
