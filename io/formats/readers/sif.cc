#include "io/formats/readers/sif.h"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/string_view.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/names.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

bool IsUsualInteraction(absl::string_view word) {
  return word == "interacts with" ||
         (!word.empty() &&
          IsOneOf(word,
                  " pp pd pr rc cr gl pm mp interacts interacts-with "
                  "interacts_with - -- -> --> <-> "));
}

Fit FitsSif(const Source& source) {
  const Records records = source.sample.records;
  const auto is_row = [](const SampleRecord& record) {
    return record.size() == 1 ||
           (record.size() > 2 && IsUsualInteraction(record[1]));
  };
  if (!source.sample.head_mark.empty() ||
      !std::ranges::all_of(records, is_row) ||
      std::ranges::max(records, {}, &SampleRecord::size).size() < 3)
    return Fit::kNo;
  // A weight after the target would pass for one more node.
  return std::ranges::any_of(records,
                             [](const SampleRecord& record) {
                               return IsNumber(record[3]) &&
                                      !IsNumber(record[0]);
                             })
             ? Fit::kPerhaps
             : Fit::kYes;
}

// A spreadsheet saves SIF with commas, and its `own` separator then gives no
// rows of SIF.
bool IsSifAsTable(const Source& source, char own) {
  if (source.sample.dialect.separator <= ' ') return false;
  if (FitsSif(source) == Fit::kYes) return true;
  RecordReader rows(source.file, {own});
  bool has_edges = false;
  for (size_t i = 0; i < source.sample.records.size() && rows.Next(); ++i) {
    const Fields& fields = rows.fields();
    if (fields.size() == 2 ||
        absl::EndsWith(fields[0], {&source.sample.dialect.separator, 1}))
      return true;
    has_edges |= fields.size() > 2;
  }
  return !has_edges;
}

// By its specification tabs separate if there is one, and else spaces. It has
// no comments, so only a mark that stands alone starts one.
Dialect SifDialect(const Source& source) {
  Dialect dialect = source.sample.dialect;
  if (source.options.comments.empty()) dialect.comments = Comments::kSpaced;
  const bool is_stated = !source.options.separator.empty() ||
                         source.file.separator != 0 || source.file.grid;
  const char own = absl::StrContains(source.file.text, '\t') ? '\t' : ' ';
  if (!is_stated && !IsSifAsTable(source, own)) dialect.separator = own;
  return dialect;
}

absl::Status ReadSif(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "SIF"));
  RecordReader records(source.file, SifDialect(source));
  const Records sample = source.sample.records;
  for (bool first = true; records.Next(); first = false) {
    const Fields& fields = records.fields();
    if (source.options.comments.empty() &&
        IsComment(records.text(), Comments::kAll) &&
        (fields.size() < 3 ||
         (!IsUsualInteraction(fields[1]) &&
          std::ranges::none_of(sample, [&](const SampleRecord& row) {
            return row[1] == fields[1];
          })))) {
      return source.file.Refuse(
          records.line(), "SIF has no comments, but this line looks like one",
          {{OptionText("comments", "yes"), "it is"},
           {OptionText("comments", "spaced"), "it is a row"}});
    }
    if (fields.size() == 2 || fields[0].empty())
      return records.Error(
          "a row of SIF has a node, an interaction and further nodes, unlike " +
          Excerpt(records.text()));
    if (first && (source.options.header.empty()
                      ? FindNamedEnds(SampleRecord(records).fields).rank ==
                                EndNames::kPlain &&
                            !IsUsualInteraction(fields[1])
                      : source.options.header == "yes")) {
      builder.Remark(
          absl::StrCat("line ", records.line(), " taken as a header"));
      continue;
    }
    const NodeId node = builder.Node(fields[0]);
    for (size_t i = 2; i < fields.size(); ++i) {
      if (!fields[i].empty()) builder.AddEdge(node, builder.Node(fields[i]));
    }
  }
  builder.Remark("kinds of interaction ignored");
  BOXCOVER_RETURN_IF_ERROR(records.status());
  return SettleSpellings(source, builder);
}

// A .sif file that holds only pairs may be an edge list with a header.
bool IsNamedSif(const Source& source) {
  const std::vector<SampleRecord>& records = source.sample.records;
  return source.file.extension == "sif" &&
         std::any_of(
             records.begin(), records.end(),
             [](const SampleRecord& record) { return record.size() != 2; });
}

}  // namespace

constexpr Format kSif = {
    .name = "sif",
    .title = "SIF",
    .read = ReadSif,
    .reads_sample = true,
    .archive_extensions = " sif ",
    .fits_name = IsNamedSif,
    .fits_shape = FitsSif,
    .deciding_extensions = " sif ",
};

}  // namespace boxcover::formats
