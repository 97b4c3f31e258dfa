#include "cli/draw/chart.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "cli/draw/svg.hpp"

namespace crossjoin::cli {
namespace {

constexpr double width = 720;
constexpr double height = 380;
constexpr double left = 76;
constexpr double right = width - 24;
constexpr double top = 70;
constexpr double bottom = height - 52;

// Counts pass the range of a double from order 12 on.
double decimal_log(const BigInt& number) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, number.get_mpz_t());
  return std::log10(mantissa) + static_cast<double>(exponent) * std::log10(2);
}

// The least of 1, 2, 5, 10, 20, ... that is at least `least`.
double round_step(double least) {
  const double power = std::pow(10, std::floor(std::log10(std::max(least, 1.0))));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

class CountAxis {
 public:
  explicit CountAxis(const Chart& chart) {
    double smallest = HUGE_VAL;
    double largest = 0;
    for (const auto* series : {&chart.bars, &chart.marks}) {
      for (const auto& [value, count] : *series) {
        if (count == 0) continue;
        smallest = std::min(smallest, decimal_log(count));
        largest = std::max(largest, decimal_log(count));
      }
    }
    is_logarithmic_ = largest - smallest > 2 || largest > 6;
    const double span = is_logarithmic_ ? largest : std::round(std::pow(10, largest));
    step_ = round_step(span / 9);
    ticks_ = static_cast<int>(std::ceil(span / step_));
    low_ = is_logarithmic_ ? -span / 20 : 0;  // So that a count of 1 shows.
  }

  [[nodiscard]] double y(const BigInt& count) const {
    if (count == 0) return bottom;
    return place(is_logarithmic_ ? decimal_log(count) : count.get_d());
  }

  [[nodiscard]] std::string draw() const {
    std::string svg;
    for (int tick = 0; tick <= ticks_; ++tick) {
      const double at = place(tick * step_);
      const std::string number = fmt::format("{:.0f}", tick * step_);
      svg += fmt::format("<path d=\"M{} {:.1f}H{}\" stroke=\"#ddd\"/>\n", left, at, right);
      if (is_logarithmic_) {
        const double x = left - 8 - 6 * static_cast<double>(number.size());
        svg += svg_text(x, at + 4, "end", "10") +
               svg_text(x, at - 2, "start", number, "font-size=\"9\"");
      } else {
        svg += svg_text(left - 8, at + 4, "end", number);
      }
    }
    return svg + svg_text(-(top + bottom) / 2, 18, "middle",
                          is_logarithmic_ ? "functions (log scale)" : "functions",
                          "transform=\"rotate(-90)\"");
  }

 private:
  [[nodiscard]] double place(double value) const {
    return bottom - (value - low_) / (ticks_ * step_ - low_) * (bottom - top);
  }

  bool is_logarithmic_ = false;
  double low_ = 0;
  double step_ = 1;
  int ticks_ = 1;
};

std::string bar(double x, double y, double bar_width, double bar_height) {
  return fmt::format(
      "<rect x=\"{:.2f}\" y=\"{:.1f}\" width=\"{:.2f}\" height=\"{:.1f}\" fill=\"{}\"/>\n",
      x - bar_width / 2, y, bar_width, bar_height, main_colour);
}

std::string mark(double x, double y, double radius) {
  return fmt::format(
      "<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\" fill=\"white\" stroke=\"{}\" "
      "stroke-width=\"2\"/>\n",
      x, y, radius, accent_colour);
}

std::string draw(const Chart& chart) {
  std::string svg = svg_title(width, chart.title);
  if (chart.bars.empty()) return svg + svg_text(width / 2, height / 2, "middle", "no functions");
  const CountAxis axis(chart);
  svg +=
      axis.draw() + bar(left + 6, 43, 12, 12) + svg_text(left + 18, 53, "start", chart.bar_label);
  if (!chart.marks.empty()) {
    svg += mark(left + 96, 49, 4) + svg_text(left + 107, 53, "start", chart.mark_label);
  }

  const unsigned first = chart.bars.begin()->first;
  unsigned spacing = 0;
  for (const auto& [value, count] : chart.bars) spacing = std::gcd(spacing, value - first);
  spacing = std::max(spacing, 1U);
  const unsigned slots = (chart.bars.rbegin()->first - first) / spacing + 1;
  const double slot_width = (right - left) / slots;
  const auto x = [&](double value) {
    return left + ((value - first) / spacing + 0.5) * slot_width;
  };
  for (const auto& [value, count] : chart.bars) {
    const double bar_width = slot_width < 3 ? slot_width : std::min(0.7 * slot_width, 60.0);
    svg += bar(x(value), axis.y(count), bar_width, bottom - axis.y(count));
  }
  for (const auto& [value, count] : chart.marks) {
    svg += mark(x(value), axis.y(count), std::clamp(slot_width / 4, 1.0, 4.0));
  }
  const double label_width =
      8 + 8 * static_cast<double>(std::to_string(first + slots * spacing).size());
  const auto stride = static_cast<unsigned>(round_step(label_width / slot_width));
  for (unsigned slot = 0; slot < slots; slot += stride) {
    const unsigned value = first + slot * spacing;
    svg += svg_text(x(value), bottom + 17, "middle", std::to_string(value));
  }
  return svg + fmt::format("<path d=\"M{} {}H{}\" stroke=\"#222\"/>\n", left, bottom, right) +
         svg_text((left + right) / 2, bottom + 38, "middle", chart.axis_label);
}

}  // namespace

void write_charts(const Arguments& arguments, std::vector<Chart> charts) {
  if (!arguments.has("--svg")) return;
  std::string body;
  double offset = 0;
  for (Chart& chart : charts) {
    if (arguments.has("--title")) {
      chart.title = arguments.text("--title") + (charts.size() > 1 ? ": " + chart.title : "");
    }
    body += fmt::format("<g transform=\"translate(0 {})\">\n{}</g>\n", offset, draw(chart));
    offset += height;
  }
  write_svg(arguments, svg_document(width, offset, body));
}

}  // namespace crossjoin::cli
