#include "io/formats/readers/sif.h"

#include <algorithm>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/header_words.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

constexpr size_t kLongestHeader = 1 << 16;

bool IsUsualInteraction(absl::string_view word) {
  constexpr size_t kLongestUsual = 16;
  if (word.empty() || word.size() > kLongestUsual) return false;
  return word == "interacts with" ||
         IsOneOf(word,
                 " pp pd pr rc cr gl pm mp interacts interacts-with "
                 "interacts_with - -- -> --> <-> ");
}

Fit FitsSif(const Source& source) {
  if (!source.sample.head_mark.empty()) return Fit::kNo;
  NameIndex sources;
  NameIndex targets;
  for (const SampleRecord& record : source.sample.records) {
    if (record.size() == 2) return Fit::kNo;
    sources.FindOrAdd(record[0]);
    for (size_t i = 2; i < record.size(); ++i) targets.FindOrAdd(record[i]);
  }
  if (targets.names().size() == 0) return Fit::kNo;
  bool usual = true;
  bool chained = false;
  for (const SampleRecord& record : source.sample.records) {
    if (record.size() == 1) continue;
    if (IsNumber(record[1]) || sources.Contains(record[1]) ||
        targets.Contains(record[1])) {
      return Fit::kNo;
    }
    usual = usual && IsUsualInteraction(record[1]);
    chained = chained || (!IsNumber(record[2]) && sources.Contains(record[2]));
  }
  // A weight after the target would pass for one more node.
  for (const SampleRecord& record : source.sample.records) {
    if (usual && IsNumber(record[3]) && !IsNumber(record[0]))
      return Fit::kPerhaps;
  }
  if (usual) return Fit::kYes;
  // Triples are an edge list too, whose columns are weighed with more care.
  constexpr size_t kFewestToWeigh = 8;
  const Records records = source.sample.records;
  if (records.size() >= kFewestToWeigh &&
      std::ranges::all_of(records, [](const SampleRecord& record) {
        return record.size() == 3;
      }))
    return Fit::kNo;
  return chained ? Fit::kPerhaps : Fit::kNo;
}

// Whether a file with no tab is a table with the sample's separator, such as a
// comma, and not SIF with that mark in its names.
bool IsSeparatedTable(const Source& source) {
  const Sample& sample = source.sample;
  if (FitsSif(source) == Fit::kYes) return true;
  if (std::none_of(sample.records.begin(), sample.records.end(),
                   [](const SampleRecord& row) { return row.size() > 2; })) {
    return false;
  }
  RecordReader words(source.file, {});
  bool has_edges = false;
  for (size_t i = 0; i < sample.records.size() && words.Next(); ++i) {
    const Fields& fields = words.fields();
    if (fields.size() > 2 && IsUsualInteraction(fields[1])) return false;
    if (fields.size() == 2 ||
        absl::EndsWith(fields[0], {&sample.dialect.separator, 1})) {
      return true;
    }
    has_edges |= fields.size() > 2;
  }
  return !has_edges;
}

Dialect SifDialect(const Source& source) {
  Dialect dialect = source.sample.dialect;
  if (dialect.comments != Comments::kNone) dialect.comments = Comments::kAll;
  const bool declared =
      source.options.format == "sif" || source.file.extension == "sif";
  if (!declared || !source.options.separator.empty() ||
      source.file.separator != 0) {
    return dialect;
  }
  if (!absl::ascii_isblank(dialect.separator) && IsSeparatedTable(source))
    return dialect;
  dialect.separator = absl::StrContains(source.file.text, '\t') ? '\t' : ' ';
  return dialect;
}

void AddRow(const Fields& fields, NetworkBuilder& builder) {
  const NodeId node = builder.Node(fields[0]);
  for (size_t i = 2; i < fields.size(); ++i) {
    if (!fields[i].empty()) builder.AddEdge(node, builder.Node(fields[i]));
  }
}

// SIF has no comments, but people write them. A line that starts with # or % is
// a row if it has a usual interaction, or one that other rows have.
absl::Status ReadMarkedRows(const TextFile& file, char separator,
                            const NameIndex& interactions, size_t first_row,
                            NetworkBuilder& builder) {
  RecordReader lines(file, {.separator = '\n', .comments = Comments::kNone});
  TextFile line;
  size_t longest = 0;
  size_t kept = 0;
  size_t dropped = 0;
  size_t doubtful_line = 0;
  while (lines.Next()) {
    const absl::string_view text = lines.text();
    if (!IsComment(text, Comments::kAll)) continue;
    if (text.size() > longest) {
      if (!builder.Charge(2 * (text.size() - longest))) return builder.status();
      longest = text.size();
    }
    line.text.assign(text.data(), text.size());
    RecordReader row(line, {separator, Comments::kNone});
    if (!row.Next()) continue;
    const Fields& fields = row.fields();
    if (fields.size() > 2 && !fields[0].empty() &&
        (interactions.Contains(fields[1]) ||
         (IsUsualInteraction(fields[1]) &&
          absl::ascii_isalpha(fields[1][0])))) {
      AddRow(fields, builder);
      ++kept;
    } else if (!IsComment(text, Comments::kSpaced) && fields.size() != 2) {
      ++dropped;
      if (doubtful_line == 0 && lines.line() > first_row)
        doubtful_line = lines.line();
    }
  }
  if (kept > 0) {
    builder.Remark(absl::StrCat(Counted(kept, "row"),
                                " with # or % in front kept (",
                                OptionText("comments", "yes"), " drops such)"));
  }
  if (doubtful_line > 0) {
    builder.Warn(doubtful_line,
                 absl::StrCat("this line is dropped as a comment, but SIF has "
                              "none, so it may be a row; settle it with ",
                              EitherValue("comments", "yes", "no")));
  } else if (dropped > 0) {
    builder.Remark(absl::StrCat(Counted(dropped, "line"),
                                " with # or % in front dropped (",
                                OptionText("comments", "no"), " keeps such)"));
  }
  return lines.status();
}

absl::Status ReadSif(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "SIF"));
  const Dialect dialect = SifDialect(source);
  const bool has_marks = source.options.comments.empty() &&
                         (absl::StrContains(source.file.text, '#') ||
                          absl::StrContains(source.file.text, '%'));
  NameIndex interactions;
  size_t first_row = 0;
  RecordReader records(source.file, dialect);
  for (bool first = true; records.Next(); first = false) {
    if (first) first_row = records.line();
    const Fields& fields = records.fields();
    if (fields.size() == 2 || fields[0].empty()) {
      return records.Error(
          "a row of SIF has a node, an interaction and further nodes, unlike " +
          Excerpt(records.text()));
    }
    if (first && source.options.header != "no") {
      const auto ends = records.text().size() > kLongestHeader
                            ? std::nullopt
                            : FindNamedEnds(std::vector<std::string>(
                                  fields.begin(), fields.end()));
      if ((ends && ends->certain) || source.options.header == "yes") {
        builder.Remark("line " + std::to_string(records.line()) +
                       " taken as a header");
        continue;
      }
    }
    AddRow(fields, builder);
    constexpr size_t kEntryBytes = 64;
    if (has_marks && fields.size() > 2 && !fields[1].empty() &&
        !interactions.Contains(fields[1]) &&
        builder.Charge(kEntryBytes + 2 * fields[1].size())) {
      interactions.FindOrAdd(fields[1]);
    }
  }
  BOXCOVER_RETURN_IF_ERROR(records.status());
  builder.Remark("kinds of interaction ignored");
  if (!has_marks) return absl::OkStatus();
  return ReadMarkedRows(source.file, dialect.separator, interactions, first_row,
                        builder);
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
