#include "cli/draw/svg.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "engine/files.hpp"

namespace crossjoin::cli {
namespace {

namespace fs = std::filesystem;

// Removes one UTF-8 character, and returns it if XML allows it. A bad byte gives 0.
unsigned take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  const int length = std::countl_one(lead);
  if (length == 0) return lead < ' ' ? 0 : lead;
  unsigned code = lead & 0x7fU >> length;
  for (int i = 1; i < length; ++i, text.remove_prefix(1)) {
    if (text.empty() || (text.front() & 0xc0) != 0x80) return 0;
    code = code << 6 | (static_cast<unsigned char>(text.front()) & 0x3fU);
  }
  const bool is_allowed = (code >= 0xa0 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) ||
                          (code >= 0x10000 && code < 0x110000);
  return is_allowed ? code : 0;
}

}  // namespace

Option svg_option() {
  return {"--svg", "FILE", "Also draw a picture"};
}

Option title_option() {
  return {"--title", "TEXT", "The picture's title"};
}

void check_svg_path(const Arguments& arguments) {
  arguments.require_with("--title", "--svg");
  if (!arguments.has("--svg")) return;
  const fs::path path = fs::absolute(arguments.text("--svg"));
  if (!fs::is_directory(path.parent_path()) || fs::is_directory(path)) {
    throw InputError(
        fmt::format("--svg {} is not a file in an existing folder", arguments.text("--svg")));
  }
}

std::string escape_xml(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const unsigned code = take_character(text);
    const auto letter = static_cast<char>(code);
    if (code != 0 && code < 0x7f && std::string_view("<>&\"'").find(letter) == std::string::npos) {
      escaped += letter;
    } else {
      escaped += fmt::format("&#{};", code != 0 ? code : 0xfffd);
    }
  }
  return escaped;
}

std::string svg_text(double x, double y, std::string_view anchor, std::string_view text,
                     std::string_view attributes) {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\"{}{}>{}</text>\n", x, y,
                     anchor, attributes.empty() ? "" : " ", attributes, escape_xml(text));
}

std::string svg_title(double width, std::string_view title) {
  const double size = std::clamp(1.6 * width / static_cast<double>(title.size() + 1), 8.0, 16.0);
  return svg_text(width / 2, 28, "middle", title, fmt::format("font-size=\"{:.1f}\"", size));
}

std::string svg_document(double width, double height, std::string_view body) {
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} "
      "{1}\" "
      "font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\">\n"
      "<rect width=\"{0}\" height=\"{1}\" fill=\"white\"/>\n{2}</svg>\n",
      width, height, body);
}

void write_svg(const Arguments& arguments, std::string_view document) {
  // Not by renaming, since the path may be a link or a device.
  File(arguments.text("--svg"), O_WRONLY | O_CREAT | O_TRUNC)
      .write(std::as_bytes(std::span(document)));
}

}  // namespace crossjoin::cli
