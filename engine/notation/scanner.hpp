// What the parsers share: a cursor over typed text, and errors that point into it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace crossjoin {

/// The longest polynomial, function or number.
inline constexpr std::size_t max_notation_bytes = 16 << 20;

/// User text made safe for a message: in quotes, cut short, and without control characters.
std::string quote(std::string_view text);

std::string_view trim(std::string_view text);
bool is_binary(std::string_view text);
bool is_decimal(std::string_view text);

/// Skips white space between tokens, and ignores case.
class Scanner {
 public:
  /// `subject` names the text in errors, as in "polynomial".
  Scanner(std::string_view subject, std::string_view text);

  bool at_end();
  bool at_digit();
  [[nodiscard]] bool at(std::string_view token);
  /// Passes over the token, given in lower case, if it comes next.
  bool accept(std::string_view token);
  void expect(std::string_view token);
  void expect_end();

  std::string_view digits();
  /// A decimal number of at most `most`. `name` says what it is, in errors.
  unsigned number(std::string_view name, unsigned most);
  /// One or more numbers with commas between.
  std::vector<unsigned> numbers(std::string_view name, unsigned most);
  /// The rest of the text as bits, highest first, from digits of this many bits each.
  std::string rest_as_bits(unsigned bits_per_digit);
  std::string_view rest();

  /// Throws InputError for the present position.
  [[noreturn]] void fail(std::string_view problem) const;

 private:
  void skip_space();

  std::string_view subject_;
  std::string_view text_;
  std::size_t position_ = 0;
};

}  // namespace crossjoin
