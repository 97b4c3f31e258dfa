#include "engine/notation/json.hpp"

#include <fmt/core.h>

#include <cmath>

#include "engine/notation/formats.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {
namespace {

constexpr std::size_t max_depth = 8;
constexpr std::size_t max_values = 200'000;
constexpr std::size_t max_keys = 100;
constexpr std::size_t max_digits = 100'000;

// Cuts the text after each top-level object, and refuses one that would take much memory, stack or
// time before the library builds it.
std::vector<std::string_view> split_within_limits(std::string_view text) {
  std::vector<std::string_view> pieces;
  std::array<std::size_t, max_depth + 1> keys{};
  std::size_t first = 0;
  std::size_t values = 0;
  std::size_t depth = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (in_string) {
      if (letter == '\\') ++i;
      in_string = letter != '"';
      continue;
    }
    in_string = letter == '"';
    const bool opens = letter == '[' || letter == '{';
    if (opens && ++depth > max_depth) {
      throw JsonLimitError(fmt::format("the JSON nests past the limit of {} deep", max_depth));
    }
    if (opens) keys[depth] = 0;
    if (letter == ':' && ++keys[depth] > max_keys) {
      throw JsonLimitError(fmt::format("a JSON object passes the limit of {} keys", max_keys));
    }
    if ((opens || letter == ',') && ++values > max_values) {
      throw JsonLimitError(fmt::format("the JSON passes the limit of {} values", max_values));
    }
    if ((letter == ']' || letter == '}') && depth > 0 && --depth == 0) {
      pieces.push_back(text.substr(first, i + 1 - first));
      first = i + 1;
    }
  }
  if (pieces.empty() || !trim(text.substr(first)).empty()) pieces.push_back(text.substr(first));
  return pieces;
}

[[noreturn]] void fail_type(std::string_view name, std::string_view expected) {
  throw InputError(fmt::format("\"{}\" must be {}", name, expected));
}

}  // namespace

std::vector<Json> parse_json_objects(std::string_view text) {
  std::vector<Json> objects;
  for (const std::string_view piece : split_within_limits(text)) {
    try {
      objects.push_back(Json::parse(piece));
    } catch (const Json::parse_error& error) {
      const auto offset = static_cast<std::size_t>(piece.data() - text.data());
      const std::string_view rest = text.substr(std::min(offset + error.byte - 1, text.size()));
      throw InputError(rest.empty() ? "not valid JSON: it is empty or cut short"
                                    : fmt::format("not valid JSON at byte {}, from {}",
                                                  offset + error.byte, quote(rest.substr(0, 20))));
    } catch (const Json::out_of_range&) {
      throw InputError("not valid JSON: a number is too large");
    }
    const BigInt format = json_integer(json_member(objects.back(), "format"), "format");
    if (format > json_format) {
      throw NewerFormatError(fmt::format("it is in format {}, newer than format {} of this release",
                                         format.get_str(), json_format));
    }
    if (format == 0) fail_type("format", "at least 1");
  }
  return objects;
}

const Json& json_member(const Json& object, const char* key) {
  const auto member = object.find(key);
  if (member == object.end()) throw InputError(fmt::format("the key \"{}\" is missing", key));
  return *member;
}

const Json& json_array(const Json& object, const char* key) {
  const Json& member = json_member(object, key);
  if (!member.is_array()) fail_type(key, "a list");
  return member;
}

std::string json_string(const Json& value, std::string_view name) {
  if (!value.is_string()) fail_type(name, "a string");
  return value.get<std::string>();
}

bool json_bool(const Json& value, std::string_view name) {
  if (!value.is_boolean()) fail_type(name, "true or false");
  return value.get<bool>();
}

BigInt json_integer(const Json& value, std::string_view name) {
  if (value.is_number_unsigned()) return value.get<unsigned long>();
  // Tools that hold every number as a double write 6.0 for 6.
  if (const auto* real = value.get_ptr<const double*>();
      real != nullptr && *real >= 0 && *real < 0x1p53 && *real == std::floor(*real)) {
    return *real;
  }
  const auto* digits = value.get_ptr<const std::string*>();
  if (digits != nullptr && digits->size() > max_digits) {
    throw JsonLimitError(fmt::format("\"{}\" passes the limit of {} digits", name, max_digits));
  }
  if (digits == nullptr || !is_decimal(*digits)) {
    fail_type(name, "a whole number");
  }
  return BigInt(*digits, 10);
}

std::uint64_t json_bounded(const Json& value, std::string_view name, std::uint64_t most) {
  const BigInt number = json_integer(value, name);
  if (number > most) fail_type(name, fmt::format("at most {}", most));
  return number.get_ui();
}

}  // namespace crossjoin
