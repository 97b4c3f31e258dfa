// The two registers of J. Szmidt, "Nonlinear Feedback Shift Registers and Zech Logarithms". Each
// function prints what it computes beside what the paper says, and returns whether all held.
#pragma once

#include "crossjoin/control.hpp"

namespace crossjoin::cli {

bool reproduce_order_31(const Control& control);
bool reproduce_order_127(const Control& control);

}  // namespace crossjoin::cli
