// The multifractal spectrum, from the masses of balls or of boxes.
// docs/spectrum.md gives the rule and its measured accuracy.

#ifndef BOXCOVER_ANALYSIS_SPECTRUM_SPECTRUM_H_
#define BOXCOVER_ANALYSIS_SPECTRUM_SPECTRUM_H_

#include <optional>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "analysis/dimension.h"
#include "analysis/spectrum/moments.h"

namespace boxcover {

inline constexpr size_t kLeastSpectrumSizes = 3;

// One local dimension, two, or a range of them.
enum class Fractality { kMonofractal, kBifractal, kMultifractal };

// "monofractal", "bifractal" or "multifractal".
absl::string_view FractalityName(Fractality fractality);

// A spectrum of two branches (Furuya and Yakubo, Phys. Rev. E 84, 036118,
// 2011). It has one if the two dimensions are equal.
struct Branches {
  // q0, which is infinite for one branch.
  double Corner() const { return bulk / (bulk - hubs); }
  double DimensionAt(double q) const {
    return q > Corner() ? q * hubs / (q - 1) : bulk;
  }

  // The local dimension far from hubs, and that at them.
  double bulk = 0;
  double hubs = 0;
};

struct SpectrumPoint {
  double q = 0;
  double tau = 0;
  // D(q), with its 95% interval.
  Estimate estimate;
  double alpha = 0;
  double f = 0;
  // D(q) as the plain log-log slope against the size, with no correction.
  double slope = 0;
};

struct Spectrum {
  std::vector<SpectrumPoint> points = {};
  Fractality fractality = Fractality::kMonofractal;
  // Only a bifractal has them.
  std::optional<Branches> branches = {};
};

struct SpectrumOptions {
  // The exponent of the degrees, if they follow a power law.
  std::optional<double> gamma = {};
  // Whether the masses are those of boxes, and not of balls.
  bool of_boxes = false;
};

// `masses` ascend by size, in steps. `dimension` is the network's, which is
// D(0); if the ends of its interval are NaN, so are those of every point. No
// point depends on which other q are asked for. There is no spectrum without
// kLeastSpectrumSizes, or if the masses do not grow.
std::optional<Spectrum> FitSpectrum(absl::Span<const MassesAtSize> masses,
                                    const Estimate& dimension,
                                    absl::Span<const double> q,
                                    const SpectrumOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SPECTRUM_SPECTRUM_H_
