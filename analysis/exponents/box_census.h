// What each box of a cover holds, at several sizes.

#ifndef BOXCOVER_ANALYSIS_EXPONENTS_BOX_CENSUS_H_
#define BOXCOVER_ANALYSIS_EXPONENTS_BOX_CENSUS_H_

#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "analysis/ensemble.h"
#include "analysis/renormalization.h"
#include "graph/graph.h"

namespace boxcover {

struct BoxFacts {
  NodeId mass = 0;
  NodeId hub_degree = 0;
  // Its own diameter, in steps, as SweptDiameters finds it.
  double diameter = 0;
};

struct BoxCensus {
  ScalingPoint scaling;
  std::vector<BoxFacts> boxes;
};

std::vector<double> SizesOf(absl::Span<const BoxCensus> covers);

// One for each run of each cell, in their order. The method must make
// connected boxes with centres. `step` is the length of a step.
absl::StatusOr<std::vector<BoxCensus>> TakeCensus(
    const Graph& graph, absl::Span<const Cell> cells, double step,
    const EnsembleOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_EXPONENTS_BOX_CENSUS_H_
