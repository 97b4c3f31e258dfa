// The period of an order-31 register by a plain loop with the function compiled in. A baseline
// only. usage: scalar_period linear|paper
#include <cstdint>
#include <cstdio>
#include <string_view>

template <bool WithFlips>
static std::uint64_t period() {
  std::uint64_t steps = 0;
  std::uint32_t state = 1;
  do {
    std::uint32_t feedback = (state ^ state >> 3) & 1;
    if (WithFlips && (state >> 1 == 1U << 27 || state >> 1 == 1U << 24)) feedback ^= 1;
    state = state >> 1 | feedback << 30;
    ++steps;
  } while (state != 1);
  return steps;
}

int main(int argc, char** argv) {
  const bool paper = argc > 1 && std::string_view(argv[1]) == "paper";
  std::printf("%llu\n", static_cast<unsigned long long>(paper ? period<true>() : period<false>()));
}
