#include "experiments/output/leaderboard.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "api/leaderboard.h"
#include "api/published.h"
#include "experiments/output/leaderboard_plot.h"

namespace boxcover::experiments {
namespace {

using api::BenchmarkTrial;

// With a small budget, another method may have a better cover than the search.
std::optional<api::BenchmarkTarget> TargetAt(const MeasuredNetwork& network,
                                             double box_size) {
  for (const BenchmarkTrial& trial : network.published) {
    if (trial.target.box_size == box_size) return trial.target;
  }
  const MeasuredCell* const optimum =
      network.By(Method::kOptimal)->At(box_size);
  if (optimum == nullptr) return std::nullopt;
  BoxId best = optimum->boxes.min;
  for (const MeasuredMethod& measured : network.methods) {
    if (const MeasuredCell* cell = measured.At(box_size))
      best = std::min(best, cell->boxes.min);
  }
  if (!api::IsWorthATrial(best, network.nodes)) return std::nullopt;
  return api::BenchmarkTarget{box_size, 1.0 * best,
                              optimum->lower_bound.value_or(1)};
}

std::vector<BenchmarkTrial> TrialsOf(const MeasuredNetwork& shown,
                                     const MeasuredNetwork& whole) {
  std::vector<BenchmarkTrial> made = shown.published;
  for (const MeasuredMethod& measured : shown.methods) {
    for (const MeasuredCell& cell : measured.cells)
      made.push_back({.method = std::string(MethodName(measured.method)),
                      .target = {cell.box_size},
                      .seconds = cell.seconds,
                      .boxes = cell.boxes.mean,
                      .runs = cell.boxes.runs,
                      .sd = cell.boxes.sd});
  }
  made.insert(made.end(), shown.own_trials.begin(), shown.own_trials.end());
  std::vector<BenchmarkTrial> trials;
  for (BenchmarkTrial& trial : made) {
    const std::optional<api::BenchmarkTarget> target =
        TargetAt(whole, trial.target.box_size);
    if (!target) continue;
    trial.network = shown.name;
    trial.target = *target;
    trials.push_back(trial);
  }
  return trials;
}

}  // namespace

Plot DrawLeaderboard(const Measurements& shown, const Measurements& all,
                     std::map<std::string, Table>& tables) {
  Plot plot = {.columns = 1, .aspect = 0.5, .width = kPageWidth};
  for (const std::string& group : Groups(shown)) {
    std::vector<BenchmarkTrial> trials;
    for (const MeasuredNetwork& network : shown) {
      if (network.group != group) continue;
      const std::vector<BenchmarkTrial> its = TrialsOf(
          network,
          *std::ranges::find(all, network.name, &MeasuredNetwork::name));
      tables["leaderboard_inputs"].Append(api::Tabulate({api::PublishedNetwork{
          network.name, group, network.source, network.graph_sha256}}));
      trials.insert(trials.end(), its.begin(), its.end());
    }
    const std::vector<api::Standing> by_network =
        api::StandingsByNetwork(trials);
    const std::vector<api::Standing> overall =
        api::Overall(by_network, group.empty() ? api::kAllNetworks : group);
    tables["trials"].Append(api::Tabulate(trials));
    tables["leaderboard_networks"].Append(api::Tabulate(by_network));
    tables["leaderboard"].Append(api::Tabulate(overall));
    if (std::optional<Panel> panel = LeaderboardPanel(overall, group))
      plot.panels.push_back(*panel);
  }
  return plot;
}

}  // namespace boxcover::experiments
