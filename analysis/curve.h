// A network's box-counting curve: N_B against the box size.

#ifndef BOXCOVER_ANALYSIS_CURVE_H_
#define BOXCOVER_ANALYSIS_CURVE_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "algorithms/methods.h"
#include "analysis/ensemble.h"
#include "base/check.h"
#include "graph/graph.h"

namespace boxcover {

struct CurvePoint {
  // The size that a fit or plot uses. Asking for a corrected size that the
  // point does not have stops the program.
  double FittedSize(bool corrected) const {
    if (!corrected) return box_size;
    BOXCOVER_CHECK(corrected_size.has_value(), "box size ", SizeText(box_size),
                   " has no corrected size");
    return *corrected_size;
  }

  // The length that takes the place of a hop.
  double Step() const { return typical_step.value_or(1); }

  double box_size = 1;
  // The mean of N_B over the runs, and its standard deviation (0 for one run).
  double boxes = 0;
  double sd = 0;
  uint64_t runs = 1;
  // The mean of CorrectedSize over the runs, if it was asked for.
  std::optional<double> corrected_size = std::nullopt;
  // Only `optimal` gives one. Its `boxes` is the best count that it found.
  std::optional<BoxId> lower_bound = std::nullopt;
  // That of the graph's LengthScale, if it has lengths.
  std::optional<double> typical_step = std::nullopt;

  friend bool operator==(const CurvePoint&, const CurvePoint&) = default;
};

// The points are in order of ascending box size.
using Curve = std::vector<CurvePoint>;

struct MethodCurve {
  Method method = {};
  Curve curve;
};

struct CurveOptions {
  Method method = Method::kMemb;
  // The number of runs at each box size; by default, DefaultRuns.
  std::optional<uint64_t> runs;
  // Also measure the corrected sizes, which only some methods have.
  bool corrected = false;
  // Its `on_cover` is not called.
  EnsembleOptions ensemble;
};

// The default number of runs at each box size, which is larger for a small
// network.
uint64_t DefaultRuns(NodeId nodes);

// Measures the curve at `box_sizes`, in their order. A fit needs them to
// ascend.
absl::StatusOr<Curve> MeasureCurve(const Graph& graph,
                                   absl::Span<const double> box_sizes,
                                   const CurveOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_CURVE_H_
