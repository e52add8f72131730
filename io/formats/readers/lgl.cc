#include "io/formats/readers/lgl.h"

#include <algorithm>
#include <optional>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/line_words.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

constexpr Dialect kLines = {.separator = '\n', .comments = Comments::kNone};

struct Line {
  bool starts_block;
  absl::string_view name;
  absl::string_view weight;
};

std::optional<Line> ParseLine(absl::string_view text) {
  const bool starts_block = absl::ConsumePrefix(&text, "#");
  LineWords words(text);
  const Line line = {starts_block, words.Next(), words.Next()};
  if (line.name.empty() || !words.Next().empty() ||
      (!line.weight.empty() && (starts_block || !IsNumber(line.weight)))) {
    return std::nullopt;
  }
  return line;
}

// What the first lines show. A block is a line "# name" with the lines below.
struct Census {
  bool well_formed = true;
  size_t blocks = 0;  // Only those with a neighbour count.
  size_t neighbors = 0;
  size_t weighted = 0;
  size_t fractions = 0;
  size_t repeats = 0;     // Names that their own block has already.
  size_t punctuated = 0;  // Names that could be a record of CSV.
  size_t numbered_blocks = 0;
  size_t numbered_neighbors = 0;
  bool linked = false;  // Whether a block's name is a neighbour too.
};

Census TakeCensus(const TextFile& file) {
  constexpr size_t kLinesJudged = 5000;
  Census census;
  absl::flat_hash_set<absl::string_view> heads;
  absl::flat_hash_set<absl::string_view> neighbors;
  absl::flat_hash_set<absl::string_view> in_block;
  absl::string_view head;
  RecordReader lines(file, kLines);
  for (size_t i = 0; i < kLinesJudged && lines.Next(); ++i) {
    const std::optional<Line> line = ParseLine(lines.fields()[0]);
    census.well_formed = line && (i > 0 || line->starts_block);
    if (!line || !census.well_formed) break;
    if (line->starts_block) {
      heads.insert(head = line->name);
      in_block.clear();
      continue;
    }
    if (in_block.empty()) {
      ++census.blocks;
      census.numbered_blocks += IsDigits(head);
      in_block.insert(head);
    }
    neighbors.insert(line->name);
    ++census.neighbors;
    census.weighted += !line->weight.empty();
    census.fractions += !line->weight.empty() && !IsDigits(line->weight);
    census.repeats += !in_block.insert(line->name).second;
    census.punctuated += line->name.find_first_of(",;|") != line->name.npos;
    census.numbered_neighbors += IsDigits(line->name);
  }
  census.linked = std::any_of(
      heads.begin(), heads.end(),
      [&](absl::string_view name) { return neighbors.contains(name); });
  return census;
}

// With weights, the lines are also an edge list with comments of one word. But
// there the comments name no nodes, and first ends repeat between comments.
Fit Judge(const TextFile& file) {
  constexpr size_t kManyBlocks = 8;
  const Census census = TakeCensus(file);
  const bool csv = 2 * census.punctuated > census.neighbors && !census.linked;
  if (file.extension == "lgl" && !csv &&
      (census.well_formed || census.blocks > 1)) {
    return Fit::kYes;
  }
  if (!census.well_formed || csv) return Fit::kNo;
  if (census.weighted == 0)
    return census.blocks > 1 || census.linked ? Fit::kYes : Fit::kNo;
  if (census.blocks < 2) return Fit::kNo;
  const bool numbered = census.numbered_neighbors == census.neighbors;
  if (numbered && census.numbered_blocks < census.blocks) return Fit::kNo;
  const bool no_second_ends = 4 * census.fractions > census.weighted ||
                              2 * census.weighted < census.neighbors;
  if (census.linked && (no_second_ends || !numbered)) return Fit::kYes;
  if (4 * census.repeats > census.neighbors) return Fit::kNo;
  const bool regular = census.blocks >= kManyBlocks && census.repeats == 0;
  if (no_second_ends || (census.linked && regular)) return Fit::kYes;
  return census.linked || regular ? Fit::kPerhaps : Fit::kNo;
}

absl::Status ReadLgl(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "LGL"));
  RecordReader lines(source.file, kLines);
  NodeId head = kNoNode;
  while (builder.status().ok() && lines.Next()) {
    const std::optional<Line> line = ParseLine(lines.fields()[0]);
    if (!line || (head == kNoNode && !line->starts_block)) {
      return lines.Error(
          "LGL has \"# node\", and below it \"neighbour\" or \"neighbour "
          "weight\", with no blanks in the names");
    }
    const NodeId node = builder.Node(line->name);
    if (line->starts_block) {
      head = node;
      continue;
    }
    builder.AddEdge(head, node, line->weight, {.line = lines.line()});
    if (!line->weight.empty()) builder.SawWeights();
  }
  if (source.options.format.empty() && Judge(source.file) == Fit::kPerhaps) {
    builder.Warn(
        0, absl::StrCat(
               "the lines that start with # were read as the nodes of LGL, "
               "though they may be comments in an edge list; settle it with ",
               EitherValue("input_format", "lgl", "edgelist")));
  }
  return lines.status();
}

}  // namespace

constexpr Format kLgl = {
    .name = "lgl",
    .title = "LGL",
    .read = ReadLgl,
    .archive_extensions = " lgl ",
    .fits_keyword = Judge,
};

}  // namespace boxcover::formats
