#include "io/formats/tables/graph_vetoes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/strings/match.h"
#include "absl/types/span.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/rows.h"

namespace boxcover::formats {
namespace {

// How often each node is a first end, and a second.
using Uses = std::vector<std::array<uint32_t, 2>>;

Uses UsesIn(const NetworkBuilder& builder) {
  Uses uses(builder.num_nodes());
  for (const auto [from, to] : builder.edges()) {
    if (from != kNoNode) ++uses[from][0];
    if (to != kNoNode) ++uses[to][1];
  }
  return uses;
}

bool IsUsedOnce(NodeId node, const NetworkBuilder& builder) {
  int uses = 0;
  return node == kNoNode ||
         std::ranges::none_of(builder.edges(), [&](Edge edge) {
           return (uses += edge.from == node || edge.to == node) > 1;
         });
}

// Whether the first record could be "nodes edges", or end in the edges.
bool CountsTheRest(const SampleRecord& first, size_t records,
                   const NetworkBuilder& builder) {
  const auto [from, to] = builder.edges()[0];
  if (from == kNoNode || to == kNoNode ||
      !std::ranges::all_of(first.fields, IsDigits))
    return false;
  const uint64_t nodes =
      builder.num_nodes() - IsUsedOnce(from, builder) - IsUsedOnce(to, builder);
  const uint64_t n = ParseCount(first[0]).value_or(0),
                 m = ParseCount(first[1]).value_or(0);
  if (first.size() > 2 && records > 10 &&
      ParseCount(first.fields.back()) == records)
    return true;
  return n >= nodes &&
         (m == records || m == 2 * records || 2 * m == records ||
          (n <= nodes + 1 && m > n + 1 && IsUsedOnce(to, builder)));
}

// No column is called by such a number, though one may be by a year, or by
// pandas' 0.
bool HasMeasurement(const SampleRecord& record, const EdgeLayout& layout) {
  if (IsDigits(record[layout.ends[0]]) && IsDigits(record[layout.ends.back()]))
    return false;
  const absl::string_view cell = record[std::ranges::max(layout.ends) + 1];
  const double number = ParseNumber(cell).value_or(0);
  return number != 0 && !(IsDigits(cell) && number >= 1800 && number <= 2200);
}

absl::Status VetoFirstRecord(const Source& source, const EdgeLayout& layout,
                             const EdgeRecords& seen,
                             const NetworkBuilder& builder) {
  const Records records =
      Records(source.sample.records).subspan(layout.header.first_edge);
  if (records.empty()) return absl::OkStatus();
  const SampleRecord& first = records[0];
  const auto [from, to] = builder.edges()[0];
  const absl::string_view from_cell = first[layout.ends[0]],
                          to_cell = first[layout.ends.back()];
  const bool is_apart = IsUsedOnce(from, builder) && IsUsedOnce(to, builder);
  if (layout.header.names.size() > 0 && layout.header.first_edge > 0) {
    const bool names_again =
        is_apart && FindNamedEnds(first.fields).rank == EndNames::kPlain;
    if (!(names_again || (NamesType(from_cell) && NamesType(to_cell))) ||
        !source.options.header.empty())
      return absl::OkStatus();
    return source.file.Refuse(
        first.line,
        "this row seems to give further names, or the types, of the columns",
        {{WithoutRows(source.options, first.line, first.line), "it does"},
         {OptionText("header", "yes"), "it is an edge"}});
  }
  if (!source.options.header.empty() || seen.count < 3 ||
      !KonectKind(source.file).empty())
    return absl::OkStatus();
  const auto refuse = [&](absl::string_view cause) {
    return source.file.Refuse(first.line, cause, HeaderRemedies(first.line));
  };
  if (const auto count = layout.header.count;
      count && *count != seen.count && *count < builder.num_nodes()) {
    const size_t line =
        source.sample.records[layout.header.first_edge - 1].line;
    return source.file.Refuse(
        line, "this number counts neither the edges nor the nodes",
        {{OptionText("header", "yes"), "it is to be skipped"},
         {OptionText("input_format", "adjlist"), "it is a node"}});
  }
  if (!IsDigits(records.back()[layout.ends[0]]) || !IsDigits(from_cell) ||
      !IsDigits(to_cell)) {
    const bool is_named_above = layout.header.names.size() > 0 &&
                                layout.is_stated &&
                                source.options.columns.empty();
    return is_apart && !is_named_above && !HasMeasurement(first, layout)
               ? refuse(
                     "this row may be a header, since "
                     "its names occur nowhere else")
               : absl::OkStatus();
  }
  if (first[0] == "0" && first[1] == "1" &&
      (first.size() > 2 ? first[2] == "2" : is_apart) &&
      source.sample.dialect.separator == ',')
    return refuse("this row may be the numbers that pandas gives to columns");
  return seen.count > 3 && CountsTheRest(first, seen.count - 1, builder)
             ? refuse("this row may count the nodes and the edges")
             : absl::OkStatus();
}

bool EndsInTotal(const Source& source, const EdgeRecords& seen,
                 const NetworkBuilder& builder) {
  if (NamesTotal(seen.last_label))
    return std::ranges::none_of(
        source.sample.records, [&](const SampleRecord& record) {
          return record.line < seen.last_line && record[0] == seen.last_label;
        });
  const auto [from, to] = builder.edges().back();
  return from != kNoNode && NamesTotal(builder.ids().names()[from]) &&
         IsUsedOnce(from, builder) &&
         (IsUsedOnce(to, builder) || IsNumber(builder.ids().names()[to]));
}

// Its names occur nowhere else, and no other name is a phrase, or a number, as
// its first is.
bool EndsInRemark(const Source& source, const EdgeLayout& layout,
                  const EdgeRecords& seen, const NetworkBuilder& builder) {
  constexpr size_t kFewestRows = 4;
  const auto [from, to] = builder.edges().back();
  if (seen.count <= kFewestRows || from == kNoNode ||
      !IsUsedOnce(from, builder) || !IsUsedOnce(to, builder))
    return false;
  const auto form = [](absl::string_view name) {
    return std::array{absl::StrContains(name, ' '), IsNumber(name),
                      IsDigits(name)};
  };
  const auto last_form = form(builder.ids().names()[from]);
  return std::ranges::none_of(
      Records(source.sample.records).subspan(layout.header.first_edge),
      [&](const SampleRecord& record) {
        return record.line < seen.last_line &&
               std::ranges::any_of(layout.ends, [&](size_t end) {
                 return form(record[end]) == last_form;
               });
      });
}

// Each row has a node of its own, beside its label or its group.
bool IsTableOfNodes(const NetworkBuilder& builder) {
  constexpr size_t kFewestRows = 8;
  const absl::Span<const Edge> edges = builder.edges();
  if (edges.size() < kFewestRows || edges.size() > builder.num_nodes())
    return false;
  const Uses uses = UsesIn(builder);
  const bool has_one_hub = std::ranges::all_of(
      edges, [&](Edge edge) { return edge.to == edges[0].to; });
  // Among numbers, a loop is how an edge list keeps a node that has no edge.
  const bool keeps_lone_nodes =
      std::ranges::any_of(edges,
                          [&](Edge edge) {
                            return edge.from == edge.to &&
                                   edge.from != kNoNode &&
                                   IsDigits(builder.ids().names()[edge.from]);
                          }) &&
      std::ranges::any_of(edges,
                          [](Edge edge) { return edge.from != edge.to; });
  return !has_one_hub && !keeps_lone_nodes &&
         std::ranges::all_of(edges, [&](Edge edge) {
           return edge.from != kNoNode && uses[edge.from][0] == 1 &&
                  (uses[edge.from][1] == 0 || edge.from == edge.to);
         });
}

// For each end, the nodes that stand there.
using NodesAtEnds = std::array<std::vector<bool>, 2>;

NodesAtEnds FindNodesAtEnds(const NetworkBuilder& builder) {
  NodesAtEnds is_at;
  is_at.fill(std::vector<bool>(builder.num_nodes()));
  for (const auto [from, to] : builder.edges()) {
    if (from != kNoNode) is_at[0][from] = true;
    if (to != kNoNode) is_at[1][to] = true;
  }
  return is_at;
}

// Where two kinds are each numbered from the start, a number meets itself about
// as often as chance has it. Nodes of one kind avoid loops, or have many.
bool AreNumberedApart(const NetworkBuilder& builder, const NodesAtEnds& is_at) {
  const absl::Span<const Edge> edges = builder.edges();
  const auto loops =
      static_cast<double>(std::ranges::count_if(edges, [](Edge edge) {
        return edge.from == edge.to && edge.from != kNoNode;
      }));
  if (loops == 0) return false;
  const auto number_of = [&](NodeId node) {
    return ParseCount(builder.ids().names()[node]).value_or(UINT64_MAX);
  };
  std::array<uint64_t, 2> greatest = {}, nodes = {};
  for (NodeId node = 0; node < builder.num_nodes(); ++node) {
    const uint64_t number = number_of(node);
    for (const int end : {0, 1}) {
      if (!is_at[end][node]) continue;
      greatest[end] = std::max(greatest[end], number);
      ++nodes[end];
    }
  }
  const auto [lower, higher] = std::minmax(greatest[0], greatest[1]);
  if (higher == UINT64_MAX || lower > 0.9 * higher) return false;
  double chance = 0;
  for (const auto [first, second] : UsesIn(builder))
    chance += 1.0 * first * second / edges.size();
  bool rises = false, falls = false;
  for (const auto [from, to] : edges) {
    if (from == kNoNode || to == kNoNode) continue;
    rises = rises || number_of(from) < number_of(to);
    falls = falls || number_of(from) > number_of(to);
  }
  // A crawl lists few of the pages that it saw, so gaps need a closer match.
  const bool has_gaps =
      8 * nodes[0] < 7 * greatest[0] || 8 * nodes[1] < 7 * greatest[1];
  if (has_gaps && (10 * std::min(nodes[0], nodes[1]) < lower || chance < 5 ||
                   std::abs(loops - chance) > 3 * std::sqrt(chance)))
    return false;
  constexpr size_t kFewestEdges = 12;
  return edges.size() >= kFewestEdges && rises && falls &&
         3 * loops >= chance && loops <= 3 * chance + 3;
}

}  // namespace

absl::Status VetoTableOfNodes(const Source& source,
                              absl::Span<const size_t> ends,
                              const NetworkBuilder& builder) {
  if (!IsTableOfNodes(builder)) return absl::OkStatus();
  std::vector<Remedy> remedies = {
      {OptionText("columns", ends[0] + 1), "it lists only nodes"},
      {OptionText("columns", ColumnList(ends)), "the rows are edges"}};
  if (source.sample.dialect.separator == '\t' && !source.file.grid &&
      absl::StrContains(builder.ids().names()[0], ' '))
    remedies.push_back(
        {OptionText("separator", "space"), "a space separates the ends"});
  return source.file.Refuse(
      0,
      "each row starts with a node that no other row has, so this may be a "
      "table of nodes, with no edges",
      remedies);
}

absl::Status VetoRecords(const Source& source, const EdgeLayout& layout,
                         const EdgeRecords& seen,
                         const NetworkBuilder& builder) {
  const SampleRecord& first = source.sample.records[0];
  if (builder.edges().empty() && layout.ends.size() == 1 &&
      layout.header.first_edge == 0 && source.options.header.empty() &&
      !IsNumber(first[layout.ends[0]]))
    return source.file.Refuse(first.line, "this row may be a header",
                              HeaderRemedies(first.line));
  if (builder.edges().empty() || layout.has_edge_names) return absl::OkStatus();
  if (!layout.is_stated)
    BOXCOVER_RETURN_IF_ERROR(VetoTableOfNodes(source, layout.ends, builder));
  constexpr size_t kFewRows = 4;
  if (!layout.is_stated && seen.count <= kFewRows &&
      DataWidth(source.sample.records.back().fields) >
          std::max(kFewRows, seen.count + 2)) {
    return source.file.Refuse(
        seen.last_line,
        "the rows are few and long, so each may list many edges; put each edge "
        "in a row of its own",
        {{OptionText("input_format", "edge-index"), "each column is an edge"},
         {OptionText("columns", ColumnList(layout.ends)),
          "each row is one edge"}});
  }
  BOXCOVER_RETURN_IF_ERROR(VetoFirstRecord(source, layout, seen, builder));
  if (source.options.footer.empty() &&
      (EndsInTotal(source, seen, builder) ||
       EndsInRemark(source, layout, seen, builder))) {
    return source.file.Refuse(
        seen.last_line, "the last row may be a total or a remark",
        {{OptionText("footer", "yes"), "it is"},
         {OptionText("footer", "no"), "it is part of the network"}});
  }
  return absl::OkStatus();
}

absl::Status SettleModes(const Source& source, absl::string_view from_name,
                         absl::string_view to_name, NetworkBuilder& builder) {
  const absl::string_view konect = KonectKind(source.file);
  if (source.options.two_mode.value_or(konect == "bip"))
    builder.SplitModes(from_name, to_name);
  if (source.options.two_mode || !konect.empty()) return absl::OkStatus();
  const NodesAtEnds is_at = FindNodesAtEnds(builder);
  bool share_ids = false;
  for (NodeId node = 0; node < builder.num_nodes() && !share_ids; ++node)
    share_ids = is_at[0][node] && is_at[1][node];
  if (!share_ids ||
      !(NameTwoKinds(from_name, to_name) || AreNumberedApart(builder, is_at)))
    return absl::OkStatus();
  return source.file.Refuse(
      0,
      "the two ends seem to be two kinds of node, but some ids occur at both",
      ModeRemedies());
}

}  // namespace boxcover::formats
