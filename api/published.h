// The leaderboard in results/, as it is compiled in, so that a newcomer can be
// ranked without running the other methods again.

#ifndef BOXCOVER_API_PUBLISHED_H_
#define BOXCOVER_API_PUBLISHED_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "analysis/size_list.h"
#include "api/trials.h"
#include "graph/network.h"

namespace boxcover::api {

struct PublishedNetwork {
  std::string name;
  std::string group;
  // Its name in the catalogue, or the model with its parameters.
  std::string source;
  // Of its largest component.
  std::string graph_sha256;
  // Both are at the box sizes that count for the rank. The trials have the
  // seconds of the machine that published them.
  std::vector<BenchmarkTarget> targets = {};
  std::vector<BenchmarkTrial> trials = {};
};

const std::vector<PublishedNetwork>& PublishedNetworks();

// The form in which a leaderboard lists its networks.
Table Tabulate(absl::Span<const PublishedNetwork> networks);

// The error calls the graph by `name`, and lists the published ones.
absl::StatusOr<const PublishedNetwork*> FindPublished(
    const std::string& graph_sha256, const std::string& name);

std::vector<BenchmarkTarget> TargetsAmong(const PublishedNetwork& network,
                                          const SizeList& sizes);

// The warning for when there are none.
std::string NoSizeIsRanked(const std::string& name);

// How many times as long this machine takes as the one that published. It times
// greedy colouring on the published model where that took the longest, once in
// a process.
absl::StatusOr<double> TimeScale();

// The network's trials, under `name` and with this machine's seconds.
std::vector<BenchmarkTrial> ScaledTrials(const PublishedNetwork& network,
                                         const std::string& name, double scale);

// A cover with fewer boxes than the best published one.
struct BetterCover {
  BetterCover(const Cover& cover, const NodeNames& names,
              const BenchmarkTarget& target, const std::string& network,
              const std::string& folder);

  // It holds a hash of the text, so that no cover replaces another.
  std::string path;
  std::string text;
  std::string announcement;
};

}  // namespace boxcover::api

#endif  // BOXCOVER_API_PUBLISHED_H_
