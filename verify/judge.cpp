#include "verify/judge.hpp"

#include <fmt/core.h>

#include "crossjoin/verify.hpp"
#include "engine/notation/formats.hpp"
#include "engine/tables.hpp"
#include "verify/stepping.hpp"

namespace crossjoin {
namespace {

Level level_at(const Result& result, unsigned k) {
  const auto level = std::ranges::lower_bound(result.levels, k, {}, &Level::k);
  return level != result.levels.end() && level->k == k ? *level : Level{k};
}

void expect(Differences& differences, std::string_view subject, const BigInt& found,
            std::string_view source, const BigInt& expected) {
  if (found == expected) return;
  differences.push_back(fmt::format("{} is {}, but {} gives {}", subject, found.get_str(), source,
                                    expected.get_str()));
}

std::string count_at(unsigned k) {
  return fmt::format("k = {}: the count", k);
}

void judge_m_sequence(const Result& result, Judgement& judgement) {
  const unsigned order = result.start.order();
  const unsigned first = first_level(result.start);
  judgement.formula = "Fryers' formula";
  for (unsigned k = first; k <= reach(result) && k + 2 <= first + result.start.size(); k += 2) {
    judgement.expected[k] = fryers_count(order, k + 1 - first);
  }
  if (reach(result) >= first + 2) {
    expect(judgement.differences, count_at(first + 2), level_at(result, first + 2).count,
           "the Helleseth-Klove count", helleseth_klove_count(order));
  }
  for (unsigned k = first, mirror = first + result.start.size() - 2; result.complete && k < mirror;
       k += 2, mirror -= 2) {
    expect(judgement.differences, count_at(k), level_at(result, k).count,
           fmt::format("symmetry with k = {}", mirror), level_at(result, mirror).count);
  }
}

}  // namespace

BigInt helleseth_klove_count(unsigned order) {
  const BigInt entries = table_entries(order);
  return (entries - 1) * (entries - 2) / 6;
}

unsigned reach(const Result& result) {
  if (result.complete) return result.start.size();
  return result.levels.empty() ? 0 : result.levels.back().k;
}

Judgement judge(const Result& result) {
  Judgement judgement;
  const unsigned order = result.start.order();
  // A result of the formula is not checked by the formula.
  if (result.method != Method::formula && order <= max_formula_order &&
      as_polynomial(modified_form(result.start))) {
    if (!find_short_cycle({order, de_bruijn_form(result.start).words()})) {
      judge_m_sequence(result, judgement);
    } else {
      judgement.formula = "the formula for linear starts";
      for (const Level& level : count_by_formula(result.start).levels) {
        if (level.k <= reach(result)) judgement.expected[level.k] = level.count;
      }
    }
    for (const Level& level : result.levels) judgement.expected.try_emplace(level.k, 0);
  }
  for (const auto& [k, count] : judgement.expected) {
    expect(judgement.differences, count_at(k), level_at(result, k).count, judgement.formula, count);
  }
  BigInt sum = 0;
  for (const Level& level : result.levels) sum += level.count;
  expect(judgement.differences, "the total", result.total, "adding up the levels", sum);
  if (result.complete) {
    expect(judgement.differences, "the total", result.total, "2^(2^(n-1) - n)",
           de_bruijn_count(order));
  }
  return judgement;
}

Differences compare(const Result& left, std::string_view left_name, const Result& right,
                    std::string_view right_name) {
  Differences differences;
  const auto is_blank = [](const Result& result) {
    return result.levels.empty() && !result.complete;
  };
  if (is_blank(left) || is_blank(right)) return differences;
  for (unsigned k = 0; k <= std::min(reach(left), reach(right)); ++k) {
    const auto note = [&](std::string_view field, const std::string& one,
                          const std::string& other) {
      if (one == other) return;
      differences.push_back(fmt::format("k = {}: the {} is {} in {}, but {} in {}", k, field, one,
                                        left_name, other, right_name));
    };
    const Level one = level_at(left, k);
    const Level other = level_at(right, k);
    note("count", one.count.get_str(), other.count.get_str());
    if (one.digest && other.digest)
      note("digest", digest_text(*one.digest), digest_text(*other.digest));
    if (one.candidates && other.candidates && left.method == right.method) {
      note("number of candidates", std::to_string(*one.candidates),
           std::to_string(*other.candidates));
    }
  }
  return differences;
}

}  // namespace crossjoin
