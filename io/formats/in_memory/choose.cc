#include "io/formats/in_memory/choose.h"

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/edge_layout.h"
#include "io/formats/in_memory/builder.h"
#include "io/formats/matrix/evidence.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::in_memory {
namespace {

using formats::ArrayLayout;

// None if the options name no format.
absl::StatusOr<std::optional<ArrayLayout>> NamedLayout(
    const ReadOptions& options) {
  if (options.format == "matrix") return ArrayLayout::kMatrix;
  if (options.format == "edge-index") return ArrayLayout::kEdgesInColumns;
  if (options.format == "edgelist") return ArrayLayout::kEdgesInRows;
  if (!options.format.empty()) {
    return absl::InvalidArgumentError(
        absl::StrCat("for an array or a table, ", OptionText("input_format"),
                     " is matrix, edgelist or edge-index"));
  }
  if (!options.columns.empty()) return ArrayLayout::kEdgesInRows;
  return std::nullopt;
}

// The lines of a sample mean nothing to the user.
absl::Status WithoutLine(const absl::Status& status) {
  const absl::string_view message = status.message();
  return {status.code(),
          absl::StrCat(kName, message.substr(std::min(message.find(": "),
                                                      message.size())))};
}

}  // namespace

absl::StatusOr<ArrayLayout> ChooseLayout(const formats::ArrayView& array,
                                         const ReadOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::optional<ArrayLayout> named,
                            NamedLayout(options));
  if (named) return *named;
  return formats::DetectLayout(array, options.two_mode == true,
                               Builder(options).file);
}

absl::StatusOr<Columns> ChooseColumns(TableSample sample,
                                      const ReadOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::optional<ArrayLayout> named,
                            NamedLayout(options));
  if (named == ArrayLayout::kMatrix) return Columns();
  ReadOptions plain = options;
  plain.header = sample.has_header ? "yes" : "no";
  plain.footer = plain.comments = "no";
  plain.separator = "comma";
  plain.cell_separator = "none";
  Builder builder(plain);
  builder.file.text = std::move(sample.csv);
  formats::Source& source = builder.source;
  source.sample = formats::TakeSample(builder.file, plain);
  const absl::StatusOr<formats::EdgeLayout> layout =
      formats::FindEdgeLayout(source);
  const bool is_open = !named && !(layout.ok() && layout->named);
  if (is_open && sample.has_header &&
      (sample.may_be_matrix || formats::matrix::WeighEvidence(source) !=
                                   formats::matrix::Evidence::kNone)) {
    if (options.two_mode == true) return Columns();
    return builder.file.Error(
        absl::StrCat("the table may be a matrix or a list of edges; pass ",
                     OptionText("input_format", "matrix"),
                     ", or name the ends with ", OptionText("columns")));
  }
  if (!layout.ok()) return WithoutLine(layout.status());
  if (layout->edge_names) {
    return builder.file.Error(absl::StrCat(
        "one column seems to hold both ends; split it, or name the ends with ",
        OptionText("columns")));
  }
  Columns columns = {{layout->from, layout->to}, {}, layout->warnings};
  columns.ends.insert(columns.ends.end(), layout->further.begin(),
                      layout->further.end());
  if (layout->weight && layout->weight->key.empty())
    columns.weight = layout->weight->column;
  return columns;
}

absl::StatusOr<std::string> ChooseWeight(
    const std::vector<std::pair<std::string, bool>>& attributes,
    const ReadOptions& options) {
  Builder builder(options);
  formats::WeightAttribute weight(builder.source, builder.network);
  for (const auto& [name, numeric] : attributes) weight.Add(name, numeric);
  BOXCOVER_RETURN_IF_ERROR(weight.CheckNamed());
  return weight.Choose({"weight"});
}

}  // namespace boxcover::in_memory
