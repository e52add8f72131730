#include "report/skeleton.h"

#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "analysis/dimension.h"
#include "report/plots.h"

namespace boxcover::report {
namespace {

std::string PlainSlopeText(const Curve& curve) {
  const DimensionFit fit = FitDimension(curve);
  if (!fit.power_law) return "too few sizes for a slope";
  return absl::StrFormat("the slope %.2f over sizes %s",
                         0 - fit.power_law->slope, fit.range->Text());
}

Table CountsTable(const SkeletonFindings& findings,
                  std::vector<std::string> columns) {
  std::map<double, std::pair<TableCell, TableCell>> rows;
  for (const CurvePoint& point : findings.network.curve)
    rows[point.box_size].first = NumberCell(point.boxes, 2);
  for (const CurvePoint& point : findings.skeleton)
    rows[point.box_size].second = IntegerCell(std::llround(point.boxes));
  Table table(std::move(columns));
  for (const auto& [size, boxes] : rows)
    table.AddRow({SizeCell(size), boxes.first, boxes.second});
  return table;
}

Panel BranchingPanel(const std::vector<double>& branching) {
  Series children = {"skeleton", SeriesStyle::kLine, 0};
  for (const double mean : branching)
    children.points.push_back({1.0 * children.points.size(), mean});
  const Series critical = {"critical",
                           SeriesStyle::kDashedLine,
                           kBlack,
                           {{0, 1}, {1.0 * branching.size(), 1}}};
  return {.x = {"hops from the largest hub"},
          .y = {"mean number of children", true},
          .series = {children, critical}};
}

}  // namespace

std::string BetweennessText(NodeId sampled_sources) {
  return sampled_sources == 0 ? "the exact betweenness"
                              : absl::StrCat("the betweenness estimated from ",
                                             sampled_sources, " sources");
}

std::string SkeletonSentence(const SkeletonFindings& findings) {
  return absl::StrCat("Against plain sizes, the skeleton’s fewest boxes have ",
                      PlainSlopeText(findings.skeleton),
                      ", and the network’s by ",
                      MethodName(findings.network.method), " ",
                      PlainSlopeText(findings.network.curve), ".");
}

Table SkeletonTable(const SkeletonFindings& findings) {
  return CountsTable(findings, {"box_size", "network_boxes", "skeleton_boxes"});
}

Panel SkeletonOverview(const Table& counts) {
  const auto points = [&](size_t column) {
    std::vector<PlotPoint> found;
    for (size_t row = 0; row < counts.num_rows(); ++row) {
      PlotPoint point;
      if (absl::SimpleAtod(counts.text(row, 0), &point.x) &&
          absl::SimpleAtod(counts.text(row, column), &point.y))
        found.push_back(point);
    }
    return found;
  };
  const Series network = {.label = "network",
                          .color = kBlack,
                          .points = points(1),
                          .hollow_markers = true};
  const Series skeleton = {"skeleton, proven", SeriesStyle::kLinePoints, 0,
                           points(2)};
  return {.x = {"box size ℓ", true},
          .y = {"number of boxes", true},
          .series = {skeleton, network}};
}

Section SkeletonSection(const SkeletonFindings& findings) {
  return {
      "skeleton",
      "The skeleton",
      {absl::StrCat("The skeleton is the spanning tree that carries the "
                    "most shortest paths, by ",
                    BetweennessText(findings.sampled_sources),
                    ". It is covered with its own distances, and the fewest "
                    "boxes of a tree can be counted exactly."),
       SkeletonSentence(findings)},
      {{"counts", SkeletonOverview(SkeletonTable(findings)),
        "Where the two curves run parallel, the skeleton alone explains how "
        "the network scales."},
       {"branching", BranchingPanel(findings.branching),
        "The skeleton’s branching. A fractal’s levels near 1, and a small "
        "world’s falls straight through it."}},
      CountsTable(findings, {"ℓ", "network", "skeleton"}),
      "The boxes at each size.",
      "The skeleton: Goh, Salvi, Kahng and Kim, Phys. Rev. Lett. 96, 018701 "
      "(2006)."};
}

}  // namespace boxcover::report
