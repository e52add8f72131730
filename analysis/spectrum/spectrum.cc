#include "analysis/spectrum/spectrum.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "analysis/scale_range.h"
#include "base/cancellable_for.h"

namespace boxcover {
namespace {

using analysis::MarginOf;
using analysis::ScaleRange;
using analysis::WithMargin;

// The verdict rests on D at this q and at minus it.
constexpr double kFarQ = 10;

ScaleRange RangeOf(absl::Span<const MassesAtSize> masses) {
  std::vector<double> sizes;
  for (const MassesAtSize& at_size : masses) sizes.push_back(at_size.size);
  return ScaleRange(sizes);
}

// The share by which D(q) exceeds D(0).
struct Excess {
  // A true excess holds at all sizes. Noise fades at the large ones, and a
  // boundary appears only there.
  double Lasting() const {
    const auto [least, most] = std::minmax({whole, lower, upper});
    return std::clamp(0.0, least, most);
  }

  // Over the range of sizes, and over each half of it.
  double whole = 0;
  double lower = 0;
  double upper = 0;
};

// A mass at size 3 is a degree, of which hubs have not yet taken over the
// moments.
ScaleRange HubRangeOf(absl::Span<const MassesAtSize> masses) {
  constexpr double kWeightOfDegrees = 0.03;
  ScaleRange range = RangeOf(masses);
  if (masses.front().size < 4) range.Discount(0, kWeightOfDegrees);
  return range;
}

class SpectrumFitter {
 public:
  SpectrumFitter(absl::Span<const MassesAtSize> masses,
                 const Estimate& dimension, const SpectrumOptions& options)
      : masses_(masses),
        range_(RangeOf(masses)),
        hub_range_(HubRangeOf(masses)),
        dimension_(dimension),
        options_(options) {}

  bool MassesGrow() { return range_.Fit(LogMeans(0), LogMeans(0)).has_value(); }

  // It comes before any point, since a bifractal's points use its branches.
  Spectrum Judge() {
    constexpr double kLeastLasting = 0.1, kLeastWithHubs = 0.05;
    if (ExcessAt(-kFarQ).Lasting() > kLeastLasting)
      return {.fractality = Fractality::kMultifractal};
    // The dense spots of a random fractal can bend one part of the range, so it
    // takes more to show a second dimension that no hubs explain.
    const Excess high = ExcessAt(kFarQ);
    if (options_.gamma ? -high.whole < kLeastWithHubs
                       : -high.Lasting() < kLeastLasting)
      return {};
    // Boxes grow in steps, which would decide their offset.
    hub_sizes_ = OffsetSizes(options_.of_boxes ? 0 : FitHubOffset());
    const double hubs = AtHubs(kFarQ).dimension * (kFarQ - 1) / kFarQ;
    // The hubs' own fit must bear the fall out.
    if (hubs * kFarQ / (kFarQ - 1) >= dimension_.dimension) return {};
    if (hubs <= 0) return {.fractality = Fractality::kMultifractal};
    branches_ = {dimension_.dimension, hubs};
    return {.fractality = Fractality::kBifractal, .branches = branches_};
  }

  SpectrumPoint At(double q) {
    const auto tau = [&](double at) { return (at - 1) * Falling(at); };
    SpectrumPoint point = {q, tau(q), WithInterval(q)};
    constexpr double kStep = 0.05;
    const double derivative = (tau(q + kStep) - tau(q - kStep)) / (2 * kStep);
    // The set of the nodes with one local dimension is part of the network.
    point.f = std::clamp(q * derivative - point.tau, 0.0, dimension_.dimension);
    point.alpha = std::abs(q) < kStep ? derivative : (point.f + point.tau) / q;
    point.slope = range_.Fit(range_.log_scales(), LogMeans(q))->slope;
    return point;
  }

 private:
  const std::vector<double>& LogMeans(double q) {
    std::vector<double>& means = log_means_[q];
    if (!means.empty()) return means;
    means.resize(masses_.size());
    base::StopIfCancelled();
    base::CancellableFor(
        means.size(), [&](size_t i) { means[i] = masses_[i].LogMeanMass(q); });
    return means;
  }

  // A finite size bends every moment much as it bends that of q = 0, so one is
  // fitted against the other.
  Excess ExcessAt(double q) {
    // The lightest boxes are what is left over, and say nothing of the network.
    if (q < 0 && options_.of_boxes) return {};
    const LineFit whole = *range_.Fit(LogMeans(0), LogMeans(q));
    const auto over = [&](double from, double to) {
      return range_.Fit(LogMeans(0), LogMeans(q), from, to)
                 .value_or(whole)
                 .slope -
             1;
    };
    return {whole.slope - 1, over(0, 0.5), over(0.5, 1)};
  }

  Estimate InBulk(double q) {
    const Excess excess = ExcessAt(q);
    const double lasting = excess.Lasting();
    return WithMargin(
        (1 + lasting) * dimension_.dimension,
        std::hypot(std::max(1.0, 1 + lasting) * MarginOf(dimension_),
                   dimension_.dimension * (excess.whole - lasting) / 2));
  }

  std::vector<double> OffsetSizes(double offset) const {
    std::vector<double> log_sizes;
    for (const MassesAtSize& at_size : masses_)
      log_sizes.push_back(std::log(at_size.size + offset));
    return log_sizes;
  }

  // A ball around a hub is bent by no boundary, and has an offset of its own.
  // The weak prior only keeps a few sizes from choosing a wild one.
  double FitHubOffset() {
    constexpr double kPriorWeight = 1e-4, kPrecision = 0.02, kMostOffset = 12;
    const double least_offset = std::max(-4.0, 1 - masses_.front().size);
    double least_error = HUGE_VAL, best = 0;
    for (int i = 0; least_offset + i * kPrecision < kMostOffset; ++i) {
      const double offset = least_offset + i * kPrecision;
      const double error =
          hub_range_.Fit(OffsetSizes(offset), LogMeans(kFarQ))->squared_error +
          kPriorWeight * offset * offset;
      if (error >= least_error) continue;
      least_error = error;
      best = offset;
    }
    return best;
  }

  // The floor of the margin is for the errors that no curve shows. A network
  // with too few scales for a sure dimension has too few for this.
  Estimate AtHubs(double q) {
    constexpr double kLeastRelativeMargin = 0.06;
    const double floor = std::max(MarginOf(dimension_) / dimension_.dimension,
                                  kLeastRelativeMargin);
    const Estimate slope = *hub_range_.Slope(hub_sizes_, LogMeans(q));
    // Hubs that take some generations to grow make the slope high, but the
    // degrees show their limit.
    const double by_degrees = options_.gamma && *options_.gamma > 2
                                  ? dimension_.dimension *
                                        (*options_.gamma - 2) /
                                        (*options_.gamma - 1) * q / (q - 1)
                                  : slope.dimension;
    return WithMargin(slope.dimension,
                      std::hypot(MarginOf(slope), floor * slope.dimension,
                                 by_degrees - slope.dimension));
  }

  // Around the corner, it passes from the one fit to the other.
  Estimate Fitted(double q) {
    const Estimate bulk = InBulk(q);
    if (!branches_) return bulk;
    const double corner = branches_->Corner();
    const double reach = std::min({1.0, corner - 1, kFarQ - corner});
    const double share = std::clamp((q - corner + reach) / 2 / reach, 0.0, 1.0);
    if (share == 0) return bulk;
    const Estimate hubs = AtHubs(q);
    return WithMargin(std::lerp(bulk.dimension, hubs.dimension, share),
                      std::lerp(MarginOf(bulk), MarginOf(hubs), share));
  }

  // No D(q) rises with q, so a fit that does shows a boundary or leftover
  // boxes. It is held to the values at fixed q on the way from 0.
  double Falling(double q) {
    const double sign = q < 0 ? -1 : 1;
    const auto lowered = [&](double at) {
      return sign * Fitted(sign * at).dimension;
    };
    double before = sign * dimension_.dimension, next = 0.5;
    while (next < std::abs(q)) {
      before = std::min(before, lowered(next));
      next += next < kFarQ ? 0.5 : next;
    }
    return sign * std::clamp(lowered(std::abs(q)),
                             std::min(before, lowered(next)), before);
  }

  // Every method rounds the corner, so the interval takes in the sharp one.
  Estimate WithInterval(double q) {
    if (q == 0) return dimension_;
    const double value = Falling(q), margin = MarginOf(Fitted(q));
    const double sharp = branches_ ? branches_->DimensionAt(q) : value;
    return {value, std::max(std::min(value, sharp) - margin, 0.0),
            std::max(value, sharp) + margin};
  }

  absl::Span<const MassesAtSize> masses_;
  ScaleRange range_;
  ScaleRange hub_range_;
  Estimate dimension_;
  SpectrumOptions options_;
  std::map<double, std::vector<double>> log_means_;
  // The logarithms of the sizes with the hubs' offset.
  std::vector<double> hub_sizes_;
  std::optional<Branches> branches_;
};

}  // namespace

absl::string_view FractalityName(Fractality fractality) {
  switch (fractality) {
    case Fractality::kMonofractal:
      return "monofractal";
    case Fractality::kBifractal:
      return "bifractal";
    case Fractality::kMultifractal:
      break;
  }
  return "multifractal";
}

std::optional<Spectrum> FitSpectrum(absl::Span<const MassesAtSize> masses,
                                    const Estimate& dimension,
                                    absl::Span<const double> q,
                                    const SpectrumOptions& options) {
  if (masses.size() < kLeastSpectrumSizes || !(dimension.dimension > 0))
    return std::nullopt;
  SpectrumFitter fitter(masses, dimension, options);
  if (!fitter.MassesGrow()) return std::nullopt;
  Spectrum spectrum = fitter.Judge();
  for (const double each : q) spectrum.points.push_back(fitter.At(each));
  return spectrum;
}

}  // namespace boxcover
