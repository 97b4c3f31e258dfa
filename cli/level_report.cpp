#include "cli/level_report.hpp"

#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/terminal.hpp"
#include "cli/text_table.hpp"
#include "crossjoin/verify.hpp"
#include "engine/notation/formats.hpp"
#include "engine/tables.hpp"

namespace crossjoin::cli {
namespace {

std::string verdict(const BigInt& found, const BigInt& expected) {
  return found == expected ? "ok" : "MISMATCH";
}

bool lacks_formula(const Result& result, const Judgement& judgement) {
  return result.method != Method::formula && judgement.formula.empty();
}

std::string no_formula_note(const Result& result) {
  return fmt::format("The start is not linear, so there is no formula for its levels: {}.",
                     result.complete ? "only the total is checked" : "they are not checked");
}

std::string format_formula(const Result& result) {
  std::vector<TextRow> rows{{"k", "count"}};
  for (const Level& level : result.levels)
    rows.push_back({std::to_string(level.k), level.count.get_str()});
  return format_table(rows, "rr");
}

std::string format_counted(const Result& result, const Judgement& judgement) {
  // Cross-joins are counted only from a start that is a de Bruijn function itself.
  const bool has_steps = has_full_period(result.start);
  const bool has_candidates = !result.levels.empty() && result.levels[0].candidates;
  const bool has_digests = !result.levels.empty() && result.levels[0].digest;
  std::vector<TextRow> rows{{"k", has_steps ? "cross-joins" : "", "found", "expected", "verdict",
                             has_candidates ? "candidates" : "", has_candidates ? "duplicates" : "",
                             has_digests ? "digest" : ""}};
  for (const Level& level : result.levels) {
    const auto expected = judgement.expected.find(level.k);
    const bool is_known = expected != judgement.expected.end();
    const std::uint64_t candidates = level.candidates.value_or(0);
    const BigInt duplicates = candidates == 0 ? BigInt(0) : candidates - level.count;
    rows.push_back({std::to_string(level.k), has_steps ? std::to_string(level.k / 2) : "",
                    level.count.get_str(), is_known ? expected->second.get_str() : "-",
                    is_known ? verdict(level.count, expected->second) : "-",
                    has_candidates ? std::to_string(candidates) : "",
                    has_candidates ? duplicates.get_str() : "",
                    level.digest ? digest_text(*level.digest) : ""});
  }
  return format_table(rows, "rrrrlrrl");
}

}  // namespace

std::string short_name(const TruthTable& start) {
  const std::optional<Polynomial> polynomial = as_polynomial(start);
  if (polynomial) return to_string(*polynomial);
  return fmt::format("table:{:.32}{}", to_string(start), start.size() > 128 ? "..." : "");
}

std::string format_levels(const Result& result, const Judgement& judgement) {
  const unsigned order = result.start.order();
  std::string text = fmt::format("Order {} from {}\n", order, describe(result.start));
  text +=
      result.method == Method::formula ? format_formula(result) : format_counted(result, judgement);
  const unsigned exponent = result.start.size() - order;
  if (result.complete) {
    const BigInt expected = de_bruijn_count(order);
    text += fmt::format("Total {}, expected 2^{}{}: {}\n", result.total.get_str(), exponent,
                        exponent < 64 ? " = " + expected.get_str() : "",
                        verdict(result.total, expected));
  } else {
    text += fmt::format("Total {} up to k = {}, of 2^{} in all\n", result.total.get_str(),
                        reach(result), exponent);
  }
  if (lacks_formula(result, judgement)) text += no_formula_note(result) + '\n';
  return text;
}

bool report_levels(const Result& result, const Judgement& judgement, bool json) {
  if (json) {
    print_line(to_json(result));
    if (lacks_formula(result, judgement)) print_message(no_formula_note(result));
  } else {
    print(format_levels(result, judgement));
  }
  flush_output();
  for (const std::string& difference : judgement.differences) {
    print_message(fmt::format("MISMATCH from {}: {}", short_name(result.start), difference));
  }
  return judgement.differences.empty();
}

Chart level_chart(const Result& result, const Judgement& judgement) {
  Chart chart{fmt::format("De Bruijn functions of order {}, by distance from {}",
                          result.start.order(), short_name(result.start)),
              "k, the number of entries flipped",
              result.method == Method::formula ? "by formula" : "found",
              fmt::format("expected by {}", judgement.formula)};
  for (const Level& level : result.levels) chart.bars[level.k] = level.count;
  chart.marks = judgement.expected;
  return chart;
}

}  // namespace crossjoin::cli
