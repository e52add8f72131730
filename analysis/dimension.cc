#include "analysis/dimension.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "analysis/box_sizes.h"
#include "analysis/curve_segment.h"
#include "analysis/verdict.h"
#include "base/cancel.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "graph/components.h"

namespace boxcover {
namespace {

using analysis::Between;
using analysis::CurveSegment;
using analysis::Exponential;
using analysis::Judge;
using analysis::Judgement;
using analysis::kLeastSizesToFit;
using analysis::kLeastUsableBoxes;
using analysis::LeastUsableSize;
using analysis::Portion;
using analysis::PowerLaw;
using analysis::UsableSegment;

bool IsPositive(double value) { return std::isfinite(value) && value > 0; }

// Says why no law can be fitted to the curve, if that is so.
std::optional<std::string> FindFault(const Curve& curve, bool corrected) {
  double previous = 0;
  for (const CurvePoint& point : curve) {
    const std::string size = SizeText(point.box_size);
    if (!IsPositive(point.box_size))
      return "a box size is at least 1, not " + size;
    if (point.box_size <= previous) {
      return absl::StrFormat("the box sizes must ascend, but %s follows %s",
                             size, SizeText(previous));
    }
    previous = point.box_size;
    if (!IsPositive(point.boxes)) {
      return absl::StrFormat(
          "the count at box size %s must be positive and finite, not %g", size,
          point.boxes);
    }
    if (corrected && !IsPositive(point.corrected_size.value_or(0))) {
      return absl::StrFormat(
          "box size %s has no corrected size that is positive and finite",
          size);
    }
  }
  return std::nullopt;
}

struct Candidate {
  CurveSegment segment;
  double slope = 0;
};

// Every range that starts in the first half of `usable` and ends in its last
// quarter, by ascending slope.
std::vector<Candidate> Candidates(CurveSegment usable, bool corrected) {
  const size_t starts = Portion(usable, 0, 0.5).size();
  const size_t first_end = usable.size() - Portion(usable, 0.75, 1).size();
  std::vector<Candidate> candidates;
  for (size_t start = 0; start < starts; ++start) {
    for (size_t end = std::max(first_end, start + kLeastSizesToFit - 1);
         end < usable.size(); ++end) {
      const CurveSegment segment = usable.subspan(start, end - start + 1);
      if (const std::optional<LineFit> line = PowerLaw(segment, corrected)) {
        // Equal slopes must tie in every unit of length, whatever their
        // rounding.
        const double slope = segment.front().typical_step
                                 ? std::round(line->slope * 1e7) / 1e7
                                 : line->slope;
        candidates.push_back({segment, slope});
      }
    }
  }
  std::stable_sort(
      candidates.begin(), candidates.end(),
      [](const Candidate& a, const Candidate& b) { return a.slope < b.slope; });
  return candidates;
}

// Chooses the longest range among the fifth of the candidates whose slopes are
// nearest the median, so that no single step of a staircase decides the slope.
CurveSegment ChooseRange(CurveSegment usable, bool corrected) {
  const std::vector<Candidate> candidates = Candidates(usable, corrected);
  if (candidates.empty()) return usable;
  const auto outside = static_cast<ptrdiff_t>(candidates.size() * 2 / 5);
  return std::max_element(candidates.begin() + outside,
                          candidates.end() - outside,
                          [](const Candidate& a, const Candidate& b) {
                            return a.segment.size() < b.segment.size();
                          })
      ->segment;
}

// The slopes that other reasonable choices would have given: the other
// candidate ranges, each half of the curve, and the lower bounds in place of
// the counts.
std::vector<double> OtherSlopes(CurveSegment usable, CurveSegment fitted,
                                bool corrected) {
  std::vector<double> slopes;
  const auto add = [&](CurveSegment segment) {
    if (segment.size() < kLeastSizesToFit) return;
    if (const std::optional<LineFit> line = PowerLaw(segment, corrected)) {
      slopes.push_back(line->slope);
    }
  };
  for (const Candidate& candidate : Candidates(usable, corrected)) {
    slopes.push_back(candidate.slope);
  }
  add(Portion(usable, 0, 0.5));
  add(Portion(usable, 0.5, 1));

  Curve bounds(fitted.begin(), fitted.end());
  for (CurvePoint& point : bounds) {
    if (point.lower_bound) point.boxes = *point.lower_bound;
  }
  add(bounds);
  return slopes;
}

// A box's size is defined only to within one edge, which matters less as boxes
// grow. This is the line that results when every size is one step larger.
std::optional<LineFit> ShiftedPowerLaw(CurveSegment fitted, bool corrected) {
  Curve shifted(fitted.begin(), fitted.end());
  for (CurvePoint& point : shifted) {
    point.corrected_size = point.FittedSize(corrected) + point.Step();
  }
  return PowerLaw(shifted, /*corrected=*/true);
}

// Gives none if the sizes are so close that adding one makes them equal.
std::optional<Estimate> EstimateOf(const LineFit& line, CurveSegment usable,
                                   CurveSegment fitted, bool corrected) {
  const std::optional<LineFit> shifted = ShiftedPowerLaw(fitted, corrected);
  if (!shifted) return std::nullopt;
  double choice = 0;
  for (const double slope : OtherSlopes(usable, fitted, corrected)) {
    choice = std::max(choice, std::abs(slope - line.slope));
  }
  // Two sizes leave no residual.
  const double residuals =
      StudentFactor95(std::max(static_cast<int>(fitted.size()) - 2, 1)) *
      line.standard_error;
  const double margin =
      std::hypot(choice, residuals, shifted->slope - line.slope);
  const double dimension = std::max(0.0, -line.slope);
  return Estimate{dimension, std::max(0.0, dimension - margin),
                  dimension + margin};
}

Judgement JudgeCurve(const Curve& curve) {
  const CurveSegment usable = UsableSegment(curve);
  if (usable.size() >= kLeastSizesToFit) return Judge(usable);
  return {Ground::kTooFewScales,
          absl::StrFormat("there are too few box sizes to tell: it takes %d, "
                          "from size %s up, that leave at least %d boxes, and "
                          "this network has %d",
                          kLeastSizesToFit, SizeText(LeastUsableSize(curve)),
                          kLeastUsableBoxes, usable.size())};
}

Judgement JudgeRange(const Curve& curve, CurveSegment chosen,
                     const SizeRange& range) {
  if (chosen.size() < kLeastSizesToFit) {
    return {Ground::kTooFewScales,
            absl::StrFormat("there are too few box sizes to tell: it takes %d, "
                            "and the range from %s has %d",
                            kLeastSizesToFit, range.Text(), chosen.size())};
  }
  Judgement judgement = Judge(chosen);
  if (VerdictOn(judgement.ground) != Verdict::kUndecided) return judgement;
  Judgement whole = JudgeCurve(curve);
  return VerdictOn(whole.ground) != Verdict::kUndecided ? whole : judgement;
}

// Every size of a range in hops, or only its two ends if it has more than 50.
std::vector<double> HopSizesIn(const SizeRange& range, Method method,
                               int diameter) {
  constexpr size_t kMostChosenSizes = 50;
  std::vector<int> chosen = AllBoxSizes(method, diameter);
  std::erase_if(chosen, [&](int size) { return !range.Contains(size); });
  if (chosen.size() > kMostChosenSizes)
    chosen = {chosen.front(), chosen.back()};
  return {chosen.begin(), chosen.end()};
}

}  // namespace

std::string SizeRange::Text() const {
  // Six digits are enough for a decimal in a sentence.
  return IsWhole(from) && IsWhole(to)
             ? absl::StrCat(SizeText(from), " to ", SizeText(to))
             : absl::StrCat(from, " to ", to);
}

absl::string_view VerdictName(Verdict verdict) {
  switch (verdict) {
    case Verdict::kFractal:
      return "fractal";
    case Verdict::kNotFractal:
      return "not-fractal";
    case Verdict::kUndecided:
      break;
  }
  return "undecided";
}

absl::string_view GroundName(Ground ground) {
  constexpr absl::string_view kNames[] = {
      "power-law",   "exponential",    "too-few-scales", "still-bending",
      "two-regimes", "uneven-lengths", "below-one"};
  return kNames[static_cast<int>(ground)];
}

Verdict VerdictOn(Ground ground) {
  if (ground == Ground::kPowerLaw) return Verdict::kFractal;
  return ground == Ground::kExponential ? Verdict::kNotFractal
                                        : Verdict::kUndecided;
}

std::vector<double> SizesToMeasure(Method method, const Extent& extent,
                                   const std::optional<SizeRange>& range,
                                   const MethodParameters& parameters) {
  const Spacing spacing = SpacingOf(IsQuick(method, parameters));
  // No rule fits the sizes below a step, and they take the longest.
  std::vector<double> sizes =
      extent.scale && TraitsOf(method).nearly_linear
          ? SizesInLengths(
                *extent.scale, extent.diameter,
                std::min(extent.scale->step, range ? range->from : HUGE_VAL),
                spacing)
          : SpacedSizes(method, extent, spacing);
  std::vector<double> chosen;
  if (range && extent.scale) {
    chosen = {range->from, range->to};
    std::erase_if(chosen, [&](double size) { return size > sizes.back(); });
  } else if (range) {
    chosen = HopSizesIn(*range, method, WholeSize(extent.diameter));
  }
  sizes.insert(sizes.end(), chosen.begin(), chosen.end());
  std::sort(sizes.begin(), sizes.end());
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

DimensionFit FitDimension(const Curve& curve, const FitOptions& options) {
  DimensionFit fit;
  if (std::optional<std::string> fault = FindFault(curve, options.corrected)) {
    fit.reason = *std::move(fault);
    return fit;
  }
  const std::optional<SizeRange>& range = options.range;
  const CurveSegment usable =
      range ? Between(curve, range->from, range->to) : UsableSegment(curve);
  Judgement judgement =
      range ? JudgeRange(curve, usable, *range) : JudgeCurve(curve);
  fit.ground = judgement.ground;
  fit.verdict = VerdictOn(fit.ground);
  fit.reason = std::move(judgement.reason);

  const CurveSegment fitted = fit.verdict == Verdict::kFractal && !range
                                  ? ChooseRange(usable, options.corrected)
                                  : usable;
  fit.power_law = PowerLaw(fitted, options.corrected);
  fit.exponential = Exponential(fitted, options.corrected);
  if (fit.power_law) {
    fit.range = SizeRange{fitted.front().box_size, fitted.back().box_size};
  }
  if (fit.verdict != Verdict::kFractal) return fit;
  if (fit.power_law) {
    fit.estimate =
        EstimateOf(*fit.power_law, usable, fitted, options.corrected);
  }
  if (!fit.estimate) {
    fit.verdict = Verdict::kUndecided;
    fit.ground = Ground::kTooFewScales;
    fit.reason = "the corrected size is the same over the whole range";
  }
  return fit;
}

std::optional<Slope> SlopeOf(const Curve& curve, const FitOptions& options,
                             const DimensionFit& fit) {
  if (FindFault(curve, options.corrected)) return std::nullopt;
  const CurveSegment fitted =
      fit.range ? Between(curve, fit.range->from, fit.range->to) : curve;
  const std::optional<LineFit> line = PowerLaw(fitted, options.corrected);
  if (!line) return std::nullopt;
  Slope slope = {0 - line->slope,
                 {fitted.front().box_size, fitted.back().box_size}};
  if (curve.size() < kLeastSizesToFit) return slope;
  // The other choices of a range lie among the usable sizes, if they are
  // enough.
  CurveSegment choices = options.range ? fitted : UsableSegment(curve);
  if (choices.size() < kLeastSizesToFit) choices = curve;
  slope.interval = EstimateOf(*line, choices, fitted, options.corrected);
  const std::optional<LineFit> rival = Exponential(fitted, options.corrected);
  if (fitted.size() >= kLeastSizesToFit && rival && rival->squared_error > 0)
    slope.fit_ratio = std::sqrt(line->squared_error / rival->squared_error);
  return slope;
}

absl::StatusOr<Dimension> MeasureBoxCounts(const Graph& graph,
                                           const DimensionOptions& options) {
  if (const size_t components = FindComponents(graph).sizes.size();
      components != 1) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "a dimension belongs to one component, and this network has %d",
        components));
  }
  BOXCOVER_RETURN_IF_ERROR(
      CheckTakesMetric(options.curve.method, graph.metric()));
  CurveOptions measuring = options.curve;
  measuring.corrected |= options.fit.corrected;
  // The diameter may take a while, so a small budget is refused before it.
  const SweepOptions& sweep = measuring.ensemble.sweep;
  BOXCOVER_RETURN_IF_ERROR(
      SweepFor(graph, {measuring.method}, measuring.ensemble).status());
  Dimension result;
  BOXCOVER_RETURN_IF_ERROR(base::Cancellable(measuring.ensemble.cancel, [&] {
    // Only the covers count as progress.
    const base::ProgressScope unheard(nullptr);
    result.extent = ExtentFor({measuring.method}, graph, sweep.memory_bytes);
    return absl::OkStatus();
  }));
  BOXCOVER_ASSIGN_OR_RETURN(
      result.curve, MeasureCurve(graph,
                                 SizesToMeasure(measuring.method, result.extent,
                                                options.fit.range,
                                                measuring.ensemble.parameters),
                                 measuring));
  return result;
}

absl::StatusOr<Dimension> MeasureDimension(const Graph& graph,
                                           const DimensionOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(Dimension result, MeasureBoxCounts(graph, options));
  result.fit = FitDimension(result.curve, options.fit);
  return result;
}

}  // namespace boxcover
