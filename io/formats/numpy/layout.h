// Tells whether an array of numbers is a matrix or a list of edges.

#ifndef BOXCOVER_IO_FORMATS_NUMPY_LAYOUT_H_
#define BOXCOVER_IO_FORMATS_NUMPY_LAYOUT_H_

#include <cstdint>
#include <functional>

#include "absl/status/statusor.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

struct ArrayView {
  uint64_t rows = 0;
  uint64_t columns = 0;
  std::function<double(uint64_t row, uint64_t column)> value;
};

enum class ArrayLayout { kMatrix, kEdgesInRows, kEdgesInColumns };

// Refuses an array that could be either, in the name of `file`.
absl::StatusOr<ArrayLayout> DetectLayout(const ArrayView& array, bool two_mode,
                                         const TextFile& file);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_NUMPY_LAYOUT_H_
