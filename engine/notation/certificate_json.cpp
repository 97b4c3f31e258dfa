#include <fmt/core.h>

#include "crossjoin/control.hpp"
#include "engine/flips.hpp"
#include "engine/notation/json.hpp"

namespace crossjoin {

std::string to_json(const Certificate& certificate) {
  Json object{{"format", json_format},
              {"order", certificate.polynomial.degree()},
              {"polynomial", to_string(certificate.polynomial)},
              {"flips", certificate.flips},
              {"degree", certificate.degree},
              {"period", certificate.period.get_str()},
              {"primitivity", certificate.primitivity_assumed ? "assumed" : "proved"}};
  for (const BigInt& prime : certificate.prime_factors) {
    object["prime_factors"].push_back(prime.get_str());
  }
  for (const Chord& chord : certificate.chords) {
    object["chords"].push_back(
        Json{{"j", chord.time.get_str()}, {"zech", chord.conjugate_time.get_str()}});
  }
  return object.dump();
}

Certificate parse_certificate(std::string_view json) {
  const std::vector<Json> objects = parse_json_objects(json);
  if (objects.size() != 1) throw InputError("a certificate is one JSON object, but here are more");
  const Json& object = objects.front();

  Certificate certificate{
      parse_polynomial(json_string(json_member(object, "polynomial"), "polynomial"))};
  const unsigned order = certificate.polynomial.degree();
  if (json_integer(json_member(object, "order"), "order") != order) {
    throw InputError(fmt::format("\"order\" is not {}, the degree of the polynomial", order));
  }
  require_flips_fit(order, json_array(object, "flips").size());
  for (const Json& flip : object["flips"]) certificate.flips.push_back(json_string(flip, "flips"));
  certificate.degree =
      static_cast<unsigned>(json_bounded(json_member(object, "degree"), "degree", max_order));
  certificate.period = json_integer(json_member(object, "period"), "period");

  if (object.contains("primitivity")) {
    certificate.primitivity_assumed =
        json_string(object["primitivity"], "primitivity") == "assumed";
  }
  if (object.contains("prime_factors")) {
    for (const Json& prime : json_array(object, "prime_factors")) {
      certificate.prime_factors.push_back(json_integer(prime, "prime_factors"));
    }
  }
  if (object.contains("chords")) {
    for (const Json& chord : json_array(object, "chords")) {
      certificate.chords.push_back({json_integer(json_member(chord, "j"), "j"),
                                    json_integer(json_member(chord, "zech"), "zech")});
    }
  }
  return certificate;
}

}  // namespace crossjoin
