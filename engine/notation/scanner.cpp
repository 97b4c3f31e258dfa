#include "engine/notation/scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "crossjoin/control.hpp"

namespace crossjoin {
namespace {

constexpr std::string_view spaces = " \t\r\n\f\v";
constexpr std::string_view no_break_space = "\u00a0";
constexpr std::string_view decimal_digits = "0123456789";
constexpr std::size_t max_list_length = 1 << 18;

char to_lower(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

}  // namespace

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string shown;
  for (const char letter : text.substr(0, longest)) {
    const bool plain = letter >= ' ' && letter <= '~';
    shown += plain ? std::string(1, letter)
                   : fmt::format("\\x{:02x}", static_cast<unsigned char>(letter));
  }
  return fmt::format("'{}{}'", shown, text.size() > longest ? "..." : "");
}

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(spaces);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(spaces) + 1 - first);
}

bool is_binary(std::string_view text) {
  return !text.empty() &&
         std::ranges::all_of(text, [](char digit) { return digit == '0' || digit == '1'; });
}

bool is_decimal(std::string_view text) {
  return !text.empty() && text.find_first_not_of(decimal_digits) == std::string_view::npos;
}

Scanner::Scanner(std::string_view subject, std::string_view text) : subject_(subject), text_(text) {
  if (text.size() > max_notation_bytes) {
    throw InputError(
        fmt::format("the {} is longer than the limit of {} MB", subject, max_notation_bytes >> 20));
  }
}

void Scanner::skip_space() {
  while (position_ < text_.size()) {
    if (spaces.find(text_[position_]) != std::string_view::npos) {
      ++position_;
    } else if (text_.substr(position_).starts_with(no_break_space)) {
      position_ += no_break_space.size();
    } else {
      break;
    }
  }
}

bool Scanner::at_end() {
  skip_space();
  return position_ == text_.size();
}

bool Scanner::at_digit() {
  return !at_end() && text_[position_] >= '0' && text_[position_] <= '9';
}

bool Scanner::at(std::string_view token) {
  skip_space();
  return std::ranges::equal(text_.substr(position_, token.size()), token, {}, to_lower);
}

bool Scanner::accept(std::string_view token) {
  if (!at(token)) return false;
  position_ += token.size();
  return true;
}

void Scanner::expect(std::string_view token) {
  if (!accept(token)) fail(fmt::format("expected '{}'", token));
}

void Scanner::expect_end() {
  if (!at_end()) fail(fmt::format("did not expect {}", quote(rest().substr(0, 12))));
}

std::string_view Scanner::digits() {
  if (!at_digit()) fail("expected a number");
  const std::size_t first = position_;
  position_ = std::min(text_.find_first_not_of(decimal_digits, first), text_.size());
  return text_.substr(first, position_ - first);
}

unsigned Scanner::number(std::string_view name, unsigned most) {
  const std::string_view text = digits();
  unsigned value = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc{} ||
      value > most) {
    position_ -= text.size();
    fail(fmt::format("the {} {} is past the limit of {}", name, quote(text), most));
  }
  return value;
}

std::vector<unsigned> Scanner::numbers(std::string_view name, unsigned most) {
  std::vector<unsigned> values;
  do {
    if (values.size() == max_list_length) fail("the list is too long");
    values.push_back(number(name, most));
  } while (accept(","));
  return values;
}

std::string Scanner::rest_as_bits(unsigned bits_per_digit) {
  constexpr std::string_view hex_digits = "0123456789abcdef";
  constexpr std::size_t most_bits = std::size_t{1} << 21;
  std::string bits;
  do {
    const std::size_t digit = at_end() ? 16 : hex_digits.find(to_lower(text_[position_]));
    if (digit >> bits_per_digit != 0) {
      fail(fmt::format("expected a digit in base {}", 1U << bits_per_digit));
    }
    if (bits.size() >= most_bits) fail("the digits go past the limit on the order");
    for (unsigned i = bits_per_digit; i-- > 0;) bits += (digit >> i & 1) != 0 ? '1' : '0';
    ++position_;
  } while (!at_end());
  return bits;
}

std::string_view Scanner::rest() {
  skip_space();
  return trim(text_.substr(position_));
}

void Scanner::fail(std::string_view problem) const {
  const std::string place =
      position_ < text_.size() ? fmt::format("at character {}", position_ + 1) : "at the end";
  throw InputError(
      fmt::format("cannot read the {} {}: {} {}", subject_, quote(text_), problem, place));
}

}  // namespace crossjoin
