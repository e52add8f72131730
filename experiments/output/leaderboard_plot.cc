#include "experiments/output/leaderboard_plot.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "algorithms/methods.h"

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
  Series own = {.label = "your own", .color = kBlack};
  for (const api::Standing& standing : standings) {
    const PlotPoint point = {standing.seconds, Height(100 * standing.excess)};
    (standing.undominated ? front : others).points.push_back(point);
    if (!MethodNamed(standing.method)) own.points.push_back(point);
    const bool self_timed =
        standing.time_source == api::TimeSource::kSelfReported;
    panel.labels.push_back(
        {point.x, point.y,
         standing.method + (self_timed ? " (by its own clock)" : "")});
  }
  panel.series = {front, others};
  if (!own.points.empty()) panel.series.push_back(own);
  return panel;
}

}  // namespace boxcover::experiments
