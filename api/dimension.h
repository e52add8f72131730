// Whether a network is fractal, and with what dimension.

#ifndef BOXCOVER_API_DIMENSION_H_
#define BOXCOVER_API_DIMENSION_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "analysis/dimension.h"
#include "analysis/finite_size/findings.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"
#include "io/table.h"

namespace boxcover::api {

enum class Estimator { kFiniteSize, kSlope };
inline constexpr Estimator kEstimators[] = {Estimator::kFiniteSize,
                                            Estimator::kSlope};

// With corrected sizes, its slope is the most accurate on the calibration's
// models. Its time grows as the square of the nodes.
inline constexpr Method kDimensionMethod = Method::kMemb;

// What the cost of a dimension depends on.
struct NetworkSize {
  static NetworkSize Of(const Graph& graph, double diameter) {
    return {graph.num_nodes(), graph.num_edges(), diameter, graph.metric()};
  }

  NodeId nodes = 1;
  uint64_t edges = 0;
  // It counts only in hops.
  double diameter = 0;
  Metric metric = Metric::kHops;
};

// Whether the methods that need all distances take no more than some seconds.
// The longer a network, the less its searches can share, and with lengths they
// share nothing.
bool AllDistancesAreCheap(const NetworkSize& size);

// The method where none is named: `sampled` unless all distances are cheap. In
// hops, the slope estimator's numbers are always MEMB's.
Method DimensionMethod(Estimator estimator, const NetworkSize& size);

struct DimensionRequest {
  static constexpr Component kComponent = Component::kLargest;

  NetworkSource network = {};
  // By default DimensionMethod, against corrected sizes.
  std::optional<Method> method = {};
  // Fits a method that was named against corrected sizes, not plain ones.
  bool corrected = false;
  // In place of the range that the rule chooses.
  std::optional<SizeRange> fit_range = {};
  // By default, DimensionRuns.
  std::optional<uint64_t> runs = {};
  // Measures the corrected sizes, if the method has them, even for a plain fit.
  bool full_curve = false;
  CoveringOptions covering = {};
  // By default kFiniteSize, unless a method, corrected sizes or a range is
  // asked for.
  std::optional<Estimator> estimator = {};
  // Also measures the network rewired with its degrees kept.
  bool control = false;
};

struct DimensionResult {
  Input input;
  Method method = {};
  // Whether the slope is against corrected sizes.
  bool corrected = false;
  Findings findings;
  std::optional<Control> control;
  // The request that gave it, which a report goes on from.
  DimensionRequest request;
};

inline NetworkSize SizeOf(const DimensionResult& result) {
  return NetworkSize::Of(result.input.graph(),
                         result.findings.boxes.extent.diameter);
}

// The runs at each box size, unless a request says otherwise.
uint64_t DimensionRuns(NodeId nodes, Metric metric);

// "finite-size" and "slope".
std::vector<std::string> EstimatorNames();
absl::string_view EstimatorName(Estimator estimator);
absl::StatusOr<Estimator> ParseEstimator(absl::string_view name);
Estimator EstimatorOf(const DimensionRequest& request);

// The balls that the finite-size estimator takes.
BallOptions BallOptionsOf(const EnsembleOptions& ensemble);

// From text such as "3-19" or "0.5-8".
absl::StatusOr<SizeRange> ParseFitRange(absl::string_view text);

absl::Status Check(const DimensionRequest& request);

absl::StatusOr<DimensionResult> Run(const DimensionRequest& request,
                                    const Context& context = {});

// The result's own control, or else a new one.
absl::StatusOr<Control> ControlOf(const DimensionResult& result,
                                  const Context& context = {});

// The verdict in words, with the dimension or else the slope.
std::string Describe(const DimensionResult& result);

// The size of the crossover and its two slopes, or three empty cells.
std::vector<TableCell> CrossoverCells(const Findings& findings, int decimals);

Table Tabulate(const DimensionResult& result);

// The counts at each box size.
Table CurveTable(const Findings& findings);

// The ball count at each size, with the model's where it was fitted.
Table BallsTable(const Findings& findings);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_DIMENSION_H_
