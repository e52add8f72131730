// An order statistic, such as a median.

#ifndef BOXCOVER_GRAPH_NTH_SMALLEST_H_
#define BOXCOVER_GRAPH_NTH_SMALLEST_H_

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boxcover {

// The value that has `rank` others before it in ascending order. It reorders
// `values`, which must have more than `rank`.
inline double NthSmallest(std::vector<double>& values, size_t rank) {
  const auto nth = values.begin() + static_cast<ptrdiff_t>(rank);
  std::nth_element(values.begin(), nth, values.end());
  return *nth;
}

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_NTH_SMALLEST_H_
