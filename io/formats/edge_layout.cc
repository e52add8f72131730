#include "io/formats/edge_layout.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/edges/cell_lists.h"
#include "io/formats/edges/end_columns.h"
#include "io/formats/edges/header.h"
#include "io/formats/edges/neighbour_columns.h"
#include "io/formats/header_words.h"

namespace boxcover::formats {
namespace {

absl::Status ApplyColumnsOption(const Source& source, const SampleRecord& names,
                                EdgeLayout& layout) {
  std::vector<size_t> columns;
  for (absl::string_view name : absl::StrSplit(source.options.columns, ',')) {
    name = TrimBlanks(name);
    const std::optional<uint64_t> number = ParseCount(name);
    if (number == 0)
      return source.file.Error(
          absl::StrCat(OptionText("columns"), " counts from 1"));
    const std::optional<size_t> column =
        number ? *number - 1 : FindColumn(names, name);
    if (!column) {
      const SampleRecord& shown =
          names.size() > 0 ? names : source.sample.records[0];
      return source.file.Error(
          shown.line, absl::StrCat(OptionText("columns"), " names ",
                                   Excerpt(name), ", but the columns are ",
                                   Excerpt(absl::StrJoin(shown.fields, ", "))));
    }
    if (std::ranges::count(columns, *column) > 0)
      return source.file.Error(
          absl::StrCat(OptionText("columns"), " names one column twice"));
    columns.push_back(*column);
  }
  if (columns.size() < 2)
    return source.file.Error(absl::StrCat(
        OptionText("columns"),
        " takes two or more names or numbers, as in from,to or 2,3"));
  layout.from = columns[0];
  layout.to = columns[1];
  layout.further.assign(columns.begin() + 2, columns.end());
  layout.named = true;
  return absl::OkStatus();
}

// Takes the columns that the header names, or the first two that can hold
// nodes.
UsualEnds FindUsualEnds(const Source& source, const TableProfile& table,
                        const std::optional<SampleRecord>& header) {
  if (header) {
    if (const std::optional<NamedEnds> ends = FindNamedEnds(header->fields))
      return {ends->from, ends->to};
  }
  std::vector<size_t> columns;
  for (size_t column = 0;
       column < (header ? header->size() : table.width()) && columns.size() < 3;
       ++column) {
    // MovieLens separates its columns with "::".
    const bool may_be_empty =
        columns.empty() || source.sample.dialect.separator == ':';
    const bool skip =
        header ? (*header)[column].empty() || NamesAttribute((*header)[column])
               : may_be_empty &&
                     std::ranges::all_of(source.sample.records,
                                         [&](const SampleRecord& record) {
                                           return record[column].empty();
                                         });
    if (!skip) columns.push_back(column);
  }
  if (columns.size() < 2) return {};
  return {columns[0], columns[1],
          header && columns.size() == 3 &&
              NamesRecordNumber((*header)[columns[0]])};
}

std::string ColumnList(size_t first, absl::Span<const size_t> others) {
  std::string list = absl::StrCat(first + 1);
  for (const size_t column : others) absl::StrAppend(&list, ",", column + 1);
  return list;
}

bool TakeNeighbourColumns(const TableProfile& table, const SampleRecord& names,
                          EdgeLayout& layout) {
  const std::optional<NeighbourColumns> found =
      FindNeighbourColumns(table, names);
  if (!found) return false;
  layout.from = found->heads;
  layout.to = found->neighbours[0];
  layout.further.assign(found->neighbours.begin() + 1, found->neighbours.end());
  if (!found->clear) {
    layout.warnings.push_back(absl::StrCat(
        "several columns were read as neighbours of column ",
        ColumnTitle(names, layout.from),
        ", though a row may be one edge; settle it with ",
        EitherValue("columns", ColumnList(layout.from, found->neighbours),
                    ColumnList(layout.from, {layout.to}))));
  }
  return true;
}

// Looks for lists of the first column's nodes in a column after the second.
bool TakeColumnOfLists(const TableProfile& table, const SampleRecord& names,
                       UsualEnds usual, EdgeLayout& layout) {
  for (size_t column = usual.to + 1; column < table.width(); ++column) {
    for (const size_t heads : {usual.from, usual.to}) {
      if (table[column].type != CellType::kText || !table[heads].all_distinct())
        continue;
      const std::optional<CellList> list = FindCellList(table, heads, column);
      if (!list || !list->known) continue;
      layout.from = heads;
      layout.to = column;
      layout.warnings.push_back(
          absl::StrCat("the neighbours of column ", ColumnTitle(names, heads),
                       " were taken from the lists in column ",
                       ColumnTitle(names, column), "; settle it with ",
                       EitherValue("columns", ColumnList(heads, {column}),
                                   ColumnList(usual.from, {usual.to}))));
      return true;
    }
  }
  return false;
}

absl::Status ChooseColumns(const Source& source, const TableProfile& table,
                           const SampleRecord& names, EdgeLayout& layout) {
  const UsualEnds usual = FindUsualEnds(source, table, layout.header);
  const bool certain = WeighEndNames(names[usual.from], names[usual.to]) ==
                       EndEvidence::kCertain;
  const bool shares = usual.to < table.width() &&
                      table.Pair(usual.from, usual.to).overlap() > 0.1;
  if (const std::optional<size_t> column = FindEdgeNames(table);
      column && !certain && !shares) {
    layout.from = layout.to = *column;
    layout.edge_names = layout.named = true;
    return absl::OkStatus();
  }
  if (!certain && TakeNeighbourColumns(table, names, layout))
    return absl::OkStatus();
  const size_t line =
      names.size() > 0 ? names.line : source.sample.records[0].line;
  BOXCOVER_ASSIGN_OR_RETURN(
      const EndColumns ends,
      ChooseEndColumns(source, table, names, usual, line));
  layout.from = ends.from;
  layout.to = ends.to;
  layout.named =
      WeighEndNames(names[ends.from], names[ends.to]) >= EndEvidence::kLikely;
  const bool unshared =
      ends.to < table.width() && table.Pair(ends.from, ends.to).overlap() == 0;
  if (!layout.named && unshared &&
      TakeColumnOfLists(table, names, usual, layout))
    return absl::OkStatus();
  if (!ends.warning.empty()) {
    layout.warnings.push_back(ends.warning);
  } else if (const std::optional<size_t> third =
                 FindThirdEnd(table, names, ends.from, ends.to)) {
    layout.warnings.push_back(absl::StrCat(
        "column ", ColumnTitle(names, *third),
        " was ignored, though it seems to hold nodes too; settle it with ",
        EitherValue("columns", ColumnList(ends.from, {ends.to}),
                    ColumnList(ends.from, {ends.to, *third}))));
  }
  return absl::OkStatus();
}

void ChooseCellSeparator(const Source& source, const TableProfile& table,
                         const SampleRecord& names, EdgeLayout& layout) {
  if (!source.options.cell_separator.empty()) {
    layout.cell_separator = NamedSeparator(source.options.cell_separator);
    return;
  }
  if (source.sample.plain || layout.edge_names) return;
  std::optional<CellList> list = FindCellList(table, layout.from, layout.to);
  if (!list && layout.further.empty()) {
    list = FindCellList(table, layout.to, layout.from);
    if (list && list->known) std::swap(layout.from, layout.to);
    if (list && !list->known) return;
  }
  if (!list) return;
  if (list->known) layout.cell_separator = list->separator;
  if (list->clear) return;
  layout.warnings.push_back(absl::StrCat(
      "each cell of column ", ColumnTitle(names, layout.to),
      list->known ? " was read as a list of nodes, though it may be one name"
                  : " was read as one name, though it may list several nodes",
      "; settle it with ",
      EitherValue("cell_separator", std::string(1, list->separator), "none")));
}

// Finds the records above and below the edges. Returns the columns' names,
// which may come from a comment that is not surely a header.
SampleRecord FindBounds(const Source& source, EdgeLayout& layout) {
  Records records = source.sample.records;
  layout.footer = FindFooter(source);
  while (layout.footer && records.size() > 1 &&
         records.back().line >= layout.footer->line)
    records.remove_suffix(1);
  layout.counts = FindCounts(source, records);
  Header header = FindHeader(source, records);
  if (layout.counts.records > 0 &&
      (header.first_edge == 0 || source.options.header == "yes")) {
    layout.first_edge = layout.counts.records;
    return {};
  }
  layout.counts = {};
  layout.titles = header.titles;
  layout.units = header.units;
  layout.first_edge = header.first_edge;
  layout.header_by_contrast = header.by_contrast;
  // Where blanks separate the fields, a comment such as "edges from to" may be
  // prose and not a header.
  if (header.first_edge > 0 || !source.options.columns.empty() ||
      (header.names && source.sample.dialect.separator != ' ' &&
       FindNamedEnds(header.names->fields)))
    layout.header = header.names;
  return header.names.value_or(SampleRecord{});
}

// Refuses a comment that names other ends than the evidence gave.
absl::Status CheckCommentedEnds(const Source& source,
                                const SampleRecord& comment,
                                const EdgeLayout& layout) {
  const std::optional<NamedEnds> ends = FindNamedEnds(comment.fields);
  if (layout.header || !ends || !ends->certain || ends->to <= 1)
    return absl::OkStatus();
  constexpr size_t kFewestToTrust = 5;
  if (ends->from == layout.from && ends->to == layout.to &&
      source.sample.records.size() >= kFewestToTrust)
    return absl::OkStatus();
  return source.file.Error(
      comment.line,
      absl::StrCat("if this comment is a header, pass ",
                   OptionText("columns", ColumnList(ends->from, {ends->to})),
                   "; if not, ", OptionText("columns", "1,2")));
}

}  // namespace

absl::StatusOr<EdgeLayout> FindEdgeLayout(const Source& source) {
  const Records records = source.sample.records;
  EdgeLayout layout;
  if (records.empty()) return layout;
  const SampleRecord names = FindBounds(source, layout);
  const size_t first_line = layout.first_edge < records.size()
                                ? records[layout.first_edge].line
                                : SIZE_MAX;
  const TableProfile table(source, first_line,
                           layout.footer ? layout.footer->line : SIZE_MAX);
  if (!source.options.columns.empty()) {
    BOXCOVER_RETURN_IF_ERROR(ApplyColumnsOption(source, names, layout));
  } else if (source.sample.plain || !KonectKind(source.file).empty()) {
    layout.named = true;
  } else {
    BOXCOVER_RETURN_IF_ERROR(ChooseColumns(source, table, names, layout));
    BOXCOVER_RETURN_IF_ERROR(CheckCommentedEnds(source, names, layout));
  }
  ChooseCellSeparator(source, table, names, layout);
  std::vector<size_t> ends = layout.further;
  ends.insert(ends.begin(), {layout.from, layout.to});
  BOXCOVER_ASSIGN_OR_RETURN(layout.weight,
                            FindWeightColumn(source, table, names, ends));
  return layout;
}

}  // namespace boxcover::formats
