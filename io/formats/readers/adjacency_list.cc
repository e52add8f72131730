#include "io/formats/readers/adjacency_list.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/header.h"
#include "io/formats/tables/names.h"

namespace boxcover::formats {
namespace {

// In fewer records, a pattern may be chance.
constexpr size_t kFewestListsForPattern = 6;

std::set<size_t> WidthsOf(Records records) {
  std::set<size_t> widths;
  for (const SampleRecord& record : records)
    widths.insert(DataWidth(record.fields));
  return widths;
}

// Whether all the records from the second on have a form, which takes three
// lengths to show, since stars and binary trees have two.
bool AllLists(Records records, bool (*fits)(const SampleRecord&)) {
  return records.size() > kFewestListsForPattern &&
         WidthsOf(records.subspan(1)).size() > 2 &&
         std::ranges::all_of(records.subspan(1), fits);
}

// Returns the mark in records such as "1 7,0.5 9,2", or else 0.
char FindWeightMark(Records records) {
  for (const char mark : {',', ':'}) {
    const auto has_weight = [&](absl::string_view field) {
      return std::ranges::count(field, mark) == 1 && field[0] != mark &&
             IsNumber(field.substr(field.find(mark) + 1));
    };
    if (WidthsOf(records).size() > 1 &&
        std::ranges::all_of(records, [&](const SampleRecord& record) {
          return !absl::StrContains(record[0], mark) &&
                 std::all_of(record.fields.begin() + 1, record.fields.end(),
                             has_weight);
        }))
      return mark;
  }
  return 0;
}

// As in a list that a program wrote.
bool EveryNodeHeadsOneRecord(const Source& source) {
  constexpr uint64_t kBytesPerName = 32;
  NameIndex heads;
  uint64_t bytes = 0;
  for (RecordReader records(source.file, source.sample.dialect);
       records.Next();) {
    const absl::string_view head = records.fields()[0];
    bytes += kBytesPerName + 2 * head.size();
    if (heads.Contains(head) || !source.file.Afford(bytes).ok()) return false;
    heads.FindOrAdd(head);
  }
  for (RecordReader records(source.file, source.sample.dialect);
       records.Next();) {
    if (!std::ranges::all_of(records.fields(), [&](absl::string_view name) {
          return name.empty() || heads.Contains(name);
        }))
      return false;
  }
  return true;
}

// As in the lists of a regular graph, which have one length.
bool ListEachOther(Records records) {
  absl::flat_hash_map<absl::string_view, const SampleRecord*> record_of;
  for (const SampleRecord& record : records) record_of[record[0]] = &record;
  return std::ranges::all_of(records, [&](const SampleRecord& record) {
    return std::ranges::all_of(record.fields, [&](absl::string_view name) {
      const auto other = record_of.find(name);
      return other == record_of.end() ||
             std::ranges::count(other->second->fields, record[0]) == 1;
    });
  });
}

// Its rows differ in length, and their further cells are nodes. An edge list
// with a weight on some rows has two lengths.
Fit FitsAdjacencyList(const Source& source) {
  const Records records = source.sample.records;
  if (!source.sample.head_mark.empty() || FindWeightMark(records) != 0)
    return Fit::kYes;
  const std::set<size_t> widths = WidthsOf(records);
  if (*widths.rbegin() < 3) return Fit::kNo;
  if (widths.size() < 2)
    return records.size() > 3 && ListEachOther(records) &&
                   EveryNodeHeadsOneRecord(source)
               ? Fit::kPerhaps
               : Fit::kNo;
  const bool are_numbered =
      std::ranges::all_of(records.subspan(1), [](const SampleRecord& record) {
        return std::ranges::all_of(record.fields, IsDigits);
      });
  if (EveryNodeHeadsOneRecord(source))
    return are_numbered && widths.size() < 3 ? Fit::kPerhaps : Fit::kYes;
  return are_numbered && widths.size() - widths.count(1) >= 3 ? Fit::kPerhaps
                                                              : Fit::kNo;
}

// As in "a: b(2) c(0.5)", where no row starts with such a name.
bool HaveWeightsInBrackets(Records records) {
  const auto is_weighted = [](absl::string_view word) {
    word = word.substr(0, word.find_last_not_of(",:") + 1);
    const size_t open = word.find_last_of("([");
    return open != word.npos && absl::StrContains(")]", word.back()) &&
           IsNumber(word.substr(open + 1, word.size() - open - 2));
  };
  size_t neighbours = 0, weighted = 0;
  for (const SampleRecord& record : records) {
    if (is_weighted(record[0])) return false;
    neighbours += record.size() - 1;
    weighted += std::ranges::count_if(record.fields, is_weighted);
  }
  return 3 * weighted > neighbours;
}

absl::Status VetoFields(const Source& source, Records records) {
  const ReadOptions& options = source.options;
  const auto refuse = [&](absl::string_view cause,
                          const std::vector<Remedy>& remedies) {
    return source.file.Refuse(records[0].line, cause, remedies);
  };
  if (source.sample.dialect.separator == ' ' && options.separator.empty() &&
      HasNamesOfTwoWords(records)) {
    return refuse(
        "the names seem to have spaces, which also separate them; put them in "
        "quotes or separate them by commas",
        {{OptionText("separator", "space"), "each word is a node"}});
  }
  if (!options.skip_columns.empty()) return absl::OkStatus();
  const Remedy all_nodes = {OptionText("skip_columns", "none"),
                            "all are nodes"};
  if (AllLists(records, [](const SampleRecord& record) {
        return ParseCount(record[1]) == record.size() - 2;
      }))
    return refuse("column 2 seems to count the neighbours",
                  {{OptionText("skip_columns", 2), "it does"}, all_nodes});
  if (AllLists(records, [](const SampleRecord& record) {
        return ParseCount(record[0]) == record.size() - 1;
      }))
    return refuse(
        "each row starts with its number of neighbours, and not with a node; "
        "put the node in its place",
        {all_nodes});
  if (AllLists(records, [](const SampleRecord& record) {
        return record.size() % 2 == 1 &&
               (record.size() == 1 || IsNumber(record[2]));
      }))
    return refuse(
        "each neighbour seems to be followed by a weight; save the network as "
        "an edge list",
        {all_nodes});
  return absl::OkStatus();
}

// Adds a record such as "a: b, c" or "1 -> 2,3", which was split at blanks.
absl::Status AddMarkedRecord(const RecordReader& records,
                             absl::string_view mark, NetworkBuilder& builder) {
  Fields words = records.fields();
  absl::string_view head = words[0];
  if (absl::ConsumeSuffix(&head, mark) ||
      (words.size() > 1 && absl::ConsumePrefix(&words[1], mark))) {
    words[0] = "";
  } else {
    head = head.substr(0, head.find(mark));
    words[0].remove_prefix(
        std::min(words[0].size(), head.size() + mark.size()));
  }
  if (head.empty()) return records.Error("the row does not start with a node");
  std::erase(words, "");
  // In "2,5 3,7" each neighbour has a weight, and in quotes a comma is text.
  const bool one_list =
      words.size() == 1 && !absl::StrContains(records.text(), '"');
  const NodeId node = builder.Node(head);
  for (absl::string_view word : words) {
    absl::ConsumeSuffix(&word, ",");
    if (absl::StartsWith(word, "{") ||
        word.find_first_of(one_list ? "[" : ",[") != word.npos)
      return records.Error("a neighbour is expected, not " + Excerpt(word));
    for (const absl::string_view name :
         absl::StrSplit(word, ',', absl::SkipEmpty()))
      builder.AddEdge(node, builder.Node(name));
  }
  return absl::OkStatus();
}

absl::Status AddRecord(const RecordReader& records,
                       const std::vector<size_t>& skipped, char weight_mark,
                       NetworkBuilder& builder) {
  NodeId node = kNoNode;
  for (size_t column = 0; column < records.fields().size(); ++column) {
    const absl::string_view name = records.fields()[column];
    if (std::ranges::count(skipped, column) > 0) continue;
    const size_t mark = name.find(weight_mark);
    if (node == kNoNode) {
      if (name.empty())
        return records.Error("the row does not start with a node");
      node = builder.Node(name);
    } else if (absl::StartsWith(name, "{") ||
               (weight_mark != 0 && (mark == 0 || mark == name.npos))) {
      return records.Error(absl::StrCat(weight_mark == 0
                                            ? "a neighbour is"
                                            : "a neighbour and its weight are",
                                        " expected, not ", Excerpt(name)));
    } else if (!name.empty()) {
      builder.AddEdge(node, builder.Node(name.substr(0, mark)),
                      weight_mark == 0 ? "" : name.substr(mark + 1),
                      {records.line()});
    }
  }
  return absl::OkStatus();
}

// It is words above numbers, or such as "node: neighbours".
bool StartsWithHeader(Records records) {
  if (records.size() < 3 ||
      std::ranges::any_of(records[0].fields, [](absl::string_view word) {
        return std::ranges::any_of(word, absl::ascii_isdigit);
      }))
    return false;
  const Records below = records.subspan(1);
  if (records.size() > kFewestListsForPattern &&
      std::ranges::all_of(below, [](const SampleRecord& record) {
        return IsDigits(absl::StripSuffix(record[0], ":"));
      }))
    return true;
  return records[0].size() == 2 &&
         FindNamedEnds(records[0].fields).rank > EndNames::kNone &&
         std::ranges::none_of(below, [&](const SampleRecord& record) {
           return absl::StripSuffix(record[0], ":") == records[0][1] ||
                  std::ranges::count(record.fields, records[0][1]) > 0;
         });
}

absl::Status ReadAdjacencyList(const Source& source, NetworkBuilder& builder) {
  const ReadOptions& options = source.options;
  const Records sample = source.sample.records;
  const absl::string_view mark = source.sample.head_mark;
  const bool has_header =
      !sample.empty() && (options.header.empty() ? StartsWithHeader(sample)
                                                 : options.header == "yes");
  const Records lists = sample.subspan(has_header);
  BOXCOVER_ASSIGN_OR_RETURN(
      const std::vector<size_t> skipped,
      FindColumns(source.file, has_header ? sample[0] : SampleRecord(),
                  "skip_columns", options.skip_columns));
  if (options.skip_columns.empty() && HaveWeightsInBrackets(lists))
    return source.file.Refuse(
        lists[0].line,
        "each neighbour seems to have a weight in brackets; save the network "
        "as an edge list",
        {{OptionText("skip_columns", "none"), "they are parts of the names"}});
  const char weight_mark = FindWeightMark(lists);
  if (mark.empty() && weight_mark == 0 && !lists.empty())
    BOXCOVER_RETURN_IF_ERROR(VetoFields(source, lists));
  RecordReader records(source.file, source.sample.dialect);
  records.Skip(has_header);
  size_t count = 0;
  for (; records.Next(); ++count)
    BOXCOVER_RETURN_IF_ERROR(
        mark.empty() ? AddRecord(records, skipped, weight_mark, builder)
                     : AddMarkedRecord(records, mark, builder));
  BOXCOVER_RETURN_IF_ERROR(records.status());
  if (options.header.empty() && !has_header && count > kFewestListsForPattern &&
      sample[0].size() <= 2 && ParseCount(sample[0][0]) == count - 1 &&
      ParseCount(sample[1][0]) <= 1)
    return source.file.Refuse(sample[0].line, "this row may count the nodes",
                              HeaderRemedies(sample[0].line));
  if (has_header)
    builder.Remark(absl::StrCat("line ", sample[0].line, " taken as a header"));
  builder.SawDirections();
  if (weight_mark != 0) builder.SawWeights();
  BOXCOVER_RETURN_IF_ERROR(
      VetoComments(source, records.tight_comments(), builder));
  BOXCOVER_RETURN_IF_ERROR(SettleMissing(source, builder));
  BOXCOVER_RETURN_IF_ERROR(SettleSpellings(source, builder));
  return VetoStrayName(source, builder);
}

bool IsNamedAdjacencyList(const Source& source) {
  return source.file.extension == "adjlist";
}

}  // namespace

constexpr Format kAdjacencyList = {
    .name = "adjlist",
    .title = "adjacency list",
    .read = ReadAdjacencyList,
    .reads_sample = true,
    .archive_extensions = " adjlist ",
    .fits_name = IsNamedAdjacencyList,
    .fits_shape = FitsAdjacencyList,
    .deciding_extensions = " adjlist adj ",
};

}  // namespace boxcover::formats
