// Sizes, times and ranges, as people type and read them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace crossjoin::cli {

/// Reads `512M`, `1.5G` or `2GiB`. Units are powers of 1024.
std::uint64_t parse_size(std::string_view text);

/// Reads `90`, `90s`, `30m`, `1h30m`, `2d` or `08:00:00`.
double parse_seconds(std::string_view text);

/// Reads `6` or `4..6`.
std::pair<unsigned, unsigned> parse_range(std::string_view subject, std::string_view text);

std::string duration_text(double seconds);

/// Such as "1.5 million".
std::string rounded_text(double number);

}  // namespace crossjoin::cli
