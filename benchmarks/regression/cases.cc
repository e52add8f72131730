#include "benchmarks/regression/cases.h"

#include <cmath>
#include <memory>
#include <numeric>
#include <utility>

#include "absl/strings/str_cat.h"
#include "analysis/ensemble.h"
#include "api/dimension.h"
#include "api/study.h"
#include "base/check.h"
#include "generators/barabasi_albert.h"
#include "generators/lattice.h"
#include "generators/modular.h"
#include "generators/random_lengths.h"
#include "io/formats/read_network.h"
#include "io/formats/write_network.h"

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

uint64_t BoxesOfDimension(const api::Input& input) {
  double sum = 0;
  const api::DimensionResult result = api::Measure({}, input).value();
  for (const CurvePoint& point : result.findings.boxes.curve)
    sum += point.boxes * point.runs;
  return std::llround(sum);
}

// A study reads each network once, and measures it at each threshold.
void StudyOf(const std::string& text) {
  ReadOptions options = {.min_weight = 0, .keep_listed = true};
  const LoadedNetwork loosest = ParseNetwork("network", text, options).value();
  for (const double least : {0.0, 0.3, 0.6}) {
    options.min_weight = least;
    const absl::Status status =
        api::MeasureUnit({}, GraphAtThreshold(loosest, options), {}, {})
            .status();
    BOXCOVER_CHECK(status.ok(), status.message());
  }
}

void Read(const std::string& text) {
  const absl::Status status =
      ParseNetwork("network", text, {.keep_any_weights = true}).status();
  BOXCOVER_CHECK(status.ok(), status.message());
}

// The text of an edge list, whose names start with `prefix`.
std::string EdgeListOf(const Graph& graph, absl::string_view prefix) {
  Network network = {graph, {}};
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    network.names.Add(absl::StrCat(prefix, node));
  return FormatEdgeList(network);
}

// What users run. Past 10,000 nodes the boxes of a dimension are quick ones.
void AddCommands(std::vector<RegressionCase>& cases) {
  Random random(2);
  const Graph ba = BarabasiAlbert(20'000, 2, random).value();
  const Graph small = GridWithLengths(20, 2, 1, random).value();
  const Graph large = GridWithLengths(105, 2, 1, random).value();
  const std::pair<const char*, std::string> texts[] = {
      {"numbers", EdgeListOf(ba, "")},
      {"words", EdgeListOf(ba, "node")},
      {"weights", EdgeListOf(large, "")}};
  for (const auto& [name, text] : texts) {
    cases.push_back({absl::StrCat("reading/", name), [text = text] {
                       Read(text);
                       return uint64_t{0};
                     }});
  }
  const std::pair<const char*, Graph> graphs[] = {
      {"small", small.WithoutLengths()},
      {"grid", large.WithoutLengths()},
      {"ba", ba},
      {"small-lengths", small},
      {"grid-lengths", large}};
  for (const auto& [name, graph] : graphs) {
    cases.push_back(
        {absl::StrCat("dimension/", name),
         [input = api::Input::Of(graph)] { return BoxesOfDimension(input); }});
  }
  cases.push_back({"study/thresholds", [text = EdgeListOf(small, "")] {
                     StudyOf(text);
                     return uint64_t{0};
                   }});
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
  AddCommands(cases);
  return cases;
}

}  // namespace boxcover
