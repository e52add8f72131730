#include "io/formats/numpy/array.h"

#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>
#include <limits>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "io/formats/line_words.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

constexpr absl::string_view kTruncated = "the NumPy file is truncated";
constexpr absl::string_view kMalformed = "the NumPy file's header is malformed";

uint64_t Unsigned(absl::string_view bytes, bool big_endian) {
  uint64_t value = 0;
  for (size_t i = 0; i < bytes.size(); ++i) {
    value = value << 8 |
            static_cast<uint8_t>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return value;
}

// The header is a Python dictionary. Returns its text from the value of `key`.
absl::string_view ValueOf(absl::string_view header, absl::string_view key) {
  const size_t colon = header.find(':', header.rfind(key));
  const size_t start = header.find_first_not_of(": ", colon);
  return start == header.npos ? "" : header.substr(start);
}

double FromHalfPrecision(uint64_t bits) {
  const auto exponent = static_cast<int>(bits >> 10 & 0x1F);
  const auto fraction = static_cast<double>(bits & 0x3FF);
  double size = exponent == 0 ? std::ldexp(fraction, -24)
                              : std::ldexp(fraction + 1024, exponent - 25);
  if (exponent == 0x1F) {
    size = fraction == 0 ? std::numeric_limits<double>::infinity()
                         : std::numeric_limits<double>::quiet_NaN();
  }
  return bits >> 15 == 0 ? size : -size;
}

absl::string_view WhatItHolds(absl::string_view type) {
  if (absl::StartsWith(type, "O")) return "pickled Python objects";
  if (absl::StartsWith(type, "U") || absl::StartsWith(type, "S")) return "text";
  if (absl::StartsWith(type, "c")) return "complex numbers";
  return "items of a rare type";
}

}  // namespace

double AsPrinted(float value) {
  double printed = value;
  if (value == std::floor(value) || !std::isfinite(value)) return printed;
  char text[32];
  std::from_chars(text, std::to_chars(text, text + sizeof text, value).ptr,
                  printed);
  return printed;
}

absl::StatusOr<NpyArray> NpyArray::Of(const TextFile& file,
                                      absl::string_view type, uint64_t rows,
                                      uint64_t columns,
                                      absl::string_view data) {
  NpyArray array;
  array.data_ = data;
  array.rows_ = rows;
  array.columns_ = columns;
  BOXCOVER_RETURN_IF_ERROR(array.TakeType(file, type));
  BOXCOVER_RETURN_IF_ERROR(array.CheckSize(file));
  return array;
}

absl::StatusOr<NpyArray> NpyArray::Parse(const TextFile& file,
                                         absl::string_view bytes,
                                         size_t dimensions) {
  absl::string_view rest = bytes;
  if (!absl::ConsumePrefix(&rest, kNpyMagic))
    return file.Error("this is not a NumPy array (.npy)");
  if (rest.size() < 6) return file.Error(kTruncated);
  const uint64_t version = Unsigned(rest.substr(0, 1), false);
  if (version < 1 || version > 3) {
    return file.Error(
        absl::StrCat("version ", version, " of NumPy's format is not read"));
  }
  const size_t length_bytes = version == 1 ? 2 : 4;
  const uint64_t length = Unsigned(rest.substr(2, length_bytes), false);
  rest.remove_prefix(2 + length_bytes);
  if (length > rest.size()) return file.Error(kTruncated);
  const absl::string_view header = rest.substr(0, length);
  NpyArray array;
  array.data_ = rest.substr(length);
  BOXCOVER_RETURN_IF_ERROR(array.TakeType(file, ValueOf(header, "descr")));
  BOXCOVER_RETURN_IF_ERROR(array.TakeShape(file, header, dimensions));
  return array;
}

absl::Status NpyArray::TakeType(const TextFile& file,
                                absl::string_view description) {
  absl::string_view type = LineWords(description, "'\"").Next();
  if (type.empty()) return file.Error(kMalformed);
  big_endian_ = type[0] == '>';
  if (absl::StrContains("<>|=", type[0])) type.remove_prefix(1);
  if (type.size() != 2 ||
      !IsOneOf(type, " b1 i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8 ")) {
    return file.Error(absl::StrCat(
        "this NumPy array holds ",
        description[0] == '[' ? "records with named fields" : WhatItHolds(type),
        "; save a dense array of numbers, or the edges as CSV"));
  }
  kind_ = type[0];
  item_bytes_ = type[1] - '0';
  return absl::OkStatus();
}

absl::Status NpyArray::TakeShape(const TextFile& file, absl::string_view header,
                                 size_t dimensions) {
  constexpr size_t kMostDimensions = 64;
  const absl::string_view order = ValueOf(header, "fortran_order");
  fortran_order_ = absl::StartsWith(order, "True");
  const absl::string_view shape = ValueOf(header, "shape");
  if (!absl::StartsWith(shape, "(") ||
      !(fortran_order_ || absl::StartsWith(order, "False"))) {
    return file.Error(kMalformed);
  }
  // Python 2 wrote an L after a long integer.
  LineWords words(shape.substr(0, shape.find(')')), "(, L");
  std::vector<uint64_t> sizes;
  for (absl::string_view word; !(word = words.Next()).empty();) {
    if (!IsDigits(word) || sizes.size() == kMostDimensions)
      return file.Error(kMalformed);
    sizes.push_back(ParseCount(word).value_or(0));
  }
  if (sizes.size() != dimensions) {
    return file.Error(absl::StrCat(
        "this NumPy array is ", sizes.size(),
        "-dimensional; save one network, as a matrix or as a table of edges"));
  }
  rows_ = sizes[0];
  columns_ = dimensions == 1 ? 1 : sizes[1];
  if (dimensions == 3) {
    shape_ = {sizes[0], sizes[1], sizes[2]};
    if (__builtin_mul_overflow(sizes[1], sizes[2], &columns_))
      return file.Error(kTruncated);
  }
  if (dimensions > 1 && (rows_ == 0 || columns_ == 0))
    return file.Error("the array is empty");
  return CheckSize(file);
}

bool StartsStack(absl::string_view bytes) {
  const absl::string_view shape = ValueOf(bytes, "shape");
  LineWords words(shape.substr(0, shape.find(')')), "(, L");
  size_t dimensions = 0;
  while (!words.Next().empty()) ++dimensions;
  return absl::StartsWith(bytes, kNpyMagic) && dimensions == 3;
}

std::string NpyArray::Layer(uint64_t layer) const {
  std::array<uint64_t, 3> sizes = shape_;
  std::array<uint64_t, 3> strides = {sizes[1] * sizes[2], sizes[2], 1};
  if (fortran_order_) strides = {1, sizes[0], sizes[0] * sizes[1]};
  if (StackAxis(shape_) == 2) {
    std::rotate(sizes.begin(), sizes.end() - 1, sizes.end());
    std::rotate(strides.begin(), strides.end() - 1, strides.end());
  }
  // With the ten bytes before it, NumPy wants a multiple of 64.
  constexpr char kHeaderBytes = 118;
  std::string header = absl::StrFormat(
      "{'descr': '%c%c%d', 'fortran_order': False, 'shape': (%d, %d), }",
      big_endian_ ? '>' : '<', kind_, item_bytes_, sizes[1], sizes[2]);
  header.resize(kHeaderBytes - 1, ' ');
  std::string bytes = absl::StrCat(
      kNpyMagic, std::string{'\1', '\0', kHeaderBytes, '\0'}, header, "\n");
  for (uint64_t row = 0; row < sizes[1]; ++row) {
    for (uint64_t column = 0; column < sizes[2]; ++column) {
      const uint64_t item =
          layer * strides[0] + row * strides[1] + column * strides[2];
      bytes.append(data_.data() + item * item_bytes_, item_bytes_);
    }
  }
  return bytes;
}

absl::Status NpyArray::CheckSize(const TextFile& file) const {
  if (rows_ > 0 && data_.size() / item_bytes_ / rows_ < columns_)
    return file.Error(kTruncated);
  if (data_.size() > item_bytes_ * rows_ * columns_)
    return file.Error("more follows the NumPy array; save one array in a file");
  return absl::OkStatus();
}

uint64_t NpyArray::Bits(uint64_t row, uint64_t column) const {
  const uint64_t item =
      fortran_order_ ? column * rows_ + row : row * columns_ + column;
  if (uint64_t bits = 0;
      item_bytes_ == sizeof bits &&
      big_endian_ == (std::endian::native == std::endian::big)) {
    std::memcpy(&bits, data_.data() + item * sizeof bits, sizeof bits);
    return bits;
  }
  return Unsigned(data_.substr(item * item_bytes_, item_bytes_), big_endian_);
}

int64_t NpyArray::Signed(uint64_t bits) const {
  const size_t unused = 64 - 8 * item_bytes_;
  return static_cast<int64_t>(bits << unused) >> unused;
}

double NpyArray::Value(uint64_t row, uint64_t column) const {
  const uint64_t bits = Bits(row, column);
  if (kind_ == 'i') return static_cast<double>(Signed(bits));
  if (kind_ != 'f') return static_cast<double>(bits);
  if (item_bytes_ == 2)
    return AsPrinted(static_cast<float>(FromHalfPrecision(bits)));
  if (item_bytes_ == 4)
    return AsPrinted(std::bit_cast<float>(static_cast<uint32_t>(bits)));
  return std::bit_cast<double>(bits);
}

std::string NpyArray::Text(uint64_t row, uint64_t column) const {
  constexpr double kFitsAnInteger = 9e18;
  if (kind_ == 'i') return absl::StrCat(Signed(Bits(row, column)));
  if (kind_ != 'f') return absl::StrCat(Bits(row, column));
  const double value = Value(row, column);
  if (std::isnan(value)) return "";
  if (value == std::floor(value) && std::abs(value) < kFitsAnInteger)
    return absl::StrCat(static_cast<int64_t>(value));
  char text[32];
  return {text, std::to_chars(text, text + sizeof text, value).ptr};
}

}  // namespace boxcover::formats
