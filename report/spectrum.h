// A spectrum in words, tables and plots.

#ifndef BOXCOVER_REPORT_SPECTRUM_H_
#define BOXCOVER_REPORT_SPECTRUM_H_

#include <optional>
#include <string>
#include <vector>

#include "analysis/dimension.h"
#include "analysis/spectrum/spectrum.h"
#include "io/table.h"
#include "report/section.h"

namespace boxcover::report {

struct SpectrumFindings {
  // That of the spectrum if the network is fractal, and else the dimension's.
  absl::string_view VerdictName() const;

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

std::string SpectrumSentences(const SpectrumFindings& findings);

// A row for each q.
Table SpectrumTable(const SpectrumFindings& findings);

// D(q) with its interval, in ascending order of q.
Series DimensionSeries(const Spectrum& spectrum);

// D(q) of two sharp branches, over the q of `measured`.
Series BranchSeries(const Branches& branches, const Series& measured);

Section SpectrumSection(const SpectrumFindings& findings);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_SPECTRUM_H_
