#include "verify/sliced/batch.hpp"

namespace crossjoin::sliced {

void run_batch_portable(const Circuit& circuit, Slice* slices, Slice& arrived) {
  Column<16>::run_all(circuit, slices, arrived);
}

#ifdef CROSSJOIN_X86
CROSSJOIN_AVX2 void run_batch_avx2(const Circuit& circuit, Slice* slices, Slice& arrived) {
  Column<32>::run_all(circuit, slices, arrived);
}

CROSSJOIN_AVX512 void run_batch_avx512(const Circuit& circuit, Slice* slices, Slice& arrived) {
  Column<64>::run_all(circuit, slices, arrived);
}
#endif

}  // namespace crossjoin::sliced
