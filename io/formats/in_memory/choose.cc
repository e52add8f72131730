#include "io/formats/in_memory/choose.h"

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/in_memory/builder.h"
#include "io/formats/matrix/frame.h"
#include "io/formats/matrix/shape.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::in_memory {
namespace {

absl::Status CheckFormat(const ReadOptions& options) {
  if (options.format.empty() ||
      formats::IsOneOf(options.format, " matrix edgelist edge-index "))
    return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat("for an array or a table, ", OptionText("input_format"),
                   " is matrix, edgelist or edge-index"));
}

// The sample, as the table of a file would be.
struct SampledTable {
  SampledTable(TableSample sample, ReadOptions given)
      : options(std::move(given)), builder(options) {
    options.header = sample.has_header ? "yes" : "no";
    builder.file.headed = sample.has_header;
    builder.file.grid = std::move(sample.rows);
    builder.source.sample = formats::TakeSample(builder.file, options);
    builder.file.preview = formats::Preview(builder.source.sample);
  }

  ReadOptions options;
  Builder builder;
};

}  // namespace

absl::StatusOr<formats::NpyArray> ArrayOf(absl::string_view type, uint64_t rows,
                                          uint64_t columns,
                                          absl::string_view data) {
  formats::TextFile file;
  file.name = kName;
  return formats::NpyArray::Of(file, type, rows, columns, data);
}

absl::StatusOr<formats::ArrayLayout> ChooseLayout(
    const formats::NpyArray& array, const ReadOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckFormat(options));
  return formats::ChooseLayout(array, Builder(options).file, options);
}

absl::StatusOr<std::optional<MatrixColumns>> ChooseMatrixColumns(
    TableSample sample, const ReadOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckFormat(options));
  const SampledTable table(std::move(sample), options);
  const formats::Source& source = table.builder.source;
  if (options.format != "matrix") {
    const formats::Fit fit = options.format.empty() && options.columns.empty()
                                 ? formats::FitsMatrix(source)
                                 : formats::Fit::kNo;
    if (fit == formats::Fit::kNo) return std::nullopt;
    if (fit == formats::Fit::kPerhaps && options.two_mode != true) {
      return source.file.Refuse(
          0, "the table may be a matrix or a list of edges",
          {{OptionText("input_format", "matrix"), "it is a matrix"},
           {OptionText("columns", "1,2"),
            "the first two columns are the ends"}});
    }
  }
  BOXCOVER_ASSIGN_OR_RETURN(const formats::MatrixFrame frame,
                            formats::FindFrame(source));
  return MatrixColumns{frame.label_column, frame.columns};
}

absl::StatusOr<formats::EdgeLayout> ChooseEdgeColumns(
    TableSample sample, const ReadOptions& options) {
  SampledTable table(std::move(sample), options);
  BOXCOVER_ASSIGN_OR_RETURN(
      formats::EdgeLayout layout,
      formats::FindEdgeLayout(table.builder.source, table.builder.network));
  if (layout.has_edge_names)
    return table.builder.file.Error(absl::StrCat(
        "one column holds both ends; split it, and name the ends with ",
        OptionText("columns")));
  if (layout.cell_separator != 0)
    return table.builder.file.Error(
        "the cells list several nodes; give each a row of its own, as a "
        "frame's explode does");
  return layout;
}

absl::StatusOr<std::string> ChooseWeight(
    const std::vector<std::pair<std::string, bool>>& attributes,
    const ReadOptions& options) {
  Builder builder(options);
  formats::WeightAttribute weight(builder.source, builder.network);
  for (const auto& [name, numeric] : attributes) weight.Add(name, numeric);
  std::string chosen = weight.Choose({"weight"});
  BOXCOVER_RETURN_IF_ERROR(weight.CheckNamed());
  return chosen;
}

}  // namespace boxcover::in_memory
