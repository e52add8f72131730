#include "io/formats/readers/dimacs.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/line_words.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

constexpr size_t kMaxCommentLines = 10'000;
constexpr size_t kLinesJudged = 20;

// The line "p sp 5 4".
struct Problem {
  std::string name;
  std::vector<uint64_t> counts;
};

bool IsRemark(absl::string_view line) {
  return absl::ascii_tolower(line[0]) == 'c';
}

std::optional<Problem> ParseProblem(absl::string_view line) {
  constexpr size_t kLongestLine = 200;
  LineWords words(line.substr(0, kLongestLine));
  absl::string_view word = words.Next();
  if (word != "p" && word != "P") return std::nullopt;
  Problem problem;
  word = words.Next();
  if (!IsDigits(word)) {
    problem.name = absl::AsciiStrToLower(word);
    word = words.Next();
  }
  // An auxiliary file names the problem that it belongs to, and its own kind.
  if (problem.name == "aux" && word == "sp") word = words.After(1);
  for (; IsDigits(word); word = words.Next())
    problem.counts.push_back(ParseCount(word).value_or(0));
  return problem;
}

// Returns "" if the problem is about a graph.
absl::string_view WhatElse(const Problem& problem) {
  if (IsOneOf(problem.name, " cnf wcnf sat ")) return "a logical formula";
  if (IsOneOf(problem.name, " hs htd ")) return "a hypergraph";
  return problem.name == "aux" ? "coordinates or queries" : "";
}

bool IsEdgeMark(absl::string_view word) {
  return word == "a" || word == "e" || word == "A" || word == "E";
}

// These start the lines that give a node's weight, role or position, or a
// parameter of the generator.
bool IsOtherMark(absl::string_view word) {
  return IsOneOf(word, " n v d x f N V ");
}

class DimacsReader {
 public:
  DimacsReader(const Source& source, NetworkBuilder& builder)
      : source_(source),
        builder_(builder),
        lines_(source.file, {.separator = '\n'}) {}

  absl::Status Read() {
    BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source_, "DIMACS"));
    while (lines_.Next()) {
      const absl::string_view line = lines_.fields()[0];
      if (IsRemark(line)) continue;
      BOXCOVER_RETURN_IF_ERROR(problem_line_ == 0 ? ReadProblem(line)
                                                  : ReadLine(line));
    }
    BOXCOVER_RETURN_IF_ERROR(lines_.status());
    if (problem_line_ == 0)
      return source_.file.Error("there is no line \"p PROBLEM NODES EDGES\"");
    return CheckCount();
  }

 private:
  absl::Status ReadProblem(absl::string_view line) {
    const Problem problem = ParseProblem(line).value_or(Problem{});
    if (const absl::string_view other = WhatElse(problem); !other.empty()) {
      return lines_.Error(absl::StrCat("this DIMACS file holds ", other,
                                       ", not a network's edges"));
    }
    // The crossing problem counts the nodes of each of its two sides.
    const size_t sides = problem.name == "ocr" ? 2 : 1;
    if (problem.counts.size() <= sides)
      return lines_.Error("\"p PROBLEM NODES EDGES\" is expected");
    problem_line_ = lines_.line();
    for (size_t side = 0; side < sides; ++side) {
      BOXCOVER_RETURN_IF_ERROR(
          builder_.CheckDeclared(problem_line_, problem.counts[side]));
      nodes_ += problem.counts[side];
    }
    declared_ = problem.counts[sides];
    if (sides == 2) {
      builder_.DeclareModes(problem.counts[0]);
      // A further count is a cutwidth, and an order of the nodes then follows.
      if (problem.counts.size() > 3) order_lines_ = nodes_;
    }
    // In a flow of least cost, an arc's two bounds come before its cost.
    words_before_weight_ = problem.name == "min" ? 2 : 0;
    if (IsOneOf(problem.name, " sp min asn "))
      builder_.DescribeWeights(WeightKind::kMeasure);
    BOXCOVER_RETURN_IF_ERROR(builder_.DeclareNumbered(problem_line_, nodes_));
    has_edge_.resize(nodes_);
    return absl::OkStatus();
  }

  absl::Status ReadLine(absl::string_view line) {
    LineWords words(line);
    absl::string_view first = words.Next();
    if (IsEdgeMark(first)) {
      directed_ |= first == "a" || first == "A";
      marked_ = true;
      first = words.Next();
    } else if (!IsDigits(first)) {
      if (IsOtherMark(first)) return absl::OkStatus();
      return lines_.Error(first == "p"
                              ? "a second problem starts here"
                              : "DIMACS has no line that starts with " +
                                    Excerpt(first));
    }
    const absl::string_view second = words.Next();
    if (second.empty()) {
      if (order_lines_ == 0)
        return lines_.Error("the edge lacks an end; is the file truncated?");
      --order_lines_;
      return absl::OkStatus();
    }
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId from,
                              ParseIndex(lines_, first, nodes_));
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId to,
                              ParseIndex(lines_, second, nodes_));
    const absl::string_view weight = words.After(words_before_weight_);
    if (!weight.empty()) builder_.SawWeights();
    builder_.AddEdge(from, to, weight, {.line = lines_.line()});
    has_edge_[from] = has_edge_[to] = true;
    ++listed_;
    rising_ += from < to;
    falling_ += from > to;
    return builder_.status();
  }

  // Files for colouring may list each edge in both directions, and may count
  // either the edges or the directions.
  absl::Status CheckCount() {
    if (directed_) builder_.SawDirections();
    if (listed_ == declared_) return absl::OkStatus();
    if (rising_ == falling_ && rising_ > 0 &&
        (listed_ - falling_ == declared_ ||
         (listed_ % 2 == 0 && listed_ / 2 == declared_))) {
      return absl::OkStatus();
    }
    const std::string counts =
        absl::StrCat("the problem declares ", Counted(declared_, "edge"),
                     ", but the file lists ", listed_);
    if (!marked_ || directed_ || 2 * listed_ != declared_) {
      return source_.file.Error(
          problem_line_,
          counts + (listed_ < declared_ ? "; is it truncated?" : ""));
    }
    // Half of a file seldom reaches every node.
    if (std::ranges::count(has_edge_, false) > 0 &&
        source_.options.header != "no") {
      return source_.file.Refuse(
          problem_line_,
          counts + ", so it counts both directions or is truncated",
          {{OptionText("header", "no"), "the file is whole"}});
    }
    builder_.Remark("the declared count taken to be of both directions");
    return absl::OkStatus();
  }

  const Source& source_;
  NetworkBuilder& builder_;
  RecordReader lines_;
  size_t problem_line_ = 0;
  uint64_t nodes_ = 0;
  uint64_t declared_ = 0;
  uint64_t order_lines_ = 0;
  size_t words_before_weight_ = 0;
  uint64_t listed_ = 0;
  // These count the edges that lead to a higher node, and to a lower one.
  uint64_t rising_ = 0;
  uint64_t falling_ = 0;
  bool marked_ = false;
  bool directed_ = false;
  std::vector<bool> has_edge_;
};

// An edge list may start with an edge from a node called p. So under a problem
// of unknown name, the lines must be edges between the declared nodes.
bool EdgesFollow(const Problem& problem, RecordReader& lines) {
  const auto is_node = [&](absl::string_view word) {
    const uint64_t index = ParseCount(word).value_or(0);
    return index >= 1 && index <= problem.counts[0];
  };
  size_t edges = 0;
  for (size_t i = 0; i < kLinesJudged; ++i) {
    if (!lines.Next()) return edges > 0 && edges == problem.counts[1];
    if (IsRemark(lines.fields()[0])) continue;
    LineWords words(lines.fields()[0]);
    absl::string_view first = words.Next();
    if (IsEdgeMark(first)) {
      first = words.Next();
    } else if (problem.name.empty()) {
      return false;
    }
    if (!is_node(first) || !is_node(words.Next())) return false;
    ++edges;
  }
  return 2 * edges > kLinesJudged;
}

Fit FitsDimacs(const TextFile& file) {
  RecordReader lines(file, {.separator = '\n'});
  do {
    if (!lines.Next() || lines.line() > kMaxCommentLines) return Fit::kNo;
  } while (IsRemark(lines.fields()[0]));
  const std::optional<Problem> problem = ParseProblem(lines.fields()[0]);
  if (!problem || problem->counts.size() < (problem->name == "aux" ? 1 : 2))
    return Fit::kNo;
  const bool known =
      !WhatElse(*problem).empty() ||
      IsOneOf(
          problem->name,
          " edge edges col clq sp max min asn mat tw td tdp tww ds cep ocr ");
  return known || EdgesFollow(*problem, lines) ? Fit::kYes : Fit::kNo;
}

absl::Status ReadDimacs(const Source& source, NetworkBuilder& builder) {
  return DimacsReader(source, builder).Read();
}

}  // namespace

constexpr Format kDimacs = {
    .name = "dimacs",
    .title = "DIMACS",
    .read = ReadDimacs,
    .archive_extensions = " gr col clq dimacs ",
    .fits_keyword = FitsDimacs,
};

}  // namespace boxcover::formats
