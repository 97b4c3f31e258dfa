#include "cli/command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "engine/notation/integers.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin::cli {
namespace {

std::uint64_t parse_in_range(const std::string& name, const std::string& text, std::uint64_t least,
                             std::uint64_t most) {
  BigInt value;
  try {
    value = parse_integer(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", name, error.what()));
  }
  if (value < least) {
    throw InputError(fmt::format("{} must be at least {}, not {}", name, least, quote(text)));
  }
  if (value > most) {
    throw InputError(fmt::format("{} {} is past the limit of {}", name, quote(text), most));
  }
  return value.get_ui();
}

}  // namespace

std::vector<std::string> Arguments::all(const std::string& name) const {
  return has(name) ? values_.at(name) : std::vector<std::string>{};
}

std::string Arguments::text(const std::string& name, const std::string& otherwise) const {
  return has(name) ? values_.at(name).front() : otherwise;
}

std::size_t Arguments::choice(const Option& option) const {
  const auto chosen = std::ranges::find(option.choices, text(option.name, option.choices.front()));
  return static_cast<std::size_t>(chosen - option.choices.begin());
}

std::optional<std::uint64_t> Arguments::large_number(const std::string& name,
                                                     std::uint64_t least) const {
  if (!has(name)) return std::nullopt;
  return parse_in_range(name, text(name), least, std::numeric_limits<std::uint64_t>::max());
}

std::optional<unsigned> Arguments::number(const std::string& name, unsigned least) const {
  if (!has(name)) return std::nullopt;
  return static_cast<unsigned>(parse_in_range(name, text(name), least, 1'000'000'000));
}

void Arguments::allow_one_of(const std::vector<std::string>& names) const {
  std::vector<std::string> given = names;
  std::erase_if(given, [&](const std::string& name) { return !has(name); });
  if (given.size() > 1) throw InputError(fmt::format("{} cannot go with {}", given[0], given[1]));
}

void Arguments::require_one_of(const std::vector<std::string>& names) const {
  allow_one_of(names);
  if (std::ranges::none_of(names, [&](const std::string& name) { return has(name); })) {
    throw InputError(fmt::format("give one of {}", fmt::join(names, ", ")));
  }
}

void Arguments::require_with(const std::string& name, const std::string& needed) const {
  if (has(name) && !has(needed)) throw InputError(fmt::format("{} needs {}", name, needed));
}

Option json_option() {
  return {"--json", "", "Print one JSON object a line"};
}

Option threads_option() {
  return {"--threads", "T", "Use at most T threads (default: one for each core)"};
}

Option time_limit_option() {
  return {"--time-limit", "TIME", "Stop after this long, such as 90s, 30m or 8h, with exit code 4"};
}

std::vector<Command> all_commands() {
  return {reproduce_command(), enumerate_command(), verify_command(), list_command(),
          count_command(),     census_command(),    sample_command(), pairs_command(),
          path_command(),      check_command(),     zech_command(),   construct_command(),
          generate_command()};
}

}  // namespace crossjoin::cli
