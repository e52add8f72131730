// Whether a network is fractal, and with what dimension.

#ifndef BOXCOVER_API_DIMENSION_H_
#define BOXCOVER_API_DIMENSION_H_

#include <cstdint>
#include <optional>

#include "absl/status/statusor.h"
#include "analysis/dimension.h"
#include "analysis/finite_size/findings.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"

namespace boxcover::api {

// Whether the methods that need all distances take no more than some seconds.
// The longer a network, the less its searches can share, and with lengths they
// share nothing. The diameter counts only in hops.
bool AllDistancesAreCheap(const Graph& graph, double diameter);

// The method where none is named and the boxes are the result: `memb` if all
// distances are cheap, and else `sampled`.
Method DimensionMethod(const Graph& graph);

// The runs at each box size, unless a request says otherwise.
uint64_t DimensionRuns(NodeId nodes, Metric metric);

// All that a request leaves open, decided for one network. An experiment
// measures by the same plan, in units of work.
struct DimensionPlan {
  // If not, it is the slope estimator, which needs no balls.
  bool finite_size = true;
  Method method = {};
  uint64_t runs = 0;
  FitOptions fit = {};
  // They hold where the request sets none.
  MethodParameters parameters = {};
};

// An error of `option`, unless the text is a range such as 3-19.
absl::Status CheckSizeRange(absl::string_view option, absl::string_view text,
                            Metric metric);

// The errors of a request that is to measure a network with that metric.
absl::Status CheckDimension(const proto::DimensionRequest& request,
                            Metric metric);

// `default_method` is the graph's DimensionMethod.
DimensionPlan PlanDimension(const proto::DimensionRequest& request,
                            NodeId nodes, Metric metric, Method default_method);

// The balls that the finite-size estimator takes.
BallOptions BallOptionsOf(const EnsembleOptions& ensemble);

// Fits what was measured by the plan.
Findings FindingsOf(const DimensionPlan& plan, NodeId nodes,
                    std::optional<NodeId> all_nodes, Curve curve,
                    const Extent& extent, BallCounts balls);

struct DimensionResult {
  bool AllDistancesAreCheap() const {
    return api::AllDistancesAreCheap(input.graph(),
                                     findings.boxes.extent.diameter);
  }

  Input input;
  proto::DimensionRequest request;
  DimensionPlan plan;
  Findings findings = {};
  // The same for the largest component of the network rewired with its degrees
  // kept.
  std::optional<Findings> control = {};
  std::optional<NullSlopes> null = {};
};

absl::StatusOr<DimensionResult> Measure(const proto::DimensionRequest& request,
                                        const Input& input,
                                        const Context& context = {});

// The network rewired with its degrees kept: the result's own, or else a new
// one.
absl::StatusOr<Findings> ControlOf(const DimensionResult& result,
                                   const Context& context = {});

}  // namespace boxcover::api

#endif  // BOXCOVER_API_DIMENSION_H_
