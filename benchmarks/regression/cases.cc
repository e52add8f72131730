#include "benchmarks/regression/cases.h"

#include <memory>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "analysis/ensemble.h"
#include "generators/barabasi_albert.h"
#include "generators/lattice.h"
#include "generators/modular.h"
#include "generators/random_lengths.h"

namespace boxcover {
namespace {

struct Setting {
  const char* name;
  Graph graph;
  std::vector<double> sizes;
  uint64_t runs;
  NeighborhoodSource source;
};

uint64_t SumOfBoxes(const Setting& setting, Method method) {
  std::vector<Cell> cells;
  cells.reserve(setting.sizes.size());
  for (const double size : setting.sizes) {
    cells.push_back({method, size, setting.runs});
  }
  EnsembleOptions options;
  options.sweep = {uint64_t{1} << 30, setting.source};
  options.effort = 0.02;
  options.parameters = {.moves = 500, .rounds = 2, .covers = 2};
  const std::vector<CellResult> results =
      RunEnsemble(setting.graph, cells, options).value();
  uint64_t sum = 0;
  for (const CellResult& result : results) {
    sum = std::accumulate(result.boxes.begin(), result.boxes.end(), sum);
  }
  return sum;
}

}  // namespace

std::vector<RegressionCase> RegressionCases() {
  Random random(1);
  const Graph modular = FractalModular(2, 1, 0, 5, random).value();
  const Graph ba = BarabasiAlbert(5000, 2, random).value();
  const Setting settings[] = {
      {"modular", modular, {3, 9, 27, 81}, 4, NeighborhoodSource::kAutomatic},
      {"lattice",
       Lattice(20, 2).value(),
       {3, 7},
       20,
       NeighborhoodSource::kAutomatic},
      {"ba", ba, {3, 5, 9}, 4, NeighborhoodSource::kAutomatic},
      {"ba-on-demand", ba, {5, 9}, 1, NeighborhoodSource::kBatches},
      {"lengths",
       GridWithLengths(30, 2, 1, random).value(),
       {3, 11},
       8,
       NeighborhoodSource::kAutomatic},
  };
  std::vector<RegressionCase> cases;
  for (const Setting& setting : settings) {
    const auto shared = std::make_shared<Setting>(setting);
    for (const Method method : AllMethods()) {
      if (setting.source == NeighborhoodSource::kBatches &&
          !DistanceLimit(method, 1, Metric::kHops)) {
        continue;
      }
      // The later methods read their neighbourhoods as the earlier ones do, and
      // would take minutes to count on the larger graph.
      if (method >= Method::kGreedyOrdered &&
          setting.graph.num_nodes() == ba.num_nodes())
        continue;
      if (!CheckTakesMetric(method, setting.graph.metric()).ok()) continue;
      cases.push_back({absl::StrCat(MethodName(method), "/", setting.name),
                       [=] { return SumOfBoxes(*shared, method); }});
    }
  }
  return cases;
}

}  // namespace boxcover
