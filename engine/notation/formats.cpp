#include "engine/notation/formats.hpp"

#include <fmt/core.h>

namespace crossjoin {

std::string_view method_name(Method method) {
  switch (method) {
    case Method::direct:
      return "direct";
    case Method::diagram:
      return "diagram";
    case Method::formula:
      return "formula";
    default:
      return "sieve";
  }
}

std::string digest_text(std::uint64_t digest) {
  return fmt::format("{:016x}", digest);
}

std::string size_text(double bytes) {
  for (const char* unit : {"bytes", "KB", "MB", "GB", "TB", "PB"}) {
    if (bytes < 999.5) return fmt::format("{:.3g} {}", bytes, unit);
    bytes /= 1024;
  }
  return fmt::format("{:.3g} EB", bytes);
}

}  // namespace crossjoin
