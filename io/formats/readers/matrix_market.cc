#include "io/formats/readers/matrix_market.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

constexpr size_t kLongestHeadLine = 1024;

struct Size {
  size_t line = 0;
  uint64_t rows = 0;
  uint64_t columns = 0;
  uint64_t entries = 0;
};

// Returns the banner in lower case, or "" if none is among the comments at the
// top.
std::string Banner(const TextFile& file) {
  RecordReader lines(file, {.separator = '\n', .comments = Comments::kNone});
  while (lines.Next() && IsComment(lines.text(), Comments::kAll)) {
    const absl::string_view line = lines.fields()[0];
    const size_t start = std::min(line.find_first_not_of("% "), line.size());
    if (absl::StartsWithIgnoreCase(line.substr(start), "MatrixMarket")) {
      return absl::AsciiStrToLower(line.substr(start, kLongestHeadLine));
    }
  }
  return "";
}

template <typename Strings>
std::optional<Size> ParseSize(size_t line, const Strings& fields,
                              size_t count) {
  if (fields.size() != count ||
      !std::all_of(fields.begin(), fields.end(), IsDigits)) {
    return std::nullopt;
  }
  const auto number = [&](size_t i) {
    return i < count ? ParseCount(fields[i]).value_or(0) : 0;
  };
  return Size{line, number(0), number(1), number(2)};
}

// Finds a comment above `line` that would be the size line of so many entries.
std::optional<Size> CommentedSize(const TextFile& file, size_t line,
                                  uint64_t entries) {
  RecordReader lines(file, {.separator = '\n', .comments = Comments::kNone});
  while (lines.Next() && lines.line() < line) {
    absl::string_view comment = lines.fields()[0].substr(0, kLongestHeadLine);
    comment.remove_prefix(
        std::min(comment.find_first_not_of("%#"), comment.size()));
    const Fields numbers =
        absl::StrSplit(comment, absl::ByAnyChar(" \t"), absl::SkipEmpty());
    const std::optional<Size> size = ParseSize(lines.line(), numbers, 3);
    if (size && size->entries == entries) return size;
  }
  return std::nullopt;
}

// Whether the first three whole numbers are the size line and not an entry with
// its value. They are an entry if the later entries fit neither the count nor,
// for the most part, the range that they give, or if a comment holds the size
// line.
absl::StatusOr<bool> IsSizeLine(const Source& source, const Size& size) {
  if (!source.options.header.empty()) return source.options.header == "yes";
  RecordReader records(source.file, {});
  records.SkipTo(size.line + 1);
  uint64_t entries = 0;
  uint64_t in_range = 0;
  for (; records.Next(); ++entries) {
    const Fields& fields = records.fields();
    if (fields.size() != 3) return true;
    in_range += ParseCount(fields[0]) <= size.rows &&
                ParseCount(fields[1]) <= size.columns;
  }
  if (in_range == entries && entries == size.entries) return true;
  if (CommentedSize(source.file, size.line, entries + 1)) return false;
  if (in_range == entries || entries == size.entries) return true;
  // Sorted entries start in the first row or column.
  if (std::min(size.rows, size.columns) <= 1) return false;
  // A first entry on the diagonal is rarer than a square matrix.
  if ((size.rows == size.columns ? 10 : 2) * in_range >= entries) return true;
  return source.file.Refuse(
      size.line,
      "this line may be an entry, or a size line that the entries do not meet",
      {{OptionText("header", "no"), "it is an entry"}});
}

absl::Status CheckCommentedSize(const Source& source, const Size& size,
                                NetworkBuilder& builder) {
  if (size.rows != size.columns && !source.options.two_mode.has_value()) {
    return source.file.Refuse(
        size.line,
        absl::StrFormat("this comment names %d rows and %d columns", size.rows,
                        size.columns),
        ModeRemedies());
  }
  if (size.rows == size.columns && size.rows > builder.num_nodes()) {
    builder.Warn(size.line,
                 absl::StrFormat("this comment names %d nodes, but only the %d "
                                 "with entries are kept; remove its %% to keep "
                                 "all",
                                 size.rows, builder.num_nodes()));
  }
  return absl::OkStatus();
}

// Adds the nodes and the entries of a matrix to a builder.
class Entries {
 public:
  Entries(const Source& source, absl::string_view banner,
          NetworkBuilder& builder)
      : builder_(builder),
        two_mode_(source.options.two_mode),
        complex_(absl::StrContains(banner, "complex")),
        mirrored_(two_mode_ == true &&
                  (absl::StrContains(banner, "symmetric") ||
                   absl::StrContains(banner, "hermitian"))),
        negated_(!complex_ && absl::StrContains(banner, "skew")) {}

  // Unless --two-mode settles it, rows and columns are different nodes if the
  // matrix is not square.
  absl::Status Declare(const Size& size) {
    const bool square = size.rows == size.columns;
    const uint64_t larger = std::max(size.rows, size.columns);
    if (!two_mode_.value_or(!square))
      return builder_.DeclareNumbered(size.line, larger);
    // The larger side is checked first, so that a refusal comes before any node
    // is added.
    BOXCOVER_RETURN_IF_ERROR(builder_.CheckDeclared(size.line, larger));
    BOXCOVER_RETURN_IF_ERROR(
        builder_.DeclareNumbered(size.line, size.rows, "r"));
    BOXCOVER_RETURN_IF_ERROR(
        builder_.DeclareNumbered(size.line, size.columns, "c"));
    builder_.Remark(absl::StrCat(
        square ? "two-mode" : "the matrix is not square",
        ", so its rows (r1, r2, ...) and columns (c1, c2, ...) are different "
        "nodes"));
    first_column_ = static_cast<NodeId>(size.rows);
    builder_.DeclareModes(first_column_);
    mirrored_ = mirrored_ && square;
    return absl::OkStatus();
  }

  // `values` are the fields after the row and the column.
  void Add(NodeId row, NodeId column,
           absl::Span<const absl::string_view> values, size_t line) {
    const bool mirror = mirrored_ && row != column;
    if (!complex_ && !mirror) {
      return builder_.AddEdge(row, first_column_ + column,
                              values.empty() ? "" : values[0], {.line = line});
    }
    const std::optional<double> weight = Weight(values);
    if (!weight) {
      builder_.AddEdge(row, first_column_ + column, "", {.line = line});
      if (mirror)
        builder_.AddEdge(column, first_column_ + row, "", {.line = line});
      return;
    }
    builder_.AddEdge(row, first_column_ + column, *weight, {.line = line});
    if (mirror) {
      builder_.AddEdge(column, first_column_ + row,
                       negated_ ? -*weight : *weight, {.line = line});
    }
  }

 private:
  std::optional<double> Weight(
      absl::Span<const absl::string_view> values) const {
    if (values.empty()) return std::nullopt;
    const std::optional<double> real = ParseWeight(values[0]);
    if (!real || !complex_ || values.size() < 2) return real;
    const std::optional<double> imaginary = ParseNumber(values[1]);
    if (!imaginary) return std::nullopt;
    const double modulus = std::hypot(*real, *imaginary);
    return std::isfinite(modulus) ? std::optional(modulus) : std::nullopt;
  }

  NetworkBuilder& builder_;
  const std::optional<bool> two_mode_;
  const bool complex_;
  // Whether each entry also stands for the one across the diagonal.
  bool mirrored_;
  const bool negated_;
  NodeId first_column_ = 0;
};

absl::Status CheckCount(const TextFile& file, const Size& size,
                        uint64_t found) {
  if (found == size.entries) return absl::OkStatus();
  return file.Error(
      size.line, absl::StrFormat("the size line declares %d entries, but the "
                                 "file has %d",
                                 size.entries, found));
}

absl::Status ReadEntries(const Source& source, const std::optional<Size>& size,
                         Entries& matrix, NetworkBuilder& builder) {
  RecordReader records(source.file, {});
  if (size) {
    records.Next();
    BOXCOVER_RETURN_IF_ERROR(matrix.Declare(*size));
  } else {
    builder.Remark(
        "there is no size line, so only nodes with entries are kept");
  }
  uint64_t entries = 0;
  size_t first_line = 0;
  for (size_t width = 2; records.Next(); ++entries) {
    const Fields& fields = records.fields();
    if (entries == 0) {
      width = std::max(width, fields.size());
      first_line = records.line();
    }
    if (fields.size() < width || !IsDigits(fields[0]) || !IsDigits(fields[1])) {
      return records.Error(absl::StrCat("an entry has a row, a column",
                                        width > 2 ? " and a value" : "",
                                        ", unlike ", Excerpt(records.text())));
    }
    if (width > 2) builder.SawWeights();
    const auto values = absl::MakeConstSpan(fields).subspan(2);
    if (!size) {
      const NodeId row = builder.Node(fields[0]);
      matrix.Add(row, builder.Node(fields[1]), values, records.line());
      continue;
    }
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId row,
                              ParseIndex(records, fields[0], size->rows));
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId column,
                              ParseIndex(records, fields[1], size->columns));
    matrix.Add(row, column, values, records.line());
  }
  BOXCOVER_RETURN_IF_ERROR(records.status());
  if (size) return CheckCount(source.file, *size, entries);
  if (const auto commented = CommentedSize(source.file, first_line, entries))
    return CheckCommentedSize(source, *commented, builder);
  return absl::OkStatus();
}

// Values come column by column. A symmetric matrix gives only its lower
// triangle.
absl::Status ReadArray(const TextFile& file, absl::string_view banner,
                       RecordReader& records, Entries& matrix,
                       NetworkBuilder& builder) {
  std::optional<Size> size = ParseSize(records.line(), records.fields(), 2);
  const bool general = absl::StrContains(banner, "general");
  if (!size || (!general && size->rows != size->columns)) {
    return records.Error(
        "a size line \"rows columns\" that suits the banner is expected");
  }
  BOXCOVER_RETURN_IF_ERROR(matrix.Declare(*size));
  const uint64_t skew = absl::StrContains(banner, "skew");
  size->entries = general
                      ? size->rows * size->columns
                      : size->rows * (size->rows + 1) / 2 - skew * size->rows;
  const size_t width = absl::StrContains(banner, "complex") ? 2 : 1;
  uint64_t entries = 0;
  for (NodeId row = skew, column = 0; records.Next(); ++entries) {
    if (entries >= size->entries) continue;
    const Fields& fields = records.fields();
    if (fields.size() != width || !IsNumber(fields[0]) ||
        !IsNumber(fields.back())) {
      return records.Error("one value is expected, not " +
                           Excerpt(records.text()));
    }
    if (ParseNumber(fields[0]) != 0 || ParseNumber(fields.back()) != 0) {
      matrix.Add(row, column, fields, records.line());
    }
    if (++row < size->rows) continue;
    ++column;
    row = general ? 0 : column + skew;
  }
  BOXCOVER_RETURN_IF_ERROR(records.status());
  builder.SawWeights();
  return CheckCount(file, *size, entries);
}

Fit HasMatrixMarketBanner(const TextFile& file) {
  return Banner(file).empty() ? Fit::kNo : Fit::kYes;
}

Fit FitsBareMatrixMarket(const Source& source) {
  const std::vector<SampleRecord>& records = source.sample.records;
  if (records.size() < 2 || source.sample.dialect.separator > ' ')
    return Fit::kNo;
  const std::optional<Size> size =
      ParseSize(records[0].line, records[0].fields, 3);
  if (!size || size->rows != size->columns) return Fit::kNo;
  if (source.file.extension == "mtx") return Fit::kYes;
  const bool counted =
      size->rows > 1 && size->entries < source.file.text.size() &&
      CountRecords(source.file, {}, size->line + 1, size->entries + 1) ==
          size->entries;
  if (!counted) return Fit::kNo;
  return records[1].size() == 2 ? Fit::kYes : Fit::kPerhaps;
}

absl::Status ReadMatrixMarket(const Source& source, NetworkBuilder& builder) {
  const std::string banner = Banner(source.file);
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "Matrix Market"));
  for (const char* object : {"vector", "tensor"}) {
    if (!absl::StrContains(banner.substr(0, banner.find(" matrix")), object))
      continue;
    return source.file.Error(
        absl::StrCat("the banner says that this is a ", object,
                     ", not a matrix, so it holds no network"));
  }
  Entries matrix(source, banner, builder);
  builder.DescribeWeights(WeightKind::kMatrixEntry);
  if (!absl::StrContains(banner, "symmetric")) builder.SawDirections();
  RecordReader records(source.file, {});
  if (!records.Next()) {
    BOXCOVER_RETURN_IF_ERROR(records.status());
    return records.Error("the file ends before its size line");
  }
  if (absl::StrContains(banner, "array")) {
    return ReadArray(source.file, banner, records, matrix, builder);
  }
  std::optional<Size> size = ParseSize(records.line(), records.fields(), 3);
  if (size) {
    BOXCOVER_ASSIGN_OR_RETURN(const bool is_size, IsSizeLine(source, *size));
    if (!is_size) size.reset();
  }
  if (size && size->rows != size->columns &&
      absl::StrContains(banner, "symmetric")) {
    return records.Error(
        "the banner says symmetric, but the matrix is not square");
  }
  return ReadEntries(source, size, matrix, builder);
}

}  // namespace

constexpr Format kMatrixMarket = {
    .name = "mtx",
    .title = "Matrix Market",
    .read = ReadMatrixMarket,
    .archive_extensions = " mtx ",
    .fits_keyword = HasMatrixMarketBanner,
    .fits_shape = FitsBareMatrixMarket,
};

}  // namespace boxcover::formats
