#include "benchmarks/networks.h"

#include <algorithm>
#include <chrono>
#include <map>
#include <numeric>
#include <vector>

#include "base/status_macros.h"
#include "generators/barabasi_albert.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "generators/modular.h"
#include "graph/components.h"
#include "graph/search/multi_source_search.h"
#include "io/catalogue/catalogue.h"
#include "io/catalogue/resolve.h"
#include "io/formats/read_network.h"

namespace boxcover {
namespace {

absl::StatusOr<Graph> Load(const std::string& name) {
  Random random(1);
  if (name == "modular") return FractalModular(2, 1, 0, 5, random);
  if (name == "flower") return Flower(2, 2, 6);
  if (name == "lattice") return Lattice(50, 2);
  if (name == "ba") return BarabasiAlbert(5000, 2, random);
  BOXCOVER_ASSIGN_OR_RETURN(const std::string path, ResolveNetwork(name));
  BOXCOVER_ASSIGN_OR_RETURN(const LoadedNetwork loaded,
                            ReadNetwork(path, AsCatalogued(name, {})));
  return LargestComponent(loaded.network.graph);
}

}  // namespace

const absl::StatusOr<Graph>& BenchmarkNetwork(const std::string& name) {
  static std::map<std::string, absl::StatusOr<Graph>> loaded;
  if (!loaded.contains(name)) loaded.emplace(name, Load(name));
  return loaded.at(name);
}

double PlainSearchSeconds(const Graph& graph) {
  constexpr size_t kSearches = 9;
  Random random(1);
  std::vector<double> seconds;
  std::vector<int> distance;
  std::vector<NodeId> queue;
  while (seconds.size() < kSearches) {
    const auto start = std::chrono::steady_clock::now();
    distance.assign(graph.num_nodes(), -1);
    queue.assign(1, random.Below(graph.num_nodes()));
    distance[queue.front()] = 0;
    for (size_t next = 0; next < queue.size(); ++next) {
      const NodeId node = queue[next];
      for (const NodeId neighbor : graph.neighbors(node)) {
        if (distance[neighbor] >= 0) continue;
        distance[neighbor] = distance[node] + 1;
        queue.push_back(neighbor);
      }
    }
    const std::chrono::duration<double> spent =
        std::chrono::steady_clock::now() - start;
    seconds.push_back(spent.count());
  }
  std::ranges::sort(seconds);
  return seconds[kSearches / 2];
}

int SearchAllPairs(const Graph& graph) {
  std::vector<NodeId> nodes(graph.num_nodes());
  std::iota(nodes.begin(), nodes.end(), 0);
  search::MultiSourceSearch search(graph);
  int diameter = 0;
  for (size_t first = 0; first < nodes.size(); first += kLanes) {
    search.Start(absl::MakeConstSpan(nodes).subspan(first, kLanes));
    int depth = 0;
    while (search.Step()) ++depth;
    diameter = std::max(diameter, depth);
  }
  return diameter;
}

}  // namespace boxcover
