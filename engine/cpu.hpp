// Which instruction set the kernels use. Nothing else in the build assumes one.
#pragma once

#include <string_view>
#include <vector>

#if defined(__x86_64__)
#define CROSSJOIN_X86 1
#define CROSSJOIN_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt,pclmul")))
#define CROSSJOIN_AVX512                                                                  \
  __attribute__((                                                                         \
      target("avx2,bmi,bmi2,popcnt,pclmul,avx512f,avx512bw,avx512dq,avx512vl,avx512vbmi," \
             "avx512vbmi2")))
#endif

namespace crossjoin {

enum class Kernel { portable, avx2, avx512 };

std::string_view kernel_name(Kernel kernel);

/// Those that this processor can run, the best one last.
std::vector<Kernel> supported_kernels();

/// The best one, unless CROSSJOIN_KERNEL names another. Throws InputError if that one cannot run.
Kernel active_kernel();

}  // namespace crossjoin
