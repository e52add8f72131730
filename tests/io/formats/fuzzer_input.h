// Turns the fuzzer's bytes into a file and its options, in ways that let a
// small mutation reach each option and the inside of each binary format.

#ifndef BOXCOVER_TESTS_IO_FORMATS_FUZZER_INPUT_H_
#define BOXCOVER_TESTS_IO_FORMATS_FUZZER_INPUT_H_

#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <string>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "io/formats/read_network.h"
#include "tests/io/formats/binary_files.h"

namespace boxcover {

struct FuzzerInput {
  std::string name = "f";
  std::string bytes = {};
  ReadOptions options = {};
};

// An unknown flag does nothing.
inline void SetFlag(const std::string& flag, const std::string& value,
                    FuzzerInput& input) {
  ReadOptions& options = input.options;
  const std::pair<const char*, std::string*> texts[] = {
      {"name", &input.name},
      {"columns", &options.columns},
      {"input-format", &options.format},
      {"rows", &options.rows},
      {"diagonal", &options.diagonal},
      {"decimal", &options.decimal},
      {"lengths", &options.lengths},
      {"header", &options.header},
      {"separator", &options.separator},
      {"comments", &options.comments},
      {"encoding", &options.encoding},
      {"names", &options.names},
      {"member", &options.member},
      {"weight", &options.weight},
      {"zero-weights", &options.zero_weights},
      {"missing", &options.missing},
      {"spellings", &options.spellings},
      {"footer", &options.footer},
      {"cell-separator", &options.cell_separator},
      {"skip-columns", &options.skip_columns}};
  for (const auto& [name, text] : texts) {
    if (flag == name) *text = value;
  }
  const double number = std::strtod(value.c_str(), nullptr);
  if (flag == "min-weight") options.min_weight = number;
  if (flag == "keep-strongest") options.keep_strongest = number;
  if (flag == "graph") options.graph = value.empty() ? 0 : value[0] - '0';
  if (flag == "two-mode") options.two_mode = value != "no";
  if (flag == "one-mode") options.two_mode = false;
  if (flag == "max-weight") options.max_weight = number;
  if (flag == "keep-weights") options.keep_weights = true;
  if (flag == "strict") options.strict = true;
}

// A flag such as "@@weight=3@@" may stand anywhere, and is cut out. So
// inserting one from the dictionary leaves the file whole.
inline FuzzerInput TakeFlags(absl::string_view bytes) {
  FuzzerInput input;
  bool is_flag = false;
  for (const absl::string_view piece : absl::StrSplit(bytes, "@@")) {
    if (std::exchange(is_flag, !is_flag)) {
      const std::pair<std::string, std::string> flag =
          absl::StrSplit(piece, absl::MaxSplits('=', 1));
      SetFlag(flag.first, flag.second, input);
    } else {
      absl::StrAppend(&input.bytes, piece);
    }
  }
  return input;
}

// The first three bytes pick the type, the order and the width, and the height
// is then the one that the rest fills.
inline std::string ArrayOfBytes(absl::string_view bytes) {
  constexpr const char* kTypes[] = {"|u1", "|b1", "|i1", ">i2", "<u4",
                                    "<i8", "<f2", ">f4", "<f8"};
  constexpr size_t kMostColumns = 12;
  if (bytes.size() < 3) return "";
  const auto byte = [&](size_t i) { return static_cast<uint8_t>(bytes[i]); };
  const absl::string_view type = kTypes[byte(0) % std::size(kTypes)];
  const size_t columns = 1 + byte(2) % kMostColumns;
  const size_t row_bytes = columns * (type.back() - '0');
  const size_t rows = (bytes.size() - 3) / row_bytes;
  return NpyFile(absl::StrCat("'", type, "'"),
                 absl::StrCat("(", rows, ", ", columns, ")"),
                 bytes.substr(3, rows * row_bytes), byte(1) % 2 == 1);
}

// Few mutations of a binary file would keep its checksums and sizes true. So
// bytes that are not such a file yet become its content.
inline FuzzerInput MakeFuzzerInput(const std::string& format,
                                   absl::string_view bytes) {
  FuzzerInput input = TakeFlags(bytes);
  input.options.format = format;
  if ((format == "xlsx" || format == "npz") &&
      !absl::StartsWith(input.bytes, "PK"))
    input.bytes = ZipOfParts(input.bytes);
  if (format == "npy" && !absl::StartsWith(input.bytes, "\x93"))
    input.bytes = ArrayOfBytes(input.bytes);
  return input;
}

}  // namespace boxcover

#endif  // BOXCOVER_TESTS_IO_FORMATS_FUZZER_INPUT_H_
