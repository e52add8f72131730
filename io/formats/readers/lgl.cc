#include "io/formats/readers/lgl.h"

#include <algorithm>
#include <optional>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/line_words.h"
#include "io/formats/tables/column_names.h"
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

// With weights, the lines are also an edge list with comments of one word.
struct Blocks {
  explicit Blocks(const TextFile& file) {
    constexpr size_t kLinesJudged = 5000;
    absl::flat_hash_set<absl::string_view> heads, neighbors;
    RecordReader lines(file, kLines);
    for (size_t i = 0; i < kLinesJudged && lines.Next(); ++i) {
      const std::optional<Line> line = ParseLine(lines.fields()[0]);
      if (!line || (i == 0 && !line->starts_block)) return;
      (line->starts_block ? heads : neighbors).insert(Stem(line->name));
      count += line->starts_block;
      are_pairs |= !line->weight.empty() ||
                   (!line->starts_block &&
                    line->name.find_first_of(",;|") != line->name.npos);
      has_fractions |= !line->weight.empty() && !IsDigits(line->weight);
    }
    are_well_formed = !neighbors.empty();
    are_linked = std::ranges::any_of(heads, [&](absl::string_view name) {
      return neighbors.contains(name);
    });
  }

  bool are_well_formed = false;
  bool are_pairs = false;
  bool has_fractions = false;
  // Whether a block's name is a neighbour's too, but for its last digits.
  bool are_linked = false;
  size_t count = 0;
};

Fit FitsLgl(const TextFile& file) {
  const Blocks blocks(file);
  if (!blocks.are_well_formed) return Fit::kNo;
  if (file.extension == "lgl" || !blocks.are_pairs ||
      (blocks.has_fractions && blocks.count > 1))
    return Fit::kYes;
  return blocks.are_linked && blocks.count > 1 ? Fit::kPerhaps : Fit::kNo;
}

absl::Status ReadLgl(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "LGL"));
  if (source.options.format.empty() && FitsLgl(source.file) == Fit::kPerhaps) {
    return source.file.Refuse(
        1, "the lines that start with # may be the nodes of LGL, or comments",
        {{OptionText("input_format", "lgl"), "they are nodes"},
         {OptionText("input_format", "edgelist"), "they are comments"}});
  }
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
  return lines.status();
}

}  // namespace

constexpr Format kLgl = {
    .name = "lgl",
    .title = "LGL",
    .read = ReadLgl,
    .archive_extensions = " lgl ",
    .fits_keyword = FitsLgl,
};

}  // namespace boxcover::formats
