#include "verify/linear_register.hpp"

#include <fmt/core.h>

#include "engine/bits.hpp"

namespace crossjoin {

LinearRegister::LinearRegister(const Polynomial& polynomial, const Control& control)
    : order_(polynomial.degree()),
      period_((BigInt(1) << order_) - 1),
      taps_(polynomial.exponents().begin(), polynomial.exponents().end() - 1),
      control_(control) {
  NTL::GF2X characteristic(NTL::INIT_MONO, order_);
  for (const unsigned tap : taps_) NTL::SetCoeff(characteristic, tap);
  NTL::build(modulus_, characteristic);
}

LinearRegister::State LinearRegister::state(bool x0, std::string_view flip) const {
  State words(words_for(order_));
  words[0] = x0 ? 1 : 0;
  for (unsigned i = 1; i <= flip.size(); ++i) words[i / 64] |= flip[i - 1] == '1' ? bit(i % 64) : 0;
  return words;
}

void LinearRegister::step(State& state) const {
  std::uint64_t feedback = 0;
  for (const unsigned tap : taps_) feedback ^= state[tap / 64] >> tap % 64;
  const std::size_t last = state.size() - 1;
  std::uint64_t* const words = state.data();
  for (std::size_t i = 0; i < last; ++i) words[i] = words[i] >> 1 | words[i + 1] << 63;
  words[last] = words[last] >> 1 | (feedback & 1) << (order_ - 1) % 64;
}

// The step obeys its characteristic polynomial, so x^steps mod p says which of the first n states
// add up to the state after so many steps.
NTL::GF2X LinearRegister::jump(const BigInt& steps) const {
  NTL::GF2X power(NTL::INIT_MONO, 0);
  for (const char digit : steps.get_str(2)) {
    control_.throw_if_stopped();
    power = (NTL::sqr(power) % modulus_ << (digit - '0')) % modulus_;
  }
  return power;
}

LinearRegister::State LinearRegister::state_at(const BigInt& time) const {
  const NTL::GF2X power = jump(time);
  State sum = state(false, "");
  for (long i = NTL::deg(power); i >= 0; --i) {
    step(sum);
    sum[0] ^= NTL::IsOne(NTL::coeff(power, i)) != 0 ? 1U : 0U;
  }
  return sum;
}

void LinearRegister::check_return() const {
  if (NTL::IsOne(jump(period_)) == 0) {
    throw CheckError("the polynomial is not primitive: it is reducible");
  }
}

bool LinearRegister::is_prime(const BigInt& number) const {
  const mp_bitcnt_t ones = mpz_popcount(number.get_mpz_t());
  if (ones < 3 || (number >> ones) != 0) return mpz_probab_prime_p(number.get_mpz_t(), 30) != 0;
  // Lucas and Lehmer's test for 2^e - 1 is a proof, and quicker.
  BigInt term = 4;
  for (mp_bitcnt_t i = 2; i < ones; ++i) {
    control_.throw_if_stopped();
    control_.report(
        {"proving a Mersenne prime", static_cast<double>(i) / static_cast<double>(ones)});
    term = term * term + number - 2;
    while (term > number) term = (term & number) + (term >> ones);
  }
  return term == number;
}

void LinearRegister::check_no_early_return(const std::vector<BigInt>& primes) const {
  BigInt rest = period_;
  for (const BigInt& prime : primes) {
    if (prime < 2 || mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), prime.get_mpz_t()) == 0 ||
        !is_prime(prime)) {
      throw CheckError(fmt::format("a listed factor is not a prime of 2^{} - 1", order_));
    }
    if (NTL::IsOne(jump(period_ / prime)) != 0) {
      throw CheckError("the polynomial is not primitive: its register returns early");
    }
  }
  if (rest != 1) throw CheckError(fmt::format("the primes of 2^{} - 1 are not all listed", order_));
}

}  // namespace crossjoin
