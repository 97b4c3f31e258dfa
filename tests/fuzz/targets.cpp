#include "tests/fuzz/targets.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstring>

#include "crossjoin/verify.hpp"
#include "engine/hash.hpp"
#include "engine/notation/integers.hpp"
#include "engine/notation/text.hpp"
#include "enumerate/store/segment_file.hpp"
#include "verify/judge.hpp"

namespace crossjoin {
namespace {

void require(bool holds) {
  if (!holds) throw std::logic_error("a parser broke its promise");
}

// Only the refusal of the input itself is allowed, and not that of what was printed from it.
template <class Read>
auto unless_refused(Read read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const InputError&) {
  } catch (const CheckError&) {
  }
  return std::nullopt;
}

void polynomial(std::string_view bytes) {
  if (const auto read = unless_refused([&] { return parse_polynomial(bytes); })) {
    require(parse_polynomial(to_string(*read)) == *read);
  }
}

// The first byte gives the order.
void function(std::string_view bytes) {
  if (bytes.empty()) return;
  const unsigned order = static_cast<unsigned char>(bytes[0]) % 16;
  if (const auto read = unless_refused([&] { return parse_feedback(order, bytes.substr(1)); })) {
    require(parse_feedback(order, to_string(*read)) == *read);
    const auto table = unless_refused([&] { return read->table(); });
    require(!table || Feedback(*table).table() == *table);
  }
}

void exponent(std::string_view bytes) {
  if (const auto read = unless_refused([&] { return parse_integers(bytes); }))
    require(!read->empty());
}

void list(std::string_view bytes) {
  const auto text = unless_refused([&] { return decode_text(std::string(bytes)); });
  for_each_line(text.value_or(""), [](std::size_t, std::string_view line) {
    unless_refused([&] { return parse_list_line(line).is_singular(); });
  });
}

void result(std::string_view bytes) {
  const auto results = unless_refused([&] { return parse_results(bytes); });
  for (const Result& read : results.value_or(std::vector<Result>{})) {
    if (read.start.order() > 10) continue;
    require(parse_results(to_json(read)).at(0) == read);
    require(compare(read, "one", read, "other").empty());
    judge(read);
  }
}

void certificate(std::string_view bytes) {
  const auto read = unless_refused([&] { return parse_certificate(bytes); });
  if (!read || read->polynomial.degree() > 200) return;
  const auto proved = unless_refused([&] {
    check_certificate(*read);
    return to_feedback(*read);
  });
  if (proved && !read->primitivity_assumed && proved->order() <= 16) {
    require(simulate_period(*proved) == read->period);
  }
}

// Random bytes would never pass the checksums, and so never reach the checks behind them.
void mend_checksums(std::string& file) {
  constexpr std::size_t header_bytes = 112;
  if (file.size() < header_bytes) return;
  std::uint32_t blocks = 0;
  std::memcpy(&blocks, &file[80], sizeof blocks);
  const std::size_t gaps = std::min(header_bytes + std::size_t{8} * blocks, file.size());
  const auto mend = [&](std::size_t offset, std::size_t first, std::size_t end) {
    const std::uint64_t checksum = XXH3_64bits(&file[first], end - first);
    std::memcpy(&file[offset], &checksum, sizeof checksum);
  };
  mend(88, header_bytes, gaps);
  mend(96, gaps, file.size());
  mend(104, 0, 104);
}

void level(std::string_view bytes) {
  static const int memory = memfd_create("level", 0);
  std::string contents(bytes);
  mend_checksums(contents);
  require(ftruncate(memory, 0) == 0 && pwrite(memory, contents.data(), contents.size(), 0) >= 0);
  unless_refused([&] {
    const SegmentFile file("/proc/self/fd/" + std::to_string(memory));
    file.check(file.header());
    require(!file.header().has_functions || file.header().tally.count <= contents.size());
    return true;
  });
}

}  // namespace

const std::map<std::string, FuzzTarget>& fuzz_targets() {
  static const std::map<std::string, FuzzTarget> targets{{"polynomial", polynomial},
                                                         {"function", function},
                                                         {"exponent", exponent},
                                                         {"list", list},
                                                         {"result", result},
                                                         {"certificate", certificate},
                                                         {"level", level}};
  return targets;
}

}  // namespace crossjoin
