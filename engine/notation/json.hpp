// JSON within limits, with errors that name the key.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "crossjoin/results.hpp"

namespace crossjoin {

/// Keeps keys in the order they were written, so that output is the same on every run.
using Json = nlohmann::ordered_json;

/// The version that results and certificates are written in.
inline constexpr unsigned json_format = 1;

/// The objects of a text, which may follow one another. Each must carry a known `format`.
std::vector<Json> parse_json_objects(std::string_view text);

const Json& json_member(const Json& object, const char* key);
const Json& json_array(const Json& object, const char* key);
std::string json_string(const Json& value, std::string_view name);
bool json_bool(const Json& value, std::string_view name);
/// From a decimal string, or a plain number.
BigInt json_integer(const Json& value, std::string_view name);
std::uint64_t json_bounded(const Json& value, std::string_view name, std::uint64_t most);

Json result_object(const Result& result);

}  // namespace crossjoin
