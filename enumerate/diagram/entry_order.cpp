// Found by tools/anneal_entry_order.cpp. They decide the diagram's size, and never its counts.
#include "crossjoin/enumerate.hpp"
#include "enumerate/diagram/wiring.hpp"

namespace crossjoin {

std::span<const std::uint8_t> entry_order(unsigned order) {
  static const std::vector<std::vector<std::uint8_t>> orders{
      {0, 2, 1, 3},
      {7, 3, 6, 5, 2, 1, 4, 0},
      {0, 1, 8, 2, 4, 9, 12, 3, 10, 5, 6, 13, 11, 7, 14, 15},
      {0, 16, 1,  2,  8,  17, 3,  4, 24, 18, 5,  9,  20, 10, 25, 12,
       6, 19, 21, 26, 11, 22, 13, 7, 28, 14, 27, 29, 23, 30, 15, 31},
      {32, 8,  0,  1,  48, 2,  16, 33, 17, 3,  34, 4,  40, 5,  49, 35, 24, 6,  7,  56, 12, 36,
       9,  18, 20, 10, 37, 41, 50, 25, 19, 38, 51, 57, 39, 28, 14, 44, 11, 13, 52, 22, 26, 45,
       27, 54, 21, 42, 43, 23, 46, 53, 55, 47, 15, 29, 31, 30, 62, 60, 59, 58, 61, 63}};
  return orders.at(order - min_enumeration_order);
}

}  // namespace crossjoin
