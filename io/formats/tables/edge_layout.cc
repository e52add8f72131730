#include "io/formats/tables/edge_layout.h"

#include <algorithm>
#include <array>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/cell_lists.h"
#include "io/formats/tables/end_vetoes.h"
#include "io/formats/tables/separator.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

bool HoldsEdgeNames(Records records, size_t column) {
  return !records.empty() &&
         std::ranges::all_of(records, [&](const SampleRecord& record) {
           return absl::StrContains(record[column], " (") &&
                  absl::StrContains(record[column], ") ");
         });
}

// The first two, but for empty columns and for the labels of the rows.
// Two columns of labels without names are the ends, as in a matrix that pandas
// stacked.
std::array<size_t, 2> FirstTwoColumns(const SampleRecord& names,
                                      const Columns& columns) {
  std::vector<size_t> kept;
  for (size_t column = 0; column < columns.size(); ++column) {
    const bool labels_rows =
        names.size() > 2 && column == 0 && !names[1].empty() &&
        (NamesRowLabels(names[0]) ||
         (NamesRowNumbers(names[0]) && columns[0].counts_records));
    const bool is_empty =
        names[column].empty() &&
        std::ranges::all_of(columns.records(), [&](const SampleRecord& record) {
          return record[column].empty();
        });
    if (!labels_rows && !is_empty) kept.push_back(column);
  }
  return kept.size() < 2 ? std::array<size_t, 2>{0, 1}
                         : std::array{kept[0], kept[1]};
}

absl::Status ChooseEnds(const Source& source, const Columns& columns,
                        EdgeLayout& layout) {
  const SampleRecord& names = layout.header.names;
  layout.is_stated = true;
  if (!source.options.columns.empty()) {
    BOXCOVER_ASSIGN_OR_RETURN(
        layout.ends,
        FindColumns(source.file, names, "columns", source.options.columns));
    return absl::OkStatus();
  }
  layout.ends = {0, 1};
  if (source.sample.plain || !KonectKind(source.file).empty())
    return absl::OkStatus();
  const NamedEnds named = FindNamedEnds(names.fields);
  const bool are_named = named.rank > EndNames::kNouns;
  if (const auto column = FindColumn(names, "name");
      !are_named && column && HoldsEdgeNames(columns.records(), *column)) {
    layout.ends = {*column};
    return absl::OkStatus();
  }
  const std::array<size_t, 2> ends =
      are_named ? named.pairs[0] : FirstTwoColumns(names, columns);
  layout.ends = {ends[0], ends[1]};
  layout.is_stated = are_named;
  return VetoEnds(source, names, columns, named, ends);
}

absl::Status ChooseWeight(const Source& source, const Columns& columns,
                          EdgeLayout& layout, NetworkBuilder& builder) {
  const SampleRecord& names = layout.header.names;
  const std::string& wanted = source.options.weight;
  const Records records = columns.records();
  layout.weight = wanted.empty() ? std::nullopt : FindColumn(names, wanted);
  if (!layout.weight && !records.empty() &&
      absl::StartsWith(records.back()[DataWidth(records.back().fields)], "{")) {
    layout.weight_key = wanted.empty() ? "weight" : wanted;
  } else if (!wanted.empty()) {
    BOXCOVER_RETURN_IF_ERROR(
        layout.weight
            ? absl::OkStatus()
            : FindColumns(source.file, names, "weight", wanted).status());
    if (std::ranges::count(layout.ends, layout.weight) > 0)
      return source.file.Error(OptionText("weight") +
                               " names a column that holds nodes");
  } else if (!KonectKind(source.file).empty()) {
    layout.weight = 2;
  } else {
    WeightAttribute weight(source, builder);
    const auto name_of = [&](size_t column) {
      return FindColumn(names, names[column]) == column &&
                     !names[column].empty()
                 ? std::string(names[column])
                 : absl::StrCat(column + 1);
    };
    for (size_t column = 0; column < columns.size(); ++column) {
      const bool labels_rows =
          column < layout.ends[0] &&
          NamesWeight(names[column]) == WeightName::kNone &&
          (columns[column].counts_records ||
           (names.size() > 0 && NamesRowLabels(names[column])));
      const bool has_numbers =
          !columns[column].values.empty() &&
          (IsNumeric(columns[column].type) ||
           std::ranges::all_of(columns[column].values,
                               [](absl::string_view cell) {
                                 return ParseWeight(cell).has_value();
                               }));
      if (std::ranges::count(layout.ends, column) == 0 && !labels_rows)
        weight.Add(name_of(column), has_numbers);
    }
    BOXCOVER_ASSIGN_OR_RETURN(const std::string chosen, weight.OnlyCandidate());
    if (!chosen.empty()) layout.weight = FindColumn(names, chosen);
    // Weights that go unused still show by their zeros whether rows are edges.
    if (const size_t next = layout.ends.back() + 1;
        chosen.empty() && !builder.needs_weights() &&
        !source.options.keep_any_weights && IsNumeric(columns[next].type) &&
        (names[next].empty() || !NamesNoWeight(names[next])))
      layout.weight = next;
  }
  builder.DescribeWeights(
      KindOfWeight(layout.weight ? names[*layout.weight] : layout.weight_key));
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<EdgeLayout> FindEdgeLayout(const Source& source,
                                          NetworkBuilder& builder) {
  EdgeLayout layout;
  BOXCOVER_ASSIGN_OR_RETURN(layout.header, FindHeader(source));
  const Columns columns(source, layout.header);
  layout.cell_separator = NamedSeparator(source.options.cell_separator);
  BOXCOVER_RETURN_IF_ERROR(ChooseEnds(source, columns, layout));
  layout.has_edge_names = layout.ends.size() == 1 &&
                          HoldsEdgeNames(columns.records(), layout.ends[0]);
  if (source.options.cell_separator.empty() && layout.ends.size() == 2 &&
      !source.sample.plain) {
    BOXCOVER_ASSIGN_OR_RETURN(
        layout.cell_separator,
        SeparatorInCells(source, columns, layout.ends[0], layout.ends[1]));
  }
  BOXCOVER_RETURN_IF_ERROR(ChooseWeight(source, columns, layout, builder));
  return layout;
}

absl::string_view KonectKind(const TextFile& file) {
  const absl::string_view start = absl::string_view{file.text}.substr(0, 32);
  if (!absl::StartsWith(start, "%")) return "";
  const Fields words = absl::StrSplit(
      start.substr(1), absl::ByAnyChar(" \t\r\n"), absl::SkipEmpty());
  return !words.empty() && IsOneOf(words[0], " asym bip sym ") ? words[0] : "";
}

}  // namespace boxcover::formats
