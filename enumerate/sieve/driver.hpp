// The paper's algorithm: cross-join every function of a level, sieve, and go on to the next.
#pragma once

#include "crossjoin/enumerate.hpp"
#include "enumerate/sieve/team.hpp"

namespace crossjoin {

/// Every member of the team calls this with the same arguments, and gets the same result.
Result run_sieve(const TruthTable& start, const EnumerateOptions& options, const Control& control,
                 const Team& team);

}  // namespace crossjoin
