#include "report/drawing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "base/process.h"
#include "base/status_macros.h"
#include "report/box_colors.h"
#include "report/html.h"

namespace boxcover::report {
namespace {

constexpr NodeId kMostNodes = 5'000;
constexpr size_t kMostEdges = 20'000;
constexpr int kMostSeconds = 30;

// Edges that fall on the same pixels are drawn once, so no map has this many.
constexpr size_t kMostLines = 1'000'000;
constexpr double kFrame = 2000;

std::string DotText(const Graph& graph) {
  std::string dot = "graph { overlap=true; splines=none; node [shape=point];\n";
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    absl::StrAppend(&dot, node, ";\n");
  }
  for (const Edge edge : graph.Edges()) {
    absl::StrAppend(&dot, edge.from, "--", edge.to, ";\n");
  }
  return dot + "}\n";
}

// Graphviz's plain output has a line "node NAME X Y ..." for each node.
absl::StatusOr<std::vector<Position>> ReadPositions(absl::string_view plain,
                                                    NodeId nodes) {
  std::vector<Position> positions;
  for (const absl::string_view line : absl::StrSplit(plain, '\n')) {
    const std::vector<absl::string_view> fields = absl::StrSplit(line, ' ');
    Position position;
    if (fields.size() >= 4 && fields[0] == "node" &&
        fields[1] == absl::StrCat(positions.size()) &&
        absl::SimpleAtod(fields[2], &position.x) &&
        absl::SimpleAtod(fields[3], &position.y) &&
        std::isfinite(position.x + position.y)) {
      positions.push_back(position);
    }
  }
  if (positions.size() != nodes) {
    return absl::InternalError("Graphviz did not place every node");
  }
  return positions;
}

// Moves `positions` to whole pixels of the frame, with y upwards, and returns
// the size that they take.
Position FitToFrame(std::vector<Position>& positions, double aspect) {
  constexpr double kMargin = 40;
  Position low = {HUGE_VAL, HUGE_VAL}, high = {-HUGE_VAL, -HUGE_VAL};
  for (const auto [x, y] : positions) {
    low = {std::fmin(low.x, x), std::fmin(low.y, y)};
    high = {std::fmax(high.x, x), std::fmax(high.y, y)};
  }
  const double span =
      std::max({high.x - low.x, (high.y - low.y) * aspect, 1e-300});
  const auto pixel = [&](double distance) {
    return std::round(kMargin + distance / span * (kFrame - 2 * kMargin));
  };
  for (auto& [x, y] : positions) {
    x = pixel(x - low.x);
    y = pixel((high.y - y) * aspect);
  }
  return {pixel(high.x - low.x) + kMargin,
          pixel((high.y - low.y) * aspect) + kMargin};
}

}  // namespace

absl::StatusOr<Coordinates> LayOut(const Graph& graph) {
  if (graph.num_nodes() > kMostNodes || graph.num_edges() > kMostEdges) {
    return absl::OutOfRangeError(absl::StrFormat(
        "without coordinates, a drawing holds at most %d nodes and %d edges",
        kMostNodes, kMostEdges));
  }
  BOXCOVER_ASSIGN_OR_RETURN(
      const ProcessResult result,
      RunProcess({.argv = {"timeout", "--foreground",
                           absl::StrCat(kMostSeconds), "sfdp", "-Tplain"},
                  .input = DotText(graph)}));
  // The exit statuses of `timeout`.
  if (result.exit_status == 127) {
    return absl::NotFoundError("Graphviz is not installed");
  }
  if (result.exit_status == 124) {
    return absl::DeadlineExceededError(
        absl::StrFormat("Graphviz took over %d seconds", kMostSeconds));
  }
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<Position> positions,
                            ReadPositions(result.output, graph.num_nodes()));
  return Coordinates{std::move(positions)};
}

absl::StatusOr<std::string> DrawCover(const Network& network,
                                      const Cover& cover,
                                      const Coordinates& coordinates) {
  const Graph& graph = network.graph;
  const auto [color_of, palette] = ColorBoxes(graph, cover);
  std::vector<Position> positions = coordinates.positions;
  const Position frame = FitToFrame(positions, coordinates.aspect);
  const bool has_dots = graph.num_nodes() <= kMostNodes;
  const double radius =
      std::clamp(260 / std::sqrt(graph.num_nodes()), 5.0, 28.0);

  // The first path has the edges between boxes, and each colour has another.
  std::vector<std::string> paths(1 + palette.size());
  absl::flat_hash_set<std::array<int, 4>> drawn;
  for (const auto [from, to] : graph.Edges()) {
    const Position start = positions[from], end = positions[to];
    if (std::isnan(start.x + end.x)) continue;
    const std::array line = {
        static_cast<int>(start.x), static_cast<int>(start.y),
        static_cast<int>(end.x - start.x), static_cast<int>(end.y - start.y)};
    if (!drawn.insert(line).second) continue;
    if (drawn.size() > kMostLines) {
      return absl::OutOfRangeError(
          absl::StrFormat("a drawing holds at most %d lines", kMostLines));
    }
    const BoxId box = cover.box_of[from];
    absl::StrAppend(&paths[box == cover.box_of[to] ? 1 + color_of[box] : 0],
                    "M", line[0], " ", line[1], "l", line[2], " ", line[3]);
  }
  std::string svg = absl::StrFormat(
      "<svg role=\"img\" aria-label=\"The network, coloured by box\" "
      "viewBox=\"0 0 %.0f %.0f\" fill=\"none\" stroke-linecap=\"round\" "
      "stroke-width=\"%.1f\">\n",
      frame.x, frame.y, has_dots ? radius / 4 : 2.5);
  for (size_t i = 0; i < paths.size(); ++i) {
    absl::StrAppend(&svg, "<path stroke=\"", i == 0 ? "#ccc" : palette[i - 1],
                    "\" d=\"", paths[i], "\"/>\n");
  }
  for (NodeId node = 0; has_dots && node < graph.num_nodes(); ++node) {
    if (std::isnan(positions[node].x)) continue;
    absl::StrAppendFormat(
        &svg,
        "<circle cx=\"%.0f\" cy=\"%.0f\" r=\"%.1f\" fill=\"%s\">"
        "<title>%s (box %d)</title></circle>\n",
        positions[node].x, positions[node].y, radius,
        palette[color_of[cover.box_of[node]]], EscapeHtml(network.names[node]),
        cover.box_of[node]);
  }
  return svg + "</svg>\n";
}

}  // namespace boxcover::report
