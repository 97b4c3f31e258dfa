#include "engine/cpu.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <string>

#include "crossjoin/control.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {
namespace {

Kernel choose_kernel() {
  const std::vector<Kernel> supported = supported_kernels();
  const char* wanted = std::getenv("CROSSJOIN_KERNEL");
  if (wanted == nullptr || *wanted == '\0') return supported.back();
  std::string names;
  for (const Kernel kernel : supported) {
    if (kernel_name(kernel) == wanted) return kernel;
    names += fmt::format("{}{}", names.empty() ? "" : ", ", kernel_name(kernel));
  }
  throw InputError(fmt::format("CROSSJOIN_KERNEL is {}, but this processor runs only: {}",
                               quote(wanted), names));
}

}  // namespace

std::string_view kernel_name(Kernel kernel) {
  if (kernel == Kernel::avx512) return "avx512";
  return kernel == Kernel::avx2 ? "avx2" : "portable";
}

std::vector<Kernel> supported_kernels() {
  std::vector<Kernel> kernels{Kernel::portable};
#ifdef CROSSJOIN_X86
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") ||
      !__builtin_cpu_supports("pclmul")) {
    return kernels;
  }
  kernels.push_back(Kernel::avx2);
  if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
      __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512vbmi") &&
      __builtin_cpu_supports("avx512vbmi2")) {
    kernels.push_back(Kernel::avx512);
  }
#endif
  return kernels;
}

Kernel active_kernel() {
  static const Kernel kernel = choose_kernel();
  return kernel;
}

}  // namespace crossjoin
