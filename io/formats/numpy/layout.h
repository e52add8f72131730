// Tells whether an array of numbers is a matrix or a list of edges.

#ifndef BOXCOVER_IO_FORMATS_NUMPY_LAYOUT_H_
#define BOXCOVER_IO_FORMATS_NUMPY_LAYOUT_H_

#include "absl/status/statusor.h"
#include "io/formats/matrix/matrix_builder.h"
#include "io/formats/numpy/array.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

enum class ArrayLayout { kMatrix, kEdgesInRows, kEdgesInColumns };

// Takes the layout that the options name, or else the one that its shape
// allows.
absl::StatusOr<ArrayLayout> ChooseLayout(const NpyArray& array,
                                         const TextFile& file,
                                         const ReadOptions& options);

void AddCells(const NpyArray& array, MatrixBuilder& matrix);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_NUMPY_LAYOUT_H_
