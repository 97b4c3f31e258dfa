#include <fmt/core.h>

#include <charconv>
#include <limits>

#include "engine/notation/formats.hpp"
#include "engine/notation/json.hpp"
#include "engine/notation/scanner.hpp"
#include "engine/tables.hpp"

namespace crossjoin {
namespace {

std::uint64_t read_digest(const Json& value) {
  const std::string text = json_string(value, "digest");
  std::uint64_t digest = 0;
  const char* end = text.data() + text.size();
  if (text.size() != 16 || std::from_chars(text.data(), end, digest, 16).ptr != end) {
    throw InputError(fmt::format("a digest is 16 hex digits, not {}", quote(text)));
  }
  return digest;
}

Level read_level(const Json& object, unsigned max_k) {
  Level level{static_cast<unsigned>(json_bounded(json_member(object, "k"), "k", max_k)),
              json_integer(json_member(object, "count"), "count")};
  if (object.contains("digest")) level.digest = read_digest(object["digest"]);
  if (object.contains("candidates")) {
    level.candidates =
        json_bounded(object["candidates"], "candidates", std::numeric_limits<std::uint64_t>::max());
  }
  return level;
}

Method read_method(const Json& object) {
  if (object.contains("all_pairs") && json_bool(object["all_pairs"], "all_pairs")) {
    return Method::all_pairs;
  }
  if (!object.contains("method")) return Method::sieve;
  const std::string name = json_string(object["method"], "method");
  for (const Method method : {Method::sieve, Method::direct, Method::diagram, Method::formula}) {
    if (name == method_name(method)) return method;
  }
  throw InputError(fmt::format("the method {} is unknown", quote(name)));
}

Result read_result(const Json& object) {
  const auto order =
      static_cast<unsigned>(json_bounded(json_member(object, "order"), "order", max_table_order));
  Result result{parse_feedback(order, json_string(json_member(object, "start"), "start")).table(),
                read_method(object)};
  if (object.contains("polynomial") &&
      parse_polynomial(json_string(object["polynomial"], "polynomial")) !=
          as_polynomial(result.start)) {
    throw InputError(R"("polynomial" and "start" disagree)");
  }
  for (const Json& entry : json_array(object, "levels")) {
    Level level = read_level(entry, result.start.size());
    if (!result.levels.empty() && level.k <= result.levels.back().k) {
      throw InputError(fmt::format("level k = {} is out of order", level.k));
    }
    if (!level.digest && result.method != Method::diagram && result.method != Method::formula) {
      throw InputError(fmt::format("level k = {} has no digest", level.k));
    }
    result.levels.push_back(std::move(level));
  }
  result.total = json_integer(json_member(object, "total"), "total");
  result.complete = json_bool(json_member(object, "complete"), "complete");
  return result;
}

}  // namespace

Json result_object(const Result& result) {
  Json object{{"format", json_format}, {"order", result.start.order()}};
  if (const auto polynomial = as_polynomial(result.start)) {
    object["polynomial"] = to_string(*polynomial);
  }
  object["start"] = to_string(Feedback(result.start));
  object["method"] = method_name(result.method);
  if (result.method == Method::all_pairs) object["all_pairs"] = true;
  object["levels"] = Json::array();
  for (const Level& level : result.levels) {
    Json entry{{"k", level.k}, {"count", level.count.get_str()}};
    if (level.digest) entry["digest"] = digest_text(*level.digest);
    if (level.candidates) entry["candidates"] = std::to_string(*level.candidates);
    object["levels"].push_back(std::move(entry));
  }
  object["total"] = result.total.get_str();
  object["complete"] = result.complete;
  return object;
}

std::string to_json(const Result& result) {
  return result_object(result).dump();
}

std::vector<Result> parse_results(std::string_view json) {
  std::vector<Result> results;
  for (const Json& object : parse_json_objects(json)) results.push_back(read_result(object));
  return results;
}

}  // namespace crossjoin
