#include "experiments/output/leaderboard_plot.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"

namespace boxcover::experiments {
namespace {

// The scale is linear near 0, and logarithmic from a few percent on.
double Height(double percent) { return std::asinh(percent / 2); }

Axis ExcessAxis(double least_percent, double most_percent) {
  constexpr double kRoom = 0.3;
  Axis axis = {.label = "boxes beyond the best known cover",
               .min = Height(std::min(0.0, least_percent)) - kRoom,
               .max = Height(std::max(1.0, most_percent)) + kRoom};
  for (const int percent : {-50, -20, -10, -5, -2, -1, 0, 1, 2, 5, 10, 20, 50,
                            100, 200, 500, 1000, 10'000}) {
    if (Height(percent) >= axis.min && Height(percent) <= axis.max)
      axis.ticks.push_back({Height(percent), absl::StrCat(percent, "%")});
  }
  return axis;
}

// A rectangle in pixels, by its middle and half its sides.
struct Patch {
  double Overlap(const Patch& other) const {
    return std::max(0.0,
                    half_width + other.half_width - std::abs(x - other.x)) *
           std::max(0.0,
                    half_height + other.half_height - std::abs(y - other.y));
  }

  double x;
  double y;
  double half_width;
  double half_height;
};

// Gives each label in turn the side where it hides the least, a few times over.
void ChooseSides(Panel& panel) {
  constexpr double kMargins = 100, kMarker = 5, kHalfLetter = 3.6,
                   kHalfLine = 7;
  constexpr int kPasses = 4;
  std::vector<PointLabel>& labels = panel.labels;
  const double decades =
      std::log10(panel.x.max.value_or(1) / panel.x.min.value_or(1));
  const double height = panel.y.max.value_or(1) - panel.y.min.value_or(0);
  const auto marker = [&](const PointLabel& label) {
    return Patch{std::log10(label.x) / decades * (kLeaderboardWidth - kMargins),
                 label.y / height * (kLeaderboardHeight - kMargins), kMarker,
                 kMarker};
  };
  const auto text = [&](const PointLabel& label, PointLabel::Side side) {
    Patch patch = {marker(label).x, marker(label).y,
                   kHalfLetter * static_cast<double>(label.text.size()),
                   kHalfLine};
    patch.x += (kMarker + patch.half_width) *
               ((side == PointLabel::kRight) - (side == PointLabel::kLeft));
    patch.y += (kMarker + kHalfLine) *
               ((side == PointLabel::kAbove) - (side == PointLabel::kBelow));
    return patch;
  };
  for (size_t turn = 0; turn < kPasses * labels.size(); ++turn) {
    PointLabel& label = labels[turn % labels.size()];
    const auto hidden = [&](PointLabel::Side side) {
      double area = 0;
      for (const PointLabel& other : labels) {
        if (&other == &label) continue;
        area += text(label, side).Overlap(marker(other)) +
                text(label, side).Overlap(text(other, other.side));
      }
      return area;
    };
    label.side = std::min({PointLabel::kRight, PointLabel::kLeft,
                           PointLabel::kAbove, PointLabel::kBelow},
                          [&](PointLabel::Side a, PointLabel::Side b) {
                            return hidden(a) < hidden(b);
                          });
  }
}

}  // namespace

std::optional<Panel> LeaderboardPanel(std::vector<api::Standing> standings,
                                      const std::string& title) {
  std::erase_if(standings, [](const api::Standing& standing) {
    return standing.rank == 0 || !(standing.seconds > 0);
  });
  if (standings.empty()) return std::nullopt;
  double quickest = HUGE_VAL;
  double slowest = 0;
  for (const api::Standing& standing : standings) {
    quickest = std::min(quickest, standing.seconds);
    slowest = std::max(slowest, standing.seconds);
  }
  // The names of the outermost points need room.
  const double room = 2 * std::pow(slowest / quickest, 0.1);
  Panel panel = {
      .title = title,
      .x = {"seconds per cover", true, quickest / room, slowest * room},
      .y = ExcessAxis(100 * standings.front().excess,
                      100 * standings.back().excess)};
  Series front = {.label = "nothing is both quicker and better",
                  .style = SeriesStyle::kLinePoints,
                  .color = 1};
  Series others = {.label = "dominated", .color = 0, .hollow_markers = true};
  for (const api::Standing& standing : standings) {
    const PlotPoint point = {standing.seconds, Height(100 * standing.excess)};
    (standing.undominated ? front : others).points.push_back(point);
    panel.labels.push_back({point.x, point.y, standing.method});
  }
  panel.series = {front, others};
  ChooseSides(panel);
  return panel;
}

}  // namespace boxcover::experiments
