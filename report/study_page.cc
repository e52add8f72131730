#include "report/study_page.h"

#include <algorithm>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/printable.h"
#include "report/html.h"
#include "report/study_sentences.h"

namespace boxcover::report {
namespace {

constexpr size_t kMostRowsShown = 500;

// A table with a `file` has the rest of its rows there.
std::string ShortTableHtml(const Table& table, absl::string_view caption,
                           absl::string_view file) {
  if (table.num_rows() == 0) return "";
  Table shown(table.columns());
  for (size_t i = 0; i < std::min(table.num_rows(), kMostRowsShown); ++i) {
    std::vector<TableCell> row = table.Row(i);
    for (TableCell& cell : row) cell.text = Printable(cell.text);
    shown.AddRow(row);
  }
  return TableHtml(
      shown,
      absl::StrCat(caption,
                   table.num_rows() > kMostRowsShown
                       ? absl::StrCat(" These are the first ", kMostRowsShown,
                                      " of ", table.num_rows(), " rows.")
                       : "",
                   " All is in ", file, "."));
}

// Each different text of a network is listed once, whatever the threshold.
Table RemarksIn(const Table& networks, const std::string& column) {
  Table table({"network", column});
  std::set<std::pair<absl::string_view, absl::string_view>> seen;
  for (size_t i = 0; i < networks.num_rows(); ++i) {
    const absl::string_view name = networks.text(i, 0);
    const absl::string_view text =
        networks.text(i, networks.ColumnNamed(column));
    if (!text.empty() && seen.emplace(name, text).second)
      table.AddRow({TextCell(name), TextCell(text)});
  }
  return table;
}

Table RangesTable(const StudyFindings& study) {
  Table table({"threshold", "common_from", "common_to", "ended by"});
  for (size_t i = 0; study.IsSweep() && i < study.thresholds.size(); ++i) {
    const auto& [sizes, ended_by] = study.common_ranges[i];
    if (sizes.empty()) continue;
    table.AddRow(
        {SizeCell(study.thresholds[i]), SizeCell(sizes.front()),
         SizeCell(sizes.back()),
         ended_by ? TextCell(study.networks[*ended_by].name) : TableCell()});
  }
  return table;
}

std::string SectionUnlessEmpty(absl::string_view id, absl::string_view heading,
                               absl::string_view html) {
  return html.empty() ? "" : SectionHtml(id, heading, html);
}

// Those of the named columns that have a value in some row.
Table FilledColumns(const Table& table, const std::vector<std::string>& names) {
  std::vector<std::string> filled;
  std::vector<size_t> places;
  for (const std::string& name : names) {
    const size_t place = table.ColumnNamed(name);
    size_t row = 0;
    while (row < table.num_rows() &&
           table.kind(row, place) == TableCell::kEmpty)
      ++row;
    if (row == table.num_rows()) continue;
    filled.push_back(name);
    places.push_back(place);
  }
  Table narrow(std::move(filled));
  std::vector<TableCell> cells(places.size());
  for (size_t row = 0; row < table.num_rows(); ++row) {
    for (size_t i = 0; i < places.size(); ++i)
      cells[i] = {table.kind(row, places[i]),
                  std::string(table.text(row, places[i]))};
    narrow.AddRow(cells);
  }
  return narrow;
}

}  // namespace

Table MainComparisons(const Table& comparison) {
  return FilledColumns(comparison,
                       {"threshold", "group_a", "group_b", "difference", "low",
                        "high", "p", "p_adjusted", "also_differ_in"});
}

Table MainColumns(const Table& networks) {
  std::vector<std::string> names = {"network",   "group",     "threshold",
                                    "component", "nodes",     "share",
                                    "verdict",   "dimension", "low",
                                    "high",      "slope",     "common_slope"};
  const size_t component = networks.ColumnNamed("component");
  size_t row = 0;
  while (row < networks.num_rows() && networks.text(row, component) != "2")
    ++row;
  if (row == networks.num_rows()) std::erase(names, "component");
  return FilledColumns(networks, names);
}

std::string StudyPage(const StudyContents& contents,
                      const absl::StatusOr<std::vector<std::string>>& svgs) {
  const auto& [study, networks, comparison, paragraphs, methods, figures] =
      contents;
  std::string summary, pictures;
  for (const std::string& text : paragraphs)
    summary += Paragraph(Printable(text));
  for (size_t i = 0; svgs.ok() && i < figures.size(); ++i) {
    pictures +=
        Figure(InlineSvg((*svgs)[i], figures[i].name, figures[i].caption),
               figures[i].caption);
  }
  const std::string groups = absl::StrCat(
      ShortTableHtml(
          MainComparisons(comparison),
          "The mean common slope of the first group, less that of the second.",
          "comparison.csv"),
      ShortTableHtml(RangesTable(study), "The box sizes of the common slope.",
                     "networks.csv"));
  const std::string faults = absl::StrCat(
      ShortTableHtml(RemarksIn(networks, "fault"),
                     "What could not be read or measured.", "networks.csv"),
      ShortTableHtml(RemarksIn(networks, "warning"), "What may surprise.",
                     "networks.csv"));
  const std::string title = "A study by box covering";
  return DocumentHtml(
      title,
      absl::StrCat(
          "<h1>", title, "</h1>\n",
          svgs.ok() ? "" : WarningsHtml({std::string(svgs.status().message())}),
          "<div class=\"verdict\" id=\"verdict\">\n", summary, "</div>\n",
          SectionUnlessEmpty("figures", "Figures", pictures),
          SectionUnlessEmpty("comparison", "The common slope", groups),
          SectionUnlessEmpty("faults", "Faults and warnings", faults),
          SectionHtml("paragraph", "For a methods section", Paragraph(methods)),
          SectionHtml(
              "repeat", "To repeat this",
              "<pre>boxcover study study.textproto --out again</pre>\n"),
          SectionHtml(
              "table", "The networks",
              ShortTableHtml(MainColumns(networks), "A row for each component.",
                             "networks.csv"))));
}

}  // namespace boxcover::report
