// Ranks methods by how many more boxes they need than the optimum.

#ifndef BOXCOVER_API_LEADERBOARD_H_
#define BOXCOVER_API_LEADERBOARD_H_

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "absl/types/span.h"
#include "api/trials.h"
#include "io/table.h"

namespace boxcover::api {

// One method on one network, or on several together.
struct Standing {
  std::string network = {};
  std::string method = {};
  // A method with a trial that is not valid has no numbers and no rank.
  TrialStatus status = TrialStatus::kValid;
  std::string fault = {};
  // The rank is by excess, from 1. Equals share one.
  int rank = 0;
  int sizes = 0;
  // Over the best known cover, and over the lower bound.
  double excess = 0;
  double excess_at_most = 0;
  double seconds = 0;
  // The log-log slope of its counts over that of the best covers, less one.
  std::optional<double> slope_error = {};
  // No other method is as good in both excess and time, and better in one.
  bool undominated = false;
  // Each trial's part in `excess`, in the same order for all methods.
  std::vector<double> terms = {};
  // The variance of the excess, in each trial that has several runs.
  std::vector<double> variances = {};
  // How often chance alone would part it as far from the next method.
  std::optional<double> p_next = {};
  TimeSource time_source = TimeSource::kMeasured;
};

// The box sizes that all the methods of one network's trials have.
std::set<double> CommonSizes(absl::Span<const BenchmarkTrial> trials);

// The means of each network's trials, best first. They are over the box sizes
// that all its methods have, which are the odd ones if some burn by a radius.
// If there is no such size, the network has no standings.
std::vector<Standing> StandingsByNetwork(
    absl::Span<const BenchmarkTrial> trials);

inline constexpr char kAllNetworks[] = "all";

// Combines under `name` the networks that have the most methods, for the
// methods that ran on all of those. So a network with only even sizes is left
// out. Each counts the same, and the mean of the seconds is geometric.
std::vector<Standing> Overall(absl::Span<const Standing> by_network,
                              const std::string& name);

Table Tabulate(absl::Span<const Standing> standings);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_LEADERBOARD_H_
