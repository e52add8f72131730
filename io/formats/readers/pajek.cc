#include "io/formats/readers/pajek.h"

#include <algorithm>
#include <optional>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "io/formats/encoding.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

constexpr size_t kMaxProseLines = 200;

// Returns "edges" for the line `*Edges :2 "likes"`, and "" for a line that
// starts no section.
std::string Keyword(absl::string_view field) {
  if (!absl::ConsumePrefix(&field, "*")) return "";
  constexpr size_t kLongestKeyword = 32;
  field = field.substr(0, kLongestKeyword);
  return absl::AsciiStrToLower(field.substr(0, field.find_first_of(" \t:")));
}

// Whether `field` starts what may follow an edge's weight: a setting for
// drawing, as in "c Blue", or times, as in "[1-5]".
bool FollowsWeight(absl::string_view field) {
  if (absl::StartsWith(field, "[")) return true;
  return !field.empty() && field.size() <= 4 && absl::ascii_isalpha(field[0]) &&
         IsOneOf(absl::AsciiStrToLower(field),
                 " w c p s a ap l lp lr lphi lc la fos font size h1 h2 a1 a2 "
                 "k1 k2 ");
}

// Returns the quoted label that starts at `label` in `line`, if it has quotes
// written as \", as igraph writes them. A label may also end in a backslash.
std::optional<absl::string_view> EscapedLabel(absl::string_view line,
                                              absl::string_view label) {
  const size_t start = label.data() - line.data();
  if (start == 0 || start > line.size() || line[start - 1] != '"')
    return std::nullopt;
  line.remove_prefix(start);
  bool escaped = false;
  size_t end = 0;
  for (; end < line.size() && line[end] != '"'; ++end) {
    if (line[end] == '\\') escaped |= line.substr(++end, 1) == "\"";
  }
  if (!escaped || end >= line.size() ||
      (end + 1 < line.size() && !absl::ascii_isblank(line[end + 1]))) {
    return std::nullopt;
  }
  return line.substr(0, end);
}

// Returns the line of the first section, or 0 if there is none.
size_t FirstSection(const TextFile& file) {
  RecordReader lines(file, {.separator = '\n'});
  for (size_t i = 0; i < kMaxProseLines && lines.Next(); ++i) {
    if (IsOneOf(Keyword(lines.fields()[0]),
                " network vertices edges arcs edgeslist arcslist partition "
                "vector ")) {
      return lines.line();
    }
  }
  return 0;
}

class PajekReader {
 public:
  PajekReader(const Source& source, NetworkBuilder& builder)
      : source_(source),
        builder_(builder),
        records_(source.file, {.quotes = Quotes::kSimple}) {}

  absl::Status Read() {
    BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source_, "Pajek"));
    const size_t first_section = FirstSection(source_.file);
    if (first_section == 0)
      return source_.file.Error("there is no *Vertices line");
    records_.SkipTo(first_section);
    while (records_.Next()) {
      if (!absl::StartsWith(records_.fields()[0], "*")) {
        BOXCOVER_RETURN_IF_ERROR(ReadRecord());
        continue;
      }
      BOXCOVER_RETURN_IF_ERROR(EndSection());
      BOXCOVER_RETURN_IF_ERROR(StartSection(Keyword(records_.fields()[0])));
    }
    BOXCOVER_RETURN_IF_ERROR(records_.status());
    if (section_ == kVertices && items_ > 0 && items_ < size_) {
      builder_.Warn(section_line_,
                    absl::StrFormat("the file ends after %d of %d vertices and "
                                    "has no edges, so it may be truncated; if "
                                    "it is whole, end it with an *Edges line",
                                    items_, size_));
    }
    BOXCOVER_RETURN_IF_ERROR(EndSection());
    return CheckChosenGraph(source_.file, source_.options, networks_);
  }

 private:
  enum Section { kSkipped, kVertices, kPairs, kLists, kMatrix };

  bool InChosenNetwork() const {
    return networks_ == std::max(source_.options.graph, 1);
  }

  std::optional<uint64_t> Argument(size_t i) const {
    return i < records_.fields().size() ? ParseCount(records_.fields()[i])
                                        : std::nullopt;
  }

  absl::Status StartSection(const std::string& keyword) {
    section_ = kSkipped;
    section_line_ = records_.line();
    items_ = declared_items_ = 0;
    const bool values_follow = std::exchange(in_values_, false);
    if (keyword == "vertices") {
      return values_follow ? absl::OkStatus() : StartNetwork();
    }
    if (IsOneOf(keyword, " partition vector permutation cluster hierarchy ")) {
      in_values_ = true;  // These have a *Vertices line of their own.
      return absl::OkStatus();
    }
    if (IsOneOf(keyword, " network description ")) return absl::OkStatus();
    if (!IsOneOf(keyword, " edges arcs links edgeslist arcslist matrix ")) {
      return records_.Error("Pajek has no section " +
                            Excerpt(records_.fields()[0]));
    }
    if (networks_ == 0)
      return records_.Error("a *Vertices line must come first");
    if (!InChosenNetwork()) return absl::OkStatus();
    if (!absl::StartsWith(keyword, "edges")) builder_.SawDirections();
    if (keyword == "matrix") {
      section_ = kMatrix;
      // Some programs write the whole square for a two-mode network too.
      first_column_ =
          first_mode_ > 0 && CountCells() != size_ * size_ ? first_mode_ : 0;
      declared_items_ =
          (first_column_ > 0 ? first_column_ : size_) * (size_ - first_column_);
    } else if (absl::EndsWith(keyword, "list")) {
      section_ = kLists;
    } else {
      section_ = kPairs;
      declared_items_ = Argument(1).value_or(0);
    }
    return absl::OkStatus();
  }

  uint64_t CountCells() const {
    uint64_t cells = 0;
    for (RecordReader ahead = records_;
         ahead.Next() && !absl::StartsWith(ahead.fields()[0], "*");) {
      cells += ahead.fields().size();
    }
    return cells;
  }

  void Label(NodeId node, absl::string_view field) {
    const std::optional<absl::string_view> escaped =
        EscapedLabel(records_.text(), field);
    const absl::string_view label = escaped.value_or(field);
    if (label.size() > longest_label_) {
      // It is copied twice while it is decoded.
      if (!builder_.Charge(2 * (label.size() - longest_label_))) return;
      longest_label_ = label.size();
    }
    builder_.Label(node, escaped ? DecodeEntities(absl::StrReplaceAll(
                                       label, {{"\\\"", "\""}, {"\\\\", "\\"}}))
                                 : DecodeEntities(label));
  }

  absl::Status StartNetwork() {
    ++networks_;
    if (!InChosenNetwork()) return absl::OkStatus();
    size_ = Argument(1).value_or(0);
    first_mode_ = Argument(2).value_or(0);
    if (!Argument(1) || first_mode_ > size_) {
      return records_.Error(
          "\"*Vertices n\" or \"*Vertices n first-mode\" is expected");
    }
    section_ = kVertices;
    if (first_mode_ > 0 && first_mode_ < size_)
      builder_.DeclareModes(first_mode_);
    return builder_.DeclareNumbered(records_.line(), size_);
  }

  absl::Status EndSection() const {
    if (items_ >= declared_items_) return absl::OkStatus();
    return source_.file.Error(
        section_line_,
        absl::StrFormat("the section should have %d %s, but ends after %d",
                        declared_items_,
                        section_ == kMatrix ? "values" : "lines", items_));
  }

  absl::Status ReadRecord() {
    absl::Span<const absl::string_view> fields = records_.fields();
    if (section_ == kSkipped) return absl::OkStatus();
    if (section_ == kMatrix) return ReadCells(fields);
    ++items_;
    // A line may start with the number of its relation, as in "2: 1 3".
    if (fields.size() > 1 && absl::EndsWith(fields[0], ":"))
      fields.remove_prefix(1);
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId node,
                              ParseIndex(records_, fields[0], size_));
    if (section_ == kVertices) {
      if (node >= has_line_.size()) has_line_.resize(node + 1);
      if (has_line_[node]) {
        return records_.Error(absl::StrCat("vertex ", node + 1,
                                           " has a line already; is "
                                           "an *Edges line missing?"));
      }
      has_line_[node] = true;
      if (fields.size() > 1) Label(node, fields[1]);
      for (size_t i = 2;
           i < std::min<size_t>(fields.size(), 5) && IsNumber(fields[i]); ++i)
        builder_.Attribute(node, {&"xyz"[i - 2], 1}, fields[i],
                           NodeColumn::kReal);
      return absl::OkStatus();
    }
    absl::string_view weight = "1";
    if (section_ == kPairs) {
      if (fields.size() < 2)
        return records_.Error("the row has one end, not two");
      if (fields.size() > 2) builder_.SawWeights();
      if (fields.size() > 2 && !FollowsWeight(fields[2])) weight = fields[2];
      fields = fields.first(2);
    }
    for (absl::string_view field : fields.subspan(1)) {
      // In a list, a minus marks a negative link.
      if (section_ == kLists)
        weight = absl::ConsumePrefix(&field, "-") ? "-1" : "1";
      BOXCOVER_ASSIGN_OR_RETURN(const NodeId other,
                                ParseIndex(records_, field, size_));
      builder_.AddEdge(node, other, weight, {.line = records_.line()});
    }
    return absl::OkStatus();
  }

  // A row of the matrix may run over several lines. The matrix of a two-mode
  // network has the first mode's vertices as rows, and the others as columns.
  absl::Status ReadCells(absl::Span<const absl::string_view> cells) {
    const uint64_t columns = size_ - first_column_;
    for (const absl::string_view cell : cells) {
      const std::optional<double> value = ParseNumber(cell);
      if (!value)
        return records_.Error("a number is expected, not " + Excerpt(cell));
      if (items_ == declared_items_) {
        return records_.Error(
            absl::StrCat("the matrix has more than ", items_, " values"));
      }
      if (*value != 0) {
        builder_.AddEdge(items_ / columns, first_column_ + items_ % columns,
                         *value, {.line = records_.line()});
        if (*value != 1) builder_.SawWeights();
      }
      ++items_;
    }
    return absl::OkStatus();
  }

  const Source& source_;
  NetworkBuilder& builder_;
  RecordReader records_;
  int networks_ = 0;
  bool in_values_ = false;
  uint64_t size_ = 0;
  uint64_t first_mode_ = 0;
  uint64_t first_column_ = 0;
  size_t longest_label_ = 0;
  std::vector<bool> has_line_;
  Section section_ = kSkipped;
  size_t section_line_ = 0;
  uint64_t items_ = 0;
  uint64_t declared_items_ = 0;
};

// Any text may stand above the first section, so the keyword could also be part
// of a file of another format.
Fit FitsPajek(const TextFile& file) {
  return FirstSection(file) > 0 ? Fit::kPerhaps : Fit::kNo;
}

absl::Status ReadPajek(const Source& source, NetworkBuilder& builder) {
  return PajekReader(source, builder).Read();
}

}  // namespace

constexpr Format kPajek = {
    .name = "pajek",
    .title = "Pajek",
    .read = ReadPajek,
    .archive_extensions = " net paj ",
    .fits_keyword = FitsPajek,
};

}  // namespace boxcover::formats
