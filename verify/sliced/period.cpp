#include "verify/sliced/period.hpp"

#include <atomic>

#include "engine/bits.hpp"
#include "engine/parallel.hpp"
#include "verify/sliced/batch.hpp"

namespace crossjoin::sliced {
namespace {

// A distinguished state is named by the bits after its run of zeros.
struct Stretch {
  std::uint64_t length = 0;
  std::uint64_t next = 0;
};

struct Stretches {
  std::vector<Stretch> all;
  std::atomic<std::uint64_t> handed_out = 0;
};

Circuit compile(const Feedback& feedback) {
  // More stretches keep the lanes full until nearer the end, and fewer cost less to start.
  const unsigned name_bits = std::min(22U, (feedback.order() + 1) / 2);
  Circuit circuit{feedback.order(), feedback.order() - 1 - name_bits};
  for (const Term& term : feedback.terms()) {
    if (term.size() == 1 && !term[0].negated) {
      circuit.linear.push_back(term[0].variable);
      continue;
    }
    Product& product = circuit.products.emplace_back();
    for (const Literal& literal : term) {
      (literal.negated ? product.zeros : product.ones).push_back(literal.variable);
    }
  }
  return circuit;
}

class Lanes {
 public:
  Lanes(const Circuit& circuit, Stretches& stretches)
      : circuit_(circuit), stretches_(stretches), slices_(circuit.order + batch_steps) {
    for (unsigned lane = 0; lane < lanes; ++lane) refill(lane);
  }

  [[nodiscard]] bool are_idle() const { return busy_ == Slice{}; }

  void advance() {
    std::copy(slices_.begin() + batch_steps, slices_.end(), slices_.begin());
    Slice arrived;
    kernel_(circuit_, slices_.data(), arrived);
    time_ += batch_steps;
    for (unsigned word = 0; word < arrived.words.size(); ++word) {
      for (auto rest = arrived.words[word] & busy_.words[word]; rest != 0; rest &= rest - 1) {
        finish(64 * word + lowest_bit(rest));
      }
    }
  }

 private:
  // So many bits of the lane's output, from this time on.
  [[nodiscard]] std::uint64_t output(unsigned lane, unsigned time, unsigned count) const {
    std::uint64_t bits = 0;
    for (unsigned i = count; i-- > 0;)
      bits = 2 * bits + (slices_[time + i].words[lane / 64] >> lane % 64 & 1);
    return bits;
  }

  void finish(unsigned lane) {
    const unsigned run = circuit_.zero_run;
    const std::uint64_t early = output(lane, 1, batch_steps);
    const std::uint64_t late = output(lane, 1 + batch_steps, run);
    std::uint64_t arrivals = early;
    for (unsigned i = 1; i <= run; ++i) arrivals &= ~(early >> i | late << (64 - i));
    const unsigned arrival = 1 + lowest_bit(arrivals);
    stretches_.all[names_[lane]] = {time_ - batch_steps + arrival - start_times_[lane],
                                    output(lane, arrival + 1 + run, circuit_.order - 1 - run)};
    busy_.words[lane / 64] ^= bit(lane % 64);
    refill(lane);
  }

  void refill(unsigned lane) {
    constexpr std::uint64_t names_at_a_time = 64;
    if (next_name_ % names_at_a_time == 0)
      next_name_ = stretches_.handed_out.fetch_add(names_at_a_time);
    if (next_name_ >= stretches_.all.size()) return;
    names_[lane] = next_name_++;
    start_times_[lane] = time_;
    busy_.words[lane / 64] |= bit(lane % 64);
    std::uint64_t state = names_[lane] << (circuit_.zero_run + 1) | 1;
    for (Slice& slice : std::span(slices_).subspan(batch_steps)) {
      std::uint64_t& word = slice.words[lane / 64];
      word = (word & ~bit(lane % 64)) | (state & 1) << lane % 64;
      state >>= 1;
    }
  }

  const Circuit& circuit_;
  Stretches& stretches_;
  RunBatch kernel_ = run_batch();
  std::vector<Slice> slices_;
  std::uint64_t time_ = 0;
  std::uint64_t next_name_ = 0;
  Slice busy_;
  std::array<std::uint64_t, lanes> names_{};
  std::array<std::uint64_t, lanes> start_times_{};
};

}  // namespace

std::uint64_t period(const Feedback& feedback, const Control& control) {
  const Circuit circuit = compile(feedback);
  Stretches stretches{std::vector<Stretch>(bit(circuit.order - 1 - circuit.zero_run))};
  parallel_for_each(control, worker_count(control), [&](std::size_t index, unsigned) {
    Lanes running(circuit, stretches);
    for (std::uint64_t batch = 1; !running.are_idle(); ++batch) {
      control.throw_if_stopped();
      running.advance();
      if (index != 0 || batch % 4096 != 0) continue;
      const std::uint64_t started =
          std::min<std::uint64_t>(stretches.handed_out, stretches.all.size());
      control.report({"simulating",
                      static_cast<double>(started) / static_cast<double>(stretches.all.size()),
                      started << (circuit.zero_run + 1)});
    }
  });
  std::uint64_t length = 0;
  std::uint64_t name = 0;
  do {
    length += stretches.all[name].length;
    name = stretches.all[name].next;
  } while (name != 0);
  return length;
}

}  // namespace crossjoin::sliced
