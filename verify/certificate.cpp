// The flips mark pairs of states on the m-sequence. The new register runs as the linear one does
// from mark to mark, but leaves each mark as its conjugate would. So its period is known once the
// order of the marks is: from their stated times, or as far as it matters, from stepping.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "crossjoin/verify.hpp"
#include "engine/flips.hpp"
#include "verify/linear_register.hpp"

namespace crossjoin {
namespace {

// Marks 2i and 2i + 1 are the states of flip i. Item m is the mark after m on the m-sequence.
using Successors = std::vector<std::size_t>;
constexpr std::size_t far_away = ~std::size_t{0};

void check_flips(const Certificate& certificate) {
  const unsigned order = certificate.polynomial.degree();
  require_flips_fit(order, certificate.flips.size());
  std::set<std::string_view> seen;
  for (const std::string& flip : certificate.flips) {
    const auto fail = [&](std::string_view problem) {
      throw CheckError(fmt::format("flip {} {}", &flip - certificate.flips.data(), problem));
    };
    if (flip.size() + 1 != order || flip.find_first_not_of("01") != std::string::npos) {
      fail(fmt::format("is not {} bits", order - 1));
    }
    if (flip.find('1') == std::string::npos) fail("is entry 0, which is no chord");
    if (!seen.insert(flip).second) fail("repeats an earlier one");
  }
}

Successors order_by_times(const Certificate& certificate, const LinearRegister& linear) {
  if (certificate.chords.size() != certificate.flips.size()) {
    throw CheckError("the flips and the chords differ in number");
  }
  std::map<BigInt, std::size_t> marks;
  for (std::size_t i = 0; i < certificate.flips.size(); ++i) {
    for (const BigInt& time : {certificate.chords[i].time, certificate.chords[i].conjugate_time}) {
      if (time < 0 || time >= certificate.period) {
        throw CheckError(fmt::format("a time of chord {} lies outside the period", i));
      }
      const LinearRegister::State state = linear.state_at(time);
      const std::size_t x0 = state[0] & 1;
      if (state != linear.state(x0 == 1, certificate.flips[i]) ||
          !marks.emplace(time, 2 * i + x0).second) {
        throw CheckError(fmt::format("flip {} is not the entry at the times of its chord", i));
      }
    }
  }
  Successors successors(marks.size());
  std::size_t previous = marks.rbegin()->second;
  for (const auto& [time, mark] : marks) successors[std::exchange(previous, mark)] = mark;
  return successors;
}

Successors order_by_stepping(const Certificate& certificate, const LinearRegister& linear,
                             const Control& control) {
  std::map<LinearRegister::State, std::size_t> marks;
  for (std::size_t mark = 0; mark < 2 * certificate.flips.size(); ++mark) {
    marks.emplace(linear.state(mark % 2 == 1, certificate.flips[mark / 2]), mark);
  }
  const std::size_t patience = 2 * certificate.flips.size() + 128;
  Successors successors(marks.size(), far_away);
  for (const auto& [start, mark] : marks) {
    control.throw_if_stopped();
    LinearRegister::State state = start;
    for (std::size_t time = 0; time < patience && successors[mark] == far_away; ++time) {
      linear.step(state);
      if (const auto found = marks.find(state); found != marks.end())
        successors[mark] = found->second;
    }
  }
  return successors;
}

void check_closed_ring(const Successors& successors) {
  std::vector<bool> passed(successors.size());
  std::size_t cycles = 0;
  for (std::size_t first = 0; first < successors.size(); ++first) {
    if (!passed[first]) ++cycles;
    for (std::size_t mark = first; !passed[mark]; mark = successors[mark ^ 1]) passed[mark] = true;
  }
  if (cycles != 1)
    throw CheckError(fmt::format("the flips split the cycle into {} cycles", cycles));
}

// Stepping links the marks into runs, in an unknown order around the cycle. That order does not
// matter if the new register, entering any run, comes out at the end of the same run, and if those
// journeys pass every mark between them.
void check_open_runs(const Successors& successors) {
  std::vector<bool> begins_run(successors.size(), true);
  for (const std::size_t mark : successors) {
    if (mark != far_away) begins_run[mark] = false;
  }
  std::size_t passed = 0;
  bool runs_are_kept = true;
  for (std::size_t first = 0; first < successors.size(); ++first) {
    if (!begins_run[first]) continue;
    std::size_t end = first;
    while (successors[end] != far_away) end = successors[end];
    std::size_t exit = first ^ 1;
    for (++passed; successors[exit] != far_away; ++passed) exit = successors[exit] ^ 1;
    runs_are_kept &= exit == end;
  }
  if (!runs_are_kept || passed != successors.size()) {
    throw CheckError(
        "the flips do not pair up into cross-joins that provably keep the cycle whole");
  }
}

}  // namespace

void check_certificate(const Certificate& certificate, const Control& control) {
  const unsigned order = certificate.polynomial.degree();
  check_flips(certificate);
  if (certificate.period != (BigInt(1) << order) - 1) {
    throw CheckError(fmt::format("the stated period is not 2^{} - 1", order));
  }
  const LinearRegister linear(certificate.polynomial, control);
  linear.check_return();
  if (!certificate.primitivity_assumed) linear.check_no_early_return(certificate.prime_factors);

  const Successors successors = certificate.chords.empty()
                                    ? order_by_stepping(certificate, linear, control)
                                    : order_by_times(certificate, linear);
  if (!successors.empty() && std::ranges::count(successors, far_away) == 0) {
    check_closed_ring(successors);
  } else {
    check_open_runs(successors);
  }
  if (const unsigned degree = degree_after_flips(order, certificate.flips);
      degree != certificate.degree) {
    throw CheckError(fmt::format("the degree is {}, not {}", degree, certificate.degree));
  }
}

}  // namespace crossjoin
