#include "io/formats/edges/counts.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"

namespace boxcover::formats {
namespace {

uint64_t GreatestNumber(const NodeNames& names, NodeId first) {
  uint64_t greatest = 0;
  for (NodeId node = first; node < names.size(); ++node)
    greatest = std::max(greatest, ParseCount(names[node]).value_or(0));
  return greatest;
}

// A file may list each edge once or both ways, and count either.
bool CountsEdges(uint64_t number, size_t listed) {
  return number == listed || number == 2 * listed ||
         (listed % 2 == 0 && number == listed / 2);
}

bool IsWiderAndCountsEdges(Records records, size_t listed) {
  return std::ranges::all_of(records.subspan(1),
                             [&](const SampleRecord& record) {
                               return record.size() < records[0].size();
                             }) &&
         std::ranges::any_of(records[0].fields, [&](const std::string& field) {
           return CountsEdges(ParseCount(field).value_or(0), listed - 1);
         });
}

bool OccursOnlyInFirstEdge(const NetworkBuilder& builder, NodeId node) {
  return std::ranges::none_of(builder.edges().subspan(1), [&](Edge edge) {
    return edge.from == node || edge.to == node;
  });
}

// A list that starts with the edge "0,1" goes on near it.
bool MayNumberColumns(const Source& source, const NetworkBuilder& builder) {
  const Records records = source.sample.records;
  if (source.sample.dialect.separator == ' ' || records[0][0] != "0" ||
      records[0][1] != "1" || (records[0].size() > 2 && records[0][2] != "2"))
    return false;
  const uint64_t from = ParseCount(records[1][0]).value_or(0);
  const uint64_t to = ParseCount(records[1][1]).value_or(0);
  return std::min(from, to) > 3 ||
         (std::max(from, to) > 3 && OccursOnlyInFirstEdge(builder, 0));
}

}  // namespace

Counts FindCounts(const Source& source, Records records) {
  Counts counts;
  if (source.sample.plain || source.options.header == "no" ||
      records.size() < 3)
    return counts;
  for (const SampleRecord& record : records.first(2)) {
    if (record.size() != 1 || !IsDigits(record[0])) break;
    counts.numbers.push_back(ParseCount(record[0]).value_or(0));
    ++counts.records;
  }
  if (counts.records > 0) {
    const SampleRecord& next = records[counts.records];
    const bool edge =
        next.size() > 1 && (source.options.header.empty() || IsNumber(next[0]));
    return edge ? counts : Counts();
  }
  const std::optional<uint64_t> nodes = ParseCount(records[0][0]);
  const std::optional<uint64_t> edges = ParseCount(records[0][1]);
  if (!source.options.header.empty() || records[0].size() != 2 || !nodes ||
      !edges || *edges < kFewestCountedRecords ||
      *edges > source.file.text.size() / 4)
    return counts;
  const auto is_within = [&](const SampleRecord& record) {
    return std::max(ParseCount(record[0]).value_or(UINT64_MAX),
                    ParseCount(record[1]).value_or(UINT64_MAX)) <= *nodes;
  };
  if (std::ranges::all_of(records.subspan(1), is_within) &&
      CountRecords(source.file, source.sample.dialect, records[1].line,
                   *edges + 1) == *edges)
    return {1, {*nodes, *edges}};
  return counts;
}

absl::Status CheckCounts(const Source& source, const Counts& counts,
                         size_t listed, NetworkBuilder& builder) {
  const SampleRecord& first = source.sample.records[0];
  const uint64_t nodes = builder.num_nodes();
  if (first.size() == 2 &&
      (nodes < counts.numbers[0] / 2 + 1 ||
       GreatestNumber(builder.ids().names(), 0) > counts.numbers[0])) {
    return source.file.Error(
        first.line,
        absl::StrCat(
            "this row could be an edge, or count the nodes and edges; pass ",
            OptionText("header", "no"), " if it is an edge, or ",
            OptionText("header", "yes"), " to skip it"));
  }
  builder.Remark(absl::StrCat("line ", first.line, " taken as a count"));
  for (const uint64_t number : counts.numbers) {
    if (number == nodes || CountsEdges(number, listed) ||
        source.options.header == "yes")
      continue;
    builder.Warn(
        first.line,
        absl::StrCat("the count ", number, " is not that of the ",
                     Counted(nodes, "node"), " or ", Counted(listed, "edge"),
                     " below, so the file may be cut short or leave out "
                     "isolated nodes; ",
                     OptionText("header", "yes"), " skips the count"));
  }
  return absl::OkStatus();
}

void DoubtFirstNumbers(const Source& source, size_t listed,
                       NetworkBuilder& builder) {
  const SampleRecord& first = source.sample.records[0];
  if (listed < 3 || builder.edges().empty()) return;
  const auto warn = [&](absl::string_view rival) {
    builder.Warn(
        first.line,
        absl::StrCat("this row was read as an edge, though it could ", rival,
                     "; settle it with ", EitherValue("header", "yes", "no")));
  };
  if (listed >= kFewestCountedRecords && MayNumberColumns(source, builder)) {
    warn("number the columns");
    return;
  }
  constexpr absl::string_view kRival = "count the nodes and edges";
  if (listed > kFewestCountedRecords &&
      IsWiderAndCountsEdges(source.sample.records, listed)) {
    warn(kRival);
    return;
  }
  const uint64_t nodes = ParseCount(first[0]).value_or(0);
  const uint64_t edges = ParseCount(first.fields.back()).value_or(0);
  if (first.size() > 3 || nodes < builder.num_nodes() / 4) return;
  const uint64_t greatest =
      GreatestNumber(builder.ids().names(), builder.edges()[0].to + 1);
  if (std::max(nodes, first.size() == 3 ? ParseCount(first[1]).value_or(0)
                                        : 0) < greatest)
    return;
  if (listed <= kFewestCountedRecords) {
    if (first.size() == 2 && edges == listed - 1)
      builder.Remark(absl::StrCat(
          "line ", first.line, " read as an edge, though it could ", kRival,
          " (", OptionText("header", "yes"), " skips it)"));
  } else if (CountsEdges(edges, listed - 1) ||
             (first.size() == 2 &&
              (edges > nodes + 1 || source.sample.records[1].size() > 2))) {
    warn(kRival);
  }
}

}  // namespace boxcover::formats
