#include "engine/generator.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "crossjoin/control.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {

Generator::Generator(Feedback feedback, std::string_view state)
    : feedback_(std::move(feedback)), state_(state) {
  const unsigned order = feedback_.order();
  if (state.size() != order || !is_binary(state)) {
    throw InputError(fmt::format("a state of order {} is {} bits, x0 first, not {}", order, order,
                                 quote(state)));
  }
  if (order <= max_table_order && feedback_.terms().size() > order && !feedback_.is_singular()) {
    table_ = feedback_.table();
  }
}

bool Generator::evaluate(const char* state) const {
  if (table_) {
    unsigned entry = 0;
    for (unsigned i = table_->order() - 1; i > 0; --i) entry = 2 * entry + (state[i] & 1U);
    return (*table_)[entry] != (state[0] == '1');
  }
  const auto holds = [state](Literal literal) {
    return (state[literal.variable] == '1') != literal.negated;
  };
  bool sum = false;
  for (const Term& term : feedback_.terms()) sum ^= std::ranges::all_of(term, holds);
  return sum;
}

std::string Generator::next_bits(std::size_t count) {
  const std::size_t order = state_.size();
  std::string bits = state_;
  bits.resize(order + count);
  for (std::size_t time = 0; time < count; ++time) {
    bits[order + time] = evaluate(&bits[time]) ? '1' : '0';
  }
  state_ = bits.substr(count);
  bits.resize(count);
  return bits;
}

std::string initial_state(unsigned order) {
  return '1' + std::string(order - 1, '0');
}

}  // namespace crossjoin
