#include "engine/notation/text.hpp"

#include <iconv.h>

#include <algorithm>

#include "crossjoin/control.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {
namespace {

using namespace std::string_view_literals;

// The encoding, if it is a wide one. Without a mark, the zero bytes of the first character tell.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return nullptr;
  if (bytes.size() >= 4 && bytes.substr(2, 2) == "\0\0"sv) return "UTF-32LE";
  if (bytes.starts_with("\0\0"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xff\xfe") || bytes[1] == '\0') return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff") || bytes[0] == '\0') return "UTF-16BE";
  return nullptr;
}

std::string to_utf8(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw SystemError(std::string("this system cannot convert from ") + encoding);
  }
  std::string text(bytes.size() / 2 * 3, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0)
    throw InputError(std::string("the text starts as ") + encoding + ", but is not");
  text.resize(text.size() - out_left);
  return text;
}

}  // namespace

std::string decode_text(std::string bytes) {
  const char* encoding = wide_encoding(bytes);
  std::string text = encoding != nullptr ? to_utf8(bytes, encoding) : std::move(bytes);
  constexpr std::string_view mark = "\ufeff";
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view rest = std::string_view(text).substr(i);
    if (rest.starts_with(mark)) {  // Files that were joined have one in the middle.
      i += mark.size() - 1;
    } else if (!rest.starts_with("\r\n") && rest != "\x1a") {
      text[kept++] = rest[0] == '\r' ? '\n' : rest[0];
    }
  }
  text.resize(kept);
  return text;
}

void for_each_line(std::string_view text,
                   const std::function<void(std::size_t, std::string_view)>& visit) {
  for (std::size_t number = 1; !text.empty(); ++number) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    line = trim(line.substr(0, line.find('#')));
    if (!line.empty() && line != "\u00a0") visit(number, line);
  }
}

Feedback parse_list_line(std::string_view line) {
  Scanner in("line", line);
  if (!in.at_digit()) in.fail("expected an order, then a function");
  const unsigned order = in.number("order", max_order);
  if (in.at_end() || in.at(",")) in.fail("expected an order, white space, then a function");
  return parse_feedback(order, in.rest());
}

}  // namespace crossjoin
