#include "io/formats/list_layout.h"

#include <algorithm>
#include <optional>
#include <set>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/edges/header.h"

namespace boxcover::formats {
namespace {

// In fewer records, a pattern may be chance.
constexpr size_t kFewestForPattern = 6;

size_t CountLengths(Records records) {
  std::set<size_t> lengths;
  for (const SampleRecord& record : records) lengths.insert(record.size());
  return lengths.size();
}

bool CountsFieldsAfter(Records records, size_t column) {
  return records.size() >= kFewestForPattern && CountLengths(records) > 1 &&
         std::ranges::all_of(records, [&](const SampleRecord& record) {
           return ParseCount(record[column]) == record.size() - column - 1;
         });
}

bool IsNumbered(const SampleRecord& record) {
  return std::ranges::all_of(record.fields, IsDigits);
}

// In "Ada Byron Alan Turing", each first name always has the same last name.
bool HasNamesOfTwoWords(Records records) {
  absl::flat_hash_map<absl::string_view, absl::string_view> follower;
  size_t repeats = 0;
  size_t changes = 0;
  for (const SampleRecord& record : records) {
    if (record.size() % 2 != 0 || IsNumbered(record)) return false;
    for (size_t column = 0; column < record.size(); column += 2) {
      const auto [known, is_new] =
          follower.emplace(record[column], record[column + 1]);
      if (!is_new) ++(known->second == record[column + 1] ? repeats : changes);
    }
  }
  return repeats >= kFewestForPattern && repeats > changes &&
         std::ranges::none_of(records, [&](const SampleRecord& record) {
           return follower.contains(record[1]);
         });
}

// Whether every neighbour is followed by a number. kYes means that those
// numbers are unlike the nodes.
Fit HasWeightAfterEachNeighbour(Records records) {
  bool unlike = false;
  for (const SampleRecord& record : records) {
    if (record.size() % 2 == 0) return Fit::kNo;
    for (size_t column = 2; column < record.size(); column += 2) {
      if (!IsNumber(record[column])) return Fit::kNo;
      unlike |= !IsNumber(record[0]) ||
                (IsDigits(record[0]) && !IsDigits(record[column]));
    }
  }
  if (records.size() < kFewestForPattern) return Fit::kNo;
  if (unlike) return Fit::kYes;
  // Stars and binary trees have rows of only two lengths.
  return CountLengths(records) > 2 ? Fit::kPerhaps : Fit::kNo;
}

absl::Status CheckFieldsAreNodes(const Source& source, Records records,
                                 NetworkBuilder& builder) {
  const size_t line = records[0].line;
  if (source.sample.dialect.separator == ' ' &&
      source.options.separator.empty() && HasNamesOfTwoWords(records)) {
    return source.file.Error(
        line, absl::StrCat(
                  "the names seem to have spaces, which also separate them; "
                  "put them in quotes or separate them by commas, or pass ",
                  OptionText("separator", "space"), " if each word is a node"));
  }
  if (!source.options.skip_columns.empty()) return absl::OkStatus();
  if (CountsFieldsAfter(records, 0)) {
    return source.file.Error(line,
                             "each row starts with its number of neighbours, "
                             "and not with a node; put the node in its place");
  }
  const Fit weights = HasWeightAfterEachNeighbour(records);
  if (weights == Fit::kYes) {
    return source.file.Error(
        line,
        absl::StrCat("each neighbour seems to be followed by a weight; save "
                     "the network as an edge list, or pass ",
                     OptionText("skip_columns", "none"), " if all are nodes"));
  }
  if (weights == Fit::kPerhaps) {
    builder.Warn(
        0,
        absl::StrCat(
            "every row has an even number of neighbours, so every second one "
            "may be a weight; save the network as an edge list, or pass ",
            OptionText("skip_columns", "none"), " if all are nodes"));
  }
  return absl::OkStatus();
}

absl::StatusOr<std::vector<size_t>> SkippedByOption(const Source& source,
                                                    bool header) {
  std::vector<size_t> columns;
  if (source.options.skip_columns == "none") return columns;
  for (const absl::string_view name :
       absl::StrSplit(source.options.skip_columns, ',', absl::SkipEmpty())) {
    std::optional<size_t> column;
    if (const std::optional<uint64_t> number = ParseCount(name); number > 0) {
      column = *number - 1;
    } else if (header) {
      column = FindColumn(source.sample.records[0], name);
    }
    if (!column) {
      return source.file.Error(
          absl::StrCat(OptionText("skip_columns"), " names ", Excerpt(name),
                       ", which is no column's name, or number from 1"));
    }
    columns.push_back(*column);
  }
  return columns;
}

}  // namespace

bool StartsWithHeader(const Source& source) {
  const Records records = source.sample.records;
  if (!source.options.header.empty()) return source.options.header == "yes";
  if (records.size() <= kFewestForPattern || !source.sample.head_mark.empty() ||
      !std::ranges::all_of(records.subspan(1), IsNumbered))
    return false;
  const SampleRecord& first = records[0];
  if (std::ranges::none_of(first.fields, IsNumber)) return true;
  if (first.size() > 2) return false;
  RecordReader reader(source.file, source.sample.dialect);
  reader.SkipTo(records[1].line);
  size_t below = 0;
  bool heads_another = false;
  bool from_zero = false;
  for (; reader.Next(); ++below) {
    heads_another |= reader.fields()[0] == first[0];
    from_zero |= reader.fields()[0] == "0";
  }
  // A lone node could have that name, but would head no other record.
  return ParseCount(first[0]) == below &&
         (heads_another || (from_zero && records[1][0] == "0"));
}

char FindWeightMark(Records records) {
  if (records.size() < kFewestForPattern || CountLengths(records) < 2) return 0;
  for (const char mark : {',', ':'}) {
    const auto has_weight = [&](absl::string_view field) {
      return std::ranges::count(field, mark) == 1 && field[0] != mark &&
             IsNumber(field.substr(field.find(mark) + 1));
    };
    const auto lists_weights = [&](const SampleRecord& record) {
      return record.size() > 0 && !absl::StrContains(record[0], mark) &&
             std::all_of(record.fields.begin() + 1, record.fields.end(),
                         has_weight);
    };
    const auto lists_several = [](const SampleRecord& record) {
      return record.size() > 3;
    };
    if (std::ranges::all_of(records, lists_weights) &&
        std::ranges::any_of(records, lists_several))
      return mark;
  }
  return 0;
}

bool HasDegreeColumn(Records records) {
  return !records.empty() && CountsFieldsAfter(records.subspan(1), 1);
}

absl::StatusOr<ListLayout> FindListLayout(const Source& source,
                                          NetworkBuilder& builder) {
  ListLayout layout;
  if (source.sample.records.empty()) return layout;
  layout.header = StartsWithHeader(source);
  if (layout.header) {
    builder.Remark(absl::StrCat("line ", source.sample.records[0].line,
                                " taken as a header"));
  }
  const Records records =
      Records(source.sample.records).subspan(layout.header ? 1 : 0);
  if (records.empty() || !source.sample.head_mark.empty()) return layout;
  BOXCOVER_ASSIGN_OR_RETURN(layout.skipped,
                            SkippedByOption(source, layout.header));
  layout.weight_mark = FindWeightMark(records);
  if (layout.weight_mark != 0) return layout;
  layout.degrees =
      source.options.skip_columns.empty() && CountsFieldsAfter(records, 1);
  if (layout.degrees) {
    layout.skipped = {1};
    builder.Remark("column 2 taken as the number of neighbours");
  } else {
    BOXCOVER_RETURN_IF_ERROR(CheckFieldsAreNodes(source, records, builder));
  }
  return layout;
}

}  // namespace boxcover::formats
