#include "cli/draw/circle.hpp"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "cli/draw/svg.hpp"
#include "engine/tables.hpp"

namespace crossjoin::cli {
namespace {

constexpr double width = 560;
constexpr double height = 600;
constexpr double radius = 205;
constexpr unsigned max_labelled_order = 5;

struct Point {
  double x;
  double y;
};

Point on_circle(unsigned time, unsigned period, double distance) {
  const double angle = 2 * std::numbers::pi * time / period;
  return {width / 2 + distance * std::sin(angle), 300 - distance * std::cos(angle)};
}

std::string draw_chord(const ChordDiagram& chords, unsigned entry, std::string_view colour,
                       double thickness) {
  const Point from = on_circle(chords.ends(entry).first, 2 * chords.size(), radius);
  const Point to = on_circle(chords.ends(entry).second, 2 * chords.size(), radius);
  return fmt::format(
      "<line x1=\"{:.1f}\" y1=\"{:.1f}\" x2=\"{:.1f}\" y2=\"{:.1f}\" stroke=\"{}\" "
      "stroke-width=\"{:.2f}\"/>\n",
      from.x, from.y, to.x, to.y, colour, thickness);
}

std::string draw_states(const TruthTable& table) {
  const std::string sequence = to_sequence(de_bruijn_form(table));
  const std::string wrapped = sequence + sequence;
  const unsigned period = 2 * table.size();
  std::string svg;
  for (unsigned time = 0; time < period; ++time) {
    const Point dot = on_circle(time, period, radius);
    const Point label = on_circle(time, period, radius + 27);
    svg += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"3.5\"/>\n", dot.x, dot.y);
    svg += svg_text(label.x, label.y + 4, "middle", wrapped.substr(time, table.order()),
                    "font-family=\"monospace\"");
  }
  return svg;
}

}  // namespace

std::string draw_circle(const TruthTable& table, std::optional<EntryPair> marked,
                        const std::string& title) {
  const ChordDiagram chords(table);
  std::string svg = svg_title(width, title);
  svg += fmt::format("<circle cx=\"{}\" cy=\"300\" r=\"{}\" fill=\"none\" stroke=\"#222\"/>\n",
                     width / 2, radius);
  for (unsigned entry = 0; entry < chords.size(); ++entry) {
    svg += draw_chord(chords, entry, "#999", std::min(1.2, 8 / std::sqrt(chords.size())));
  }
  if (marked) {
    svg += draw_chord(chords, marked->first, main_colour, 3.5);
    svg += draw_chord(chords, marked->second, accent_colour, 3.5);
    svg += svg_text(width / 2, height - 38, "middle",
                    fmt::format("Chord {} (blue) crosses chord {} (orange): a cross-join pair.",
                                marked->first, marked->second));
  }
  if (table.order() <= max_labelled_order) svg += draw_states(table);
  svg += svg_text(width / 2, height - 20, "middle",
                  "The cycle runs clockwise. Each chord joins two states that differ only in x0.");
  return svg_document(width, height, svg);
}

}  // namespace crossjoin::cli
