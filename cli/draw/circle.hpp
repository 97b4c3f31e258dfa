// A register's cycle as a circle with its chords.
#pragma once

#include <optional>
#include <string>

#include "engine/chords.hpp"

namespace crossjoin::cli {

inline constexpr unsigned max_drawn_order = 12;

/// Draws the de Bruijn form, clockwise from the all-zero state at the top.
std::string draw_circle(const TruthTable& table, std::optional<EntryPair> marked,
                        const std::string& title);

}  // namespace crossjoin::cli
