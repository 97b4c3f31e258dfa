#include "crossjoin/verify.hpp"
#include "engine/tables.hpp"
#include "verify/sliced/period.hpp"

namespace crossjoin {
namespace {

std::uint64_t period_of_table(const TruthTable& table) {
  std::uint64_t length = 0;
  unsigned state = 1;
  do {
    state = state / 2 + (table[state / 2] != (state % 2 == 1) ? table.size() : 0);
    ++length;
  } while (state != 1);
  return length;
}

// Finds a short cycle at once, where the sliced simulation would first run through every state.
std::optional<std::uint64_t> short_period(const Feedback& feedback) {
  struct Cube {
    std::uint64_t variables = 0;
    std::uint64_t values = 0;
  };
  std::vector<Cube> cubes;
  for (const Term& term : feedback.terms()) {
    Cube& cube = cubes.emplace_back();
    for (const Literal& literal : term) {
      cube.variables |= bit(literal.variable);
      cube.values |= literal.negated ? 0 : bit(literal.variable);
    }
  }
  const std::uint64_t patience = bit(feedback.order() / 2) / cubes.size();
  std::uint64_t state = 1;
  for (std::uint64_t length = 1; length <= patience; ++length) {
    std::uint64_t sum = 0;
    for (const Cube& cube : cubes) sum ^= (state & cube.variables) == cube.values ? 1U : 0U;
    state = state >> 1 | sum << (feedback.order() - 1);
    if (state == 1) return length;
  }
  return std::nullopt;
}

}  // namespace

std::uint64_t simulate_period(const Feedback& feedback, const Control& control) {
  const unsigned order = feedback.order();
  require_order("simulation", order, 2, max_simulation_order);
  if (feedback.is_singular()) {
    throw CheckError(
        "the function is singular: it is not x0 plus a function of the other bits, so some states "
        "have two predecessors and lie on no cycle");
  }
  if (order <= 16 || (order <= max_table_order && feedback.terms().size() > order)) {
    return period_of_table(feedback.table());
  }
  if (const auto period = short_period(feedback)) return *period;
  return sliced::period(feedback, control);
}

}  // namespace crossjoin
