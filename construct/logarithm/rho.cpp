#include "construct/logarithm/rho.hpp"

#include <fmt/core.h>

#include <atomic>
#include <cmath>
#include <map>
#include <mutex>
#include <random>

#include "engine/bits.hpp"
#include "engine/notation/integers.hpp"
#include "engine/parallel.hpp"

namespace crossjoin {
namespace {

using Element = Field::Element;
using Words = std::vector<std::uint64_t>;

// A point of a walk is base^of_base * element^of_element.
struct Exponents {
  std::uint64_t of_base = 0;
  std::uint64_t of_element = 0;
};

// Each step multiplies by a factor that the point's own hash picks. So walks that meet once stay
// together, and reach the same distinguished point with different exponents.
class Search {
 public:
  Search(const Field& field, const Element& base, const Element& element, std::uint64_t prime,
         const Control& control)
      : field_(field),
        base_(base),
        element_(element),
        prime_(prime),
        control_(control),
        modulus_(montgomery_modulus(field)),
        task_(fmt::format("Pollard's rho for a prime of {} bits", bit_length(prime))),
        spacing_(bit(static_cast<unsigned>(bit_length(prime) / 2 - 10))) {
    std::mt19937_64 random(0);
    for (Exponents& exponents : factor_exponents_) {
      // The shift cancels the division in Montgomery's product.
      const Element factor = random_point(random, exponents)
                             << static_cast<long>(64 * modulus_.words);
      factors_.push_back(to_words(field.reduce(factor), modulus_.words));
    }
  }

  void walk(std::uint64_t seed) {
    const std::size_t words = modulus_.words;
    const MultiplyEach multiply = multiply_each();
    std::mt19937_64 random(seed);
    Words points(walks * words);
    std::array<Exponents, walks> exponents{};
    std::array<std::uint64_t, walks> deadlines{};  // A walk that is caught in a loop starts afresh.
    std::array<const std::uint64_t*, walks> factors{};
    for (std::uint64_t time = 0; !is_solved_; ++time) {
      for (std::size_t i = 0; i < walks; ++i) {
        const std::span point(&points[i * words], words);
        const bool is_late = time == deadlines[i];
        if (is_late || (hash(point) >> 24 & (spacing_ - 1)) == 0) {
          if (is_late || !record(point, exponents[i])) {
            std::ranges::copy(to_words(random_point(random, exponents[i]), words), point.begin());
          }
          deadlines[i] = time + 32 * spacing_;
        }
        const std::size_t choice = hash(point) >> (64 - choice_bits);
        factors[i] = factors_[choice].data();
        add(exponents[i].of_base, factor_exponents_[choice].of_base);
        add(exponents[i].of_element, factor_exponents_[choice].of_element);
      }
      multiply(modulus_, points.data(), factors);
    }
  }

  [[nodiscard]] std::uint64_t answer() const { return answer_; }

 private:
  static constexpr std::size_t walks = 16;  // Enough to hide the multiplier's latency.
  static constexpr unsigned choice_bits = 6;

  static std::uint64_t hash(std::span<const std::uint64_t> point) {
    return (point.front() + 3 * point.back()) * 0x9e3779b97f4a7c15;
  }

  void add(std::uint64_t& sum, std::uint64_t term) const {
    sum = std::min(sum + term, sum + term - prime_);
  }

  Element random_point(std::mt19937_64& random, Exponents& exponents) const {
    exponents = {random() % prime_, random() % prime_};
    return field_.multiply(field_.power(base_, exponents.of_base),
                           field_.power(element_, exponents.of_element));
  }

  // Returns false if the point was known.
  bool record(std::span<const std::uint64_t> point, const Exponents& exponents) {
    const std::lock_guard lock(mutex_);
    control_.throw_if_stopped();
    const auto [known, is_new] = points_.emplace(Words(point.begin(), point.end()), exponents);
    const std::uint64_t steps = points_.size() * spacing_;
    const double expected = 1.25 * std::sqrt(static_cast<double>(prime_));
    control_.report({task_, std::min(static_cast<double>(steps) / expected, 0.99), steps});
    BigInt inverse = BigInt(exponents.of_element) - known->second.of_element;
    if (mpz_invert(inverse.get_mpz_t(), inverse.get_mpz_t(), BigInt(prime_).get_mpz_t()) != 0) {
      answer_ =
          reduce((BigInt(known->second.of_base) - exponents.of_base) * inverse, prime_).get_ui();
      is_solved_ = true;
    }
    return is_new;
  }

  const Field& field_;
  const Element& base_;
  const Element& element_;
  std::uint64_t prime_;
  const Control& control_;
  MontgomeryModulus modulus_;
  std::string task_;
  std::uint64_t spacing_;  // Of distinguished points. It leaves about a thousand to store.
  std::vector<Words> factors_;
  std::array<Exponents, bit(choice_bits)> factor_exponents_{};
  std::mutex mutex_;
  std::map<Words, Exponents> points_;
  std::uint64_t answer_ = 0;
  std::atomic<bool> is_solved_ = false;
};

}  // namespace

Words to_words(const Element& element, std::size_t count) {
  Words words(element.xrep.elts(), element.xrep.elts() + element.xrep.length());
  words.resize(count);
  return words;
}

MontgomeryModulus montgomery_modulus(const Field& field) {
  MontgomeryModulus modulus{words_for(field.degree())};
  std::ranges::copy(to_words(field.modulus(), modulus.words), modulus.low.begin());
  modulus.has_top = field.degree() % 64 == 0;
  modulus.inverse = to_words(NTL::InvTrunc(field.modulus(), 64), 1)[0];
  return modulus;
}

std::uint64_t rho_logarithm(const Field& field, const Element& base, const Element& element,
                            std::uint64_t prime, const Control& control) {
  Search search(field, base, element, prime, control);
  parallel_for_each(control, worker_count(control),
                    [&](std::size_t index, unsigned) { search.walk(index + 1); });
  return search.answer();
}

}  // namespace crossjoin
