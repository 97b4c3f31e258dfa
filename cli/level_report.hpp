// How `enumerate`, `count` and `reproduce` show a result beside what was expected.
#pragma once

#include <string>

#include "cli/draw/chart.hpp"
#include "verify/judge.hpp"

namespace crossjoin::cli {

/// A heading, the table of levels, and the total.
std::string format_levels(const Result& result, const Judgement& judgement);

/// Prints the table or the JSON, and each difference on standard error. Returns whether all held.
bool report_levels(const Result& result, const Judgement& judgement, bool json);

Chart level_chart(const Result& result, const Judgement& judgement);

/// Such as "x^6+x+1", or the table where the start is not linear.
std::string short_name(const TruthTable& start);

}  // namespace crossjoin::cli
