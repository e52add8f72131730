// The fractal dimension of a network, with its interval and verdict.
// docs/slope-estimator.md gives the rule.
//
//   const auto found = MeasureDimension(LargestComponent(graph));
//   if (found.ok() && found->fit.estimate) Use(*found->fit.estimate);
//
// One curve serves several fits: measure with `corrected`, and then call
// FitDimension(found->curve) for the plain fit to the same covers.

#ifndef BOXCOVER_ANALYSIS_DIMENSION_H_
#define BOXCOVER_ANALYSIS_DIMENSION_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "analysis/curve.h"
#include "analysis/line_fit.h"
#include "graph/graph.h"
#include "graph/search/extent.h"

namespace boxcover {

enum class Verdict { kFractal, kNotFractal, kUndecided };

// "fractal", "not-fractal" or "undecided".
absl::string_view VerdictName(Verdict verdict);

// No connected network is thinner than a line.
inline constexpr double kLeastDimension = 1;

// Why a verdict is what it is. The first gives kFractal, the second
// kNotFractal, and the others kUndecided.
enum class Ground {
  kPowerLaw,
  kExponential,
  kTooFewScales,
  kStillBending,
  kTwoRegimes,
  kUnevenLengths,
  kBelowOne
};

// "power-law", "too-few-scales" and so on.
absl::string_view GroundName(Ground ground);
Verdict VerdictOn(Ground ground);

// Box sizes, both ends included.
struct SizeRange {
  bool Contains(double box_size) const {
    return from <= box_size && box_size <= to;
  }
  // "3 to 19".
  std::string Text() const;

  double from = 0;
  double to = 0;

  friend bool operator==(const SizeRange&, const SizeRange&) = default;
};

// A dimension and its 95% interval.
struct Estimate {
  double dimension = 0;
  double low = 0;
  double high = 0;
};

struct DimensionFit {
  Verdict verdict = Verdict::kUndecided;
  Ground ground = Ground::kTooFewScales;
  // The same, as a clause that people can read.
  std::string reason;
  // Only a fractal has one.
  std::optional<Estimate> estimate;

  // The first and last size fitted, and the lines of ln N_B against the
  // logarithm of the size and against the size. They are absent unless there
  // are two sizes to fit.
  std::optional<SizeRange> range;
  std::optional<LineFit> power_law;
  std::optional<LineFit> exponential;
};

struct FitOptions {
  // Fit this range in place of the one that the rule would choose.
  std::optional<SizeRange> range = std::nullopt;
  // Fit against the corrected sizes, which the curve must then have. A range
  // still counts in plain sizes.
  bool corrected = false;
};

// The verdict is kUndecided, and the reason names the fault, unless the sizes
// are positive and ascend, and the counts are positive and finite. The same
// holds for corrected sizes that are asked for and are missing or not positive.
DimensionFit FitDimension(const Curve& curve, const FitOptions& options = {});

// The log-log slope of box counts, with its sign turned, whatever the verdict.
// It is what most papers call d_B.
struct Slope {
  double value = 0;
  SizeRange range;
  // These two need three sizes. The interval is made as that of a dimension is.
  std::optional<Estimate> interval = {};
  // The RMS residual of the power law over that of the exponential.
  std::optional<double> fit_ratio = {};
};

// `fit` is what FitDimension gave for the same arguments. Where it found no two
// sizes to fit, the slope is that of the whole curve.
std::optional<Slope> SlopeOf(const Curve& curve, const FitOptions& options,
                             const DimensionFit& fit);

// By default MEMB's counts are fitted against corrected sizes, which is the
// most accurate way. Another method needs `fit.corrected` turned off.
struct DimensionOptions {
  CurveOptions curve;
  // If `fit.corrected` is set, corrected sizes are measured whatever `curve`
  // says.
  FitOptions fit = {.corrected = true};
};

struct Dimension {
  Curve curve;
  DimensionFit fit;
  // A nearly linear method settles for bounds on the diameter.
  Extent extent = {};
};

// The sizes that MeasureDimension covers at: the usual ones, or for quick
// covers the sparse ones, and those that a chosen range adds.
std::vector<double> SizesToMeasure(Method method, const Extent& extent,
                                   const std::optional<SizeRange>& range,
                                   const MethodParameters& parameters = {});

// Measures a connected graph at SizesToMeasure, and leaves the fit empty.
absl::StatusOr<Dimension> MeasureBoxCounts(const Graph& graph,
                                           const DimensionOptions& options);

// MeasureBoxCounts, and then FitDimension.
absl::StatusOr<Dimension> MeasureDimension(
    const Graph& graph, const DimensionOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_DIMENSION_H_
