// The spectrum of one network, and what it was fitted to.

#ifndef BOXCOVER_ANALYSIS_SPECTRUM_FINDINGS_H_
#define BOXCOVER_ANALYSIS_SPECTRUM_FINDINGS_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "analysis/dimension.h"
#include "analysis/spectrum/spectrum.h"

namespace boxcover {

struct SpectrumFindings {
  // That of the spectrum if the network is fractal, and else the dimension's.
  absl::string_view VerdictName() const {
    if (verdict != Verdict::kFractal) return boxcover::VerdictName(verdict);
    return spectrum ? FractalityName(spectrum->fractality)
                    : boxcover::VerdictName(Verdict::kUndecided);
  }

  // "sandbox", or the method that made the boxes.
  std::string method;
  std::vector<double> q;
  // Whether the network is fractal.
  Verdict verdict = Verdict::kUndecided;
  // There are none if there are too few sizes.
  std::optional<Spectrum> spectrum = {};
  std::optional<SizeRange> range = {};
  // What was fitted. Their sizes count steps of this length.
  std::vector<MassesAtSize> masses = {};
  double step = 1;
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SPECTRUM_FINDINGS_H_
