// What the pictures share.
#pragma once

#include <string>
#include <string_view>

#include "cli/command.hpp"

namespace crossjoin::cli {

// From Okabe and Ito's palette, which stays distinct with colour blindness.
inline constexpr std::string_view main_colour = "#0072b2";
inline constexpr std::string_view accent_colour = "#d55e00";

Option svg_option();
Option title_option();

/// Throws InputError if --svg could not be written, so that no long run is spent first.
void check_svg_path(const Arguments& arguments);

/// Makes any bytes safe as XML text.
std::string escape_xml(std::string_view text);

/// A text element. `anchor` is start, middle or end.
std::string svg_text(double x, double y, std::string_view anchor, std::string_view text,
                     std::string_view attributes = "");

std::string svg_title(double width, std::string_view title);

std::string svg_document(double width, double height, std::string_view body);

/// Writes the file that --svg names.
void write_svg(const Arguments& arguments, std::string_view document);

}  // namespace crossjoin::cli
