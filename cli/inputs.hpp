// The registers that commands take, and saying back what was understood.
#pragma once

#include <string>

#include "cli/command.hpp"
#include "crossjoin/construct.hpp"

namespace crossjoin::cli {

Option poly_option();
Option from_option();
Option order_option(Option::Occurs occurs);
Option factors_option();
Option assume_primitive_option();

/// Such as "x^6+x+1, that is F = x0+x1, or s(t+6) = s(t) + s(t+1)".
std::string describe(const Polynomial& polynomial);
/// Such as "F = x0+x1+x2+x1*x2", cut short if it is very long.
std::string describe(const Feedback& feedback);
std::string describe(const TruthTable& start);

/// Reads --poly. Errors say how it was understood.
PrimitivePolynomial read_primitive_polynomial(const Context& context);

enum class Starts { full_period, any };

/// The start that --poly or --from gives, or the default one.
TruthTable read_start(const Context& context, unsigned order, Starts allowed);

/// Says on standard error how the start was understood, if the user gave one.
void echo_start(const Context& context, const TruthTable& start);

/// Says so on standard error if no function can be in level k.
void warn_if_level_is_empty(const TruthTable& start, std::optional<unsigned> k);

/// A number that the command line must have, since the option is required.
unsigned required_number(const Context& context, const std::string& name);

/// Says on standard error how the function was understood.
void echo_feedback(const Feedback& feedback);

/// Reads and echoes a positional function, of the order that --order gives.
Feedback read_feedback(const Context& context, const std::string& name);

/// The same for a function that must have full period.
TruthTable read_full_period_table(const Context& context, const std::string& name);

Certificate read_certificate(const std::string& path);

}  // namespace crossjoin::cli
