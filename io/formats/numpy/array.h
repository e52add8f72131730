// An array of numbers, in memory or in NumPy's .npy format, versions 1 to 3.

#ifndef BOXCOVER_IO_FORMATS_NUMPY_ARRAY_H_
#define BOXCOVER_IO_FORMATS_NUMPY_ARRAY_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

inline constexpr absl::string_view kNpyMagic = "\x93NUMPY";

// The double of the decimal that `value` prints as: 0.7 and not 0.699999988.
double AsPrinted(float value);

// The axis along which matrices are stacked: the first, unless only the last
// leaves them square.
inline size_t StackAxis(const std::array<uint64_t, 3>& shape) {
  return shape[0] == shape[1] && shape[1] != shape[2] ? 2 : 0;
}

// Whether a file that starts so is an array of three dimensions.
bool StartsStack(absl::string_view bytes);

class NpyArray {
 public:
  // The array is a view of `bytes`, which messages call `file`. One of a single
  // dimension, if that is allowed, has one column.
  static absl::StatusOr<NpyArray> Parse(const TextFile& file,
                                        absl::string_view bytes,
                                        size_t dimensions = 2);

  // A view of `data`, row by row. `type` is NumPy's, such as "<f8".
  static absl::StatusOr<NpyArray> Of(const TextFile& file,
                                     absl::string_view type, uint64_t rows,
                                     uint64_t columns, absl::string_view data);

  // The bytes of a file that holds one of the matrices in an array of three
  // dimensions.
  std::string Layer(uint64_t layer) const;
  uint64_t layers() const { return shape_[StackAxis(shape_)]; }

  uint64_t rows() const { return rows_; }
  uint64_t columns() const { return columns_; }

  // A float of single or half precision means the decimal that it prints as.
  double Value(uint64_t row, uint64_t column) const;
  // Writes a whole number with digits alone, and any other as briefly as its
  // precision allows.
  std::string Text(uint64_t row, uint64_t column) const;

 private:
  absl::Status TakeType(const TextFile& file, absl::string_view description);
  absl::Status TakeShape(const TextFile& file, absl::string_view header,
                         size_t dimensions);
  absl::Status CheckSize(const TextFile& file) const;
  uint64_t Bits(uint64_t row, uint64_t column) const;
  int64_t Signed(uint64_t bits) const;

  absl::string_view data_;
  std::array<uint64_t, 3> shape_ = {};
  uint64_t rows_ = 0;
  uint64_t columns_ = 0;
  char kind_ = 0;  // One of b, i, u and f, as in NumPy.
  size_t item_bytes_ = 0;
  bool big_endian_ = false;
  bool fortran_order_ = false;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_NUMPY_ARRAY_H_
