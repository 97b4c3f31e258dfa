// enumerate(), for callers that need more than the public header gives.
#pragma once

#include "crossjoin/enumerate.hpp"
#include "enumerate/sieve/team.hpp"

namespace crossjoin {

/// Throws what enumerate() would throw before it starts work, without touching anything.
void check_request(const TruthTable& start, const EnumerateOptions& options,
                   const Control& control);

Result enumerate(const TruthTable& start, const EnumerateOptions& options, const Control& control,
                 const Team& team);

}  // namespace crossjoin
