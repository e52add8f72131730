#include "io/formats/readers/edge_list.h"

#include <algorithm>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/edge_layout.h"
#include "io/formats/edges/edge_records.h"
#include "io/formats/edges/graph_shape.h"
#include "io/formats/edges/missing_ends.h"
#include "io/formats/edges/spellings.h"

namespace boxcover::formats {
namespace {

void RemarkOnHeader(const SampleRecord& header, const EdgeLayout& layout,
                    NetworkBuilder& builder) {
  std::string remark = absl::StrCat("line ", header.line, " taken as a header");
  if (layout.edge_names) {
    absl::StrAppend(&remark, ", with both ends in ",
                    Excerpt(header[layout.from]));
  } else if (header.size() > 1) {
    absl::StrAppend(&remark, ", with the ends in ",
                    Excerpt(header[layout.from]), " and ",
                    Excerpt(header[layout.to]));
  }
  if (layout.titles > 0)
    absl::StrAppend(&remark, ", below ", Counted(layout.titles, "line"),
                    " of title");
  if (layout.units > 0)
    absl::StrAppend(&remark, ", above ", Counted(layout.units, "line"),
                    " of types or units");
  builder.Remark(remark);
}

void DescribeLayout(const Source& source, const EdgeLayout& layout,
                    NetworkBuilder& builder) {
  if (layout.header) {
    RemarkOnHeader(*layout.header, layout, builder);
  } else if (layout.to != 1 && source.options.columns.empty()) {
    builder.Remark(absl::StrCat("the ends taken from columns ", layout.from + 1,
                                " and ", layout.to + 1));
  }
  if (!layout.further.empty())
    builder.Remark(absl::StrCat("neighbours taken from ",
                                layout.further.size() + 1, " columns"));
  if (layout.cell_separator != 0)
    builder.Remark(
        absl::StrCat("cells split at ", Excerpt({&layout.cell_separator, 1})));
  for (const std::string& warning : layout.warnings) builder.Warn(0, warning);
  if (layout.footer) {
    builder.Remark(
        absl::StrCat("line ", layout.footer->line, " taken as a footer"));
    if (source.options.footer.empty()) {
      builder.Warn(layout.footer->line,
                   absl::StrCat(layout.footer->excerpt,
                                " is unlike the rows above, so it was skipped "
                                "as a footer; settle it with ",
                                EitherValue("footer", "yes", "no")));
    }
  }
  if (layout.weight) builder.DescribeWeights(layout.weight->kind);
}

// Whether the first node and its neighbours have no other edges.
bool StartsAlone(const NetworkBuilder& builder) {
  const absl::Span<const Edge> edges = builder.edges();
  const auto others =
      std::ranges::find_if(edges, [](Edge edge) { return edge.from != 0; });
  const auto neighbours = static_cast<NodeId>(others - edges.begin());
  return neighbours > 0 && std::all_of(others, edges.end(), [&](Edge edge) {
           return std::min(edge.from, edge.to) > neighbours;
         });
}

// Some doubts about the first record show only once the whole file is read.
void DoubtFirstRecord(const Source& source, const EdgeLayout& layout,
                      const EdgeRecords& seen, NetworkBuilder& builder) {
  if (source.sample.plain || !source.options.header.empty() ||
      source.sample.records.empty())
    return;
  const SampleRecord& first = source.sample.records[0];
  const std::string flags =
      absl::StrCat("; settle it with ", EitherValue("header", "yes", "no"));
  if (layout.header_by_contrast && !IsDigits(first[layout.from]) &&
      (builder.ids().Contains(first[layout.from]) ||
       builder.ids().Contains(first[layout.to]))) {
    builder.Warn(
        first.line,
        absl::StrCat("this row was taken as a header, though it names a node",
                     flags));
  }
  if (layout.first_edge > 0 || layout.header || seen.count < 3 ||
      layout.edge_names)
    return;
  if (seen.numbered) {
    if (layout.to == 1) DoubtFirstNumbers(source, seen.count, builder);
    return;
  }
  const auto has_one_end = [&](const SampleRecord& record) {
    return record[layout.to].empty();
  };
  if (!layout.lists_neighbours() && has_one_end(first) &&
      std::ranges::count_if(source.sample.records, has_one_end) == 1) {
    builder.Warn(
        first.line,
        absl::StrCat("this row was read as a node, though it may be a title; "
                     "put # before a title, or keep the node with ",
                     OptionText("header", "no")));
    return;
  }
  const bool alone =
      layout.lists_neighbours() ? StartsAlone(builder) : !seen.first_ends_recur;
  if (!alone || IsNumber(first[layout.from]) || IsNumber(first[layout.to]))
    return;
  builder.Remark(
      absl::StrCat("line ", first.line,
                   " read as an edge, though its names occur nowhere else (",
                   OptionText("header", "yes"), " skips it)"));
  builder.Warn(first.line,
               absl::StrCat("this row was read as an edge, though it may be a "
                            "header, since its names occur nowhere else",
                            flags));
}

absl::Status ReadEdgeList(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_ASSIGN_OR_RETURN(const EdgeLayout layout, FindEdgeLayout(source));
  DescribeLayout(source, layout, builder);
  BOXCOVER_ASSIGN_OR_RETURN(const EdgeRecords seen,
                            ReadEdgeRecords(source, layout, builder));
  BOXCOVER_RETURN_IF_ERROR(builder.status());
  if (seen.count == 0) {
    return source.file.Error(
        layout.first_edge > 0 || layout.footer
            ? "the file has a header or a footer, but no edges"
            : absl::StrCat("the file holds only comments; if names start with "
                           "# or %, pass ",
                           OptionText("comments", "no")));
  }
  if (layout.weight && builder.needs_weights()) {
    builder.Remark(
        absl::StrCat("weights taken from column ", layout.weight->column + 1));
  } else if (seen.widest > 2) {
    builder.Remark("weights and other columns ignored");
    builder.SawOtherColumns();
  }
  builder.SawDirections();
  DoubtFirstRecord(source, layout, seen, builder);
  if (layout.counts.records > 0)
    BOXCOVER_RETURN_IF_ERROR(
        CheckCounts(source, layout.counts, seen.count, builder));
  if (source.sample.plain) return absl::OkStatus();

  SettleMissingEnds(source.options,
                    layout.lists_neighbours() ? MissingEnd::kPadding
                                              : MissingEnd::kUnknownNode,
                    seen.any_empty_end, builder);
  const SampleRecord names = layout.header.value_or(SampleRecord{});
  UnguardNames(source.options, names[layout.from], builder);
  SettleSpellings(source.options, builder);
  SettleModes(source, names[layout.from], names[layout.to], builder);
  if (layout.named) return absl::OkStatus();
  DoubtPoorGraph(builder);
  DoubtTableOfNodesAbove(builder);
  constexpr size_t kWidestLoneEdge = 5;
  if (seen.count == 1 && !layout.header && seen.widest > kWidestLoneEdge) {
    builder.Warn(
        0, absl::StrCat("the only row was read as one edge, though it may list "
                        "many; put each edge in a row of its own, or pass ",
                        OptionText("columns", "1,2")));
  }
  return absl::OkStatus();
}

Fit HasPlainEdgeListMark(const TextFile& file) {
  const absl::string_view text = absl::StripLeadingAsciiWhitespace(file.text);
  return absl::StartsWith(text, kPlainEdgeListMark) ? Fit::kYes : Fit::kNo;
}

}  // namespace

constexpr Format kEdgeList = {
    .name = "edgelist",
    .title = "edge list",
    .read = ReadEdgeList,
    .reads_sample = true,
    .archive_extensions = " edgelist edges ",
    .fits_keyword = HasPlainEdgeListMark,
    .deciding_extensions = " edges edgelist el ncol konect ",
};

}  // namespace boxcover::formats
