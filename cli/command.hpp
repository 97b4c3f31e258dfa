// A command is data: its options, its help and its function. Help, the manual page and completion
// are all made from it.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "crossjoin/control.hpp"

namespace crossjoin {
class Team;
}

namespace crossjoin::cli {

enum class Exit {
  success = 0,
  check_failed = 1,
  bad_input = 2,
  system_failure = 3,
  time_limit = 4
};

inline Exit exit_for(bool checks_held) {
  return checks_held ? Exit::success : Exit::check_failed;
}

struct Option {
  enum Occurs { optional, required, repeated };

  std::string name;   ///< A name without dashes is positional.
  std::string value;  ///< Empty for a flag or a positional.
  std::string help;
  Occurs occurs = optional;
  std::vector<std::string> choices{};

  [[nodiscard]] bool is_positional() const { return !name.starts_with('-'); }
};

/// What the user typed for one command.
class Arguments {
 public:
  void set(const std::string& name, std::vector<std::string> values) {
    values_[name] = std::move(values);
  }

  [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
  [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
  [[nodiscard]] std::string text(const std::string& name, const std::string& otherwise = "") const;
  /// The place of the value among the option's choices. The first is the default.
  [[nodiscard]] std::size_t choice(const Option& option) const;
  /// Reads `1000` or `2^20`, and throws InputError outside the range.
  [[nodiscard]] std::optional<std::uint64_t> large_number(const std::string& name,
                                                          std::uint64_t least = 0) const;
  [[nodiscard]] std::optional<unsigned> number(const std::string& name, unsigned least = 0) const;

  /// Throws InputError if more than one of these was given.
  void allow_one_of(const std::vector<std::string>& names) const;
  /// Throws InputError unless exactly one was.
  void require_one_of(const std::vector<std::string>& names) const;
  /// Throws InputError if `name` was given without `needed`.
  void require_with(const std::string& name, const std::string& needed) const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

struct Context {
  const Arguments& arguments;
  const Control& control;
  const Team& team;
  bool json;
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  std::function<Exit(const Context&)> run;
};

// Options that several commands share.
Option json_option();
Option threads_option();
Option time_limit_option();

Command reproduce_command();
Command enumerate_command();
Command verify_command();
Command list_command();
Command count_command();
Command census_command();
Command sample_command();
Command pairs_command();
Command path_command();
Command check_command();
Command zech_command();
Command construct_command();
Command generate_command();

std::vector<Command> all_commands();

}  // namespace crossjoin::cli
