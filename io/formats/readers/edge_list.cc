#include "io/formats/readers/edge_list.h"

#include <cstddef>

#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/graph_vetoes.h"
#include "io/formats/tables/names.h"

namespace boxcover::formats {
namespace {

void DescribeLayout(const EdgeLayout& layout, const EdgeRecords& seen,
                    NetworkBuilder& builder) {
  const SampleRecord& names = layout.header.names;
  const size_t from = layout.ends[0];
  if (!names[from].empty()) {
    builder.Remark(absl::StrCat(
        "line ", names.line, " taken as a header, with the ends in ",
        Excerpt(names[from]),
        layout.ends.size() > 1 ? " and " + Excerpt(names[layout.ends[1]])
                               : ""));
  }
  if (const size_t titles = layout.header.first_edge -
                            (names.size() > 0 && layout.header.first_edge > 0);
      titles > 0)
    builder.Remark(Counted(titles, "line") + " of title skipped");
  if (builder.needs_weights() && layout.weight) {
    builder.Remark(
        absl::StrCat("weights taken from column ", *layout.weight + 1));
  } else if (seen.widest > 2 && !builder.needs_weights()) {
    builder.Remark("weights and other columns ignored");
    builder.SawOtherColumns();
  }
  builder.SawDirections();
}

absl::Status ReadEdgeList(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_ASSIGN_OR_RETURN(const EdgeLayout layout,
                            FindEdgeLayout(source, builder));
  BOXCOVER_ASSIGN_OR_RETURN(const EdgeRecords seen,
                            ReadEdgeRecords(source, layout, builder));
  if (seen.count == 0) {
    return source.file.Error(
        layout.header.first_edge > 0 || source.options.footer == "yes" ||
                !source.options.rows.empty()
            ? "the file has no edges, but for a header or a footer"
            : absl::StrCat("the file holds only comments; if names start with "
                           "# or %, pass ",
                           OptionText("comments", "no")));
  }
  DescribeLayout(layout, seen, builder);
  if (source.sample.plain) {
    // Its third column has lengths, so a 0 there is an edge.
    builder.DescribeWeights(WeightKind::kMeasure);
    return absl::OkStatus();
  }
  const absl::string_view from_name = layout.header.names[layout.ends[0]];
  BOXCOVER_RETURN_IF_ERROR(VetoComments(source, seen.tight_comments, builder));
  BOXCOVER_RETURN_IF_ERROR(SettleMissing(source, builder));
  UnguardNames(source.options, from_name, builder);
  BOXCOVER_RETURN_IF_ERROR(SettleSpellings(source, builder));
  BOXCOVER_RETURN_IF_ERROR(VetoRecords(source, layout, seen, builder));
  BOXCOVER_RETURN_IF_ERROR(VetoStrayName(source, builder));
  if (layout.ends.size() == 2 && !source.file.has_empty_lists)
    builder.TellOfMissingEnds();
  return SettleModes(source, from_name, layout.header.names[layout.ends.back()],
                     builder);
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
