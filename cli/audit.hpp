// Puts a stored result to the test, by everything that can say the same thing a second time.
#pragma once

#include <string>
#include <vector>

#include "cli/stored_results.hpp"
#include "crossjoin/control.hpp"
#include "verify/judge.hpp"

namespace crossjoin::cli {

struct AuditOptions {
  bool deep = false;  ///< Step through every function, and backtrack where that can be done.
  bool recompute_long = false;  ///< Recompute even the levels that take minutes.
};

struct Audit {
  std::vector<std::string> checks;  ///< What was done, and what was not, in a few words each.
  Differences differences;

  void add(std::string check, const Differences& found) {
    checks.push_back(std::move(check));
    differences.insert(differences.end(), found.begin(), found.end());
  }
};

void audit_by_formulas(const StoredResult& stored, Audit& audit);
void audit_by_recomputing(const StoredResult& stored, const AuditOptions& options,
                          const Control& control, Audit& audit);
void audit_run_folder(const StoredResult& stored, const AuditOptions& options,
                      const Control& control, Audit& audit);

}  // namespace crossjoin::cli
