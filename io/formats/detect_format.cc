#include "io/formats/detect_format.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/format_table.h"
#include "io/formats/other_files.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/header.h"
#include "io/formats/xml.h"

namespace boxcover::formats {
namespace {

// Returns null if the text is not XML. It may still start with "<", as an edge
// list of web addresses does.
absl::StatusOr<const Format*> XmlFormat(const TextFile& file) {
  const absl::string_view text = absl::StripLeadingAsciiWhitespace(file.text);
  if (!absl::StartsWith(text, "<")) return nullptr;
  const absl::StatusOr<std::string> root = XmlRoot(file);
  bool meant_as_xml =
      absl::StartsWith(text, "<?") || absl::StartsWith(text, "<!");
  std::string titles;
  for (const Format* format : kFormats) {
    if (format->xml_root.empty()) continue;
    if (root.ok() && *root == format->xml_root) return format;
    meant_as_xml |= absl::StartsWith(text.substr(1), format->xml_root);
    absl::StrAppend(&titles, titles.empty() ? "neither " : " nor ",
                    format->title);
  }
  if (!root.ok()) {
    if (meant_as_xml) return root.status();
    return nullptr;
  }
  if (absl::EqualsIgnoreCase(*root, "html"))
    return file.Error(1, kWebPageCause);
  if (*root == "osm") return file.Error(1, kOpenStreetMapCause);
  if (*root == "Workbook") return file.Error(1, kWorkbookCause);
  return file.Error(1, absl::StrCat("this is XML with the root ",
                                    Excerpt(*root), ", ", titles));
}

// Returns null if the file has no format's keyword.
const Format* FormatByKeyword(const TextFile& file) {
  const Format* possible = nullptr;
  for (const Format* format : kFormats) {
    if (format->fits_keyword == nullptr) continue;
    const Fit fit = format->fits_keyword(file);
    if (fit == Fit::kYes) return format;
    if (fit == Fit::kPerhaps && possible == nullptr) possible = format;
  }
  return possible;
}

// Only a matrix has columns to skip.
bool SkipsColumns(const ReadOptions& options) {
  return !options.skip_columns.empty() && options.skip_columns != "none";
}

bool IsTransposed(Records records) {
  if (records.size() > records.back().size()) return false;
  const std::vector<std::string> labels = ColumnOf(records, 0);
  return std::ranges::any_of(
      FindNamedEnds(labels).pairs, [&](const auto& pair) {
        return IsOneOf(absl::AsciiStrToLower(labels[pair[0]]),
                       " source from ") &&
               !FindColumn(records[0], labels[pair[1]]);
      });
}

absl::StatusOr<const Format*> FormatOfRecords(const Source& source,
                                              bool has_header) {
  const auto is_named_as = [&](const Format& format) {
    return IsOneOf(source.file.extension, format.deciding_extensions);
  };
  const Format* rival = nullptr;
  for (const Format* format : kFormats) {
    if (format->fits_shape == nullptr) continue;
    if (has_header && !format->may_have_header) continue;
    if (is_named_as(*format)) return format;
    // After a tie, only the extension can still decide.
    if (rival != nullptr) continue;
    const Fit fit = format->fits_shape(source);
    if (fit == Fit::kYes) return format;
    if (fit == Fit::kPerhaps && !is_named_as(kEdgeList)) rival = format;
  }
  if (rival == nullptr) return &kEdgeList;
  return source.file.Refuse(
      source.sample.records[0].line,
      absl::StrCat(
          "the rows fit both an edge list with more columns and the format ",
          rival->title),
      {{OptionText("input_format", rival->name), "it is the latter"},
       {OptionText("columns", "1,2"),
        "each row is an edge between the first two columns"}});
}

}  // namespace

absl::StatusOr<const Format*> AnnouncedFormat(const TextFile& file) {
  if (kEdgeList.fits_keyword(file) == Fit::kYes) return &kEdgeList;
  BOXCOVER_RETURN_IF_ERROR(RefuseTextFormat(file));
  BOXCOVER_ASSIGN_OR_RETURN(const Format* format, XmlFormat(file));
  return format != nullptr ? format : FormatByKeyword(file);
}

absl::StatusOr<const Format*> FormatByShape(const Source& source) {
  const std::vector<SampleRecord>& records = source.sample.records;
  if (!source.options.columns.empty() || records.empty()) return &kEdgeList;
  for (const Format* format : kFormats) {
    if (format->fits_name != nullptr && format->fits_name(source))
      return format;
  }
  if (IsTransposed(records)) {
    return source.file.Refuse(
        records[0].line,
        "the rows are named like the ends, so each column seems to be an edge; "
        "transpose the table",
        {{OptionText("columns", "1,2"), "each row is an edge"}});
  }
  if (SkipsColumns(source.options)) return &kAdjacencyMatrix;

  // The edge list's reader meets any error again.
  const bool has_header =
      source.sample.head_mark.empty() &&
      FindHeader(source).value_or(TableHeader()).names.size() > 0;
  return FormatOfRecords(source, has_header);
}

}  // namespace boxcover::formats
