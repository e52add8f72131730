// The plots of a dimension, each of one panel.

#ifndef BOXCOVER_REPORT_PLOTS_H_
#define BOXCOVER_REPORT_PLOTS_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "analysis/dimension.h"
#include "report/contents.h"
#include "report/plot/plot.h"

namespace boxcover::report {

Plot OnePanel(Panel panel);

// At most so many of the numbers below `count`, with the first and the last.
std::vector<size_t> EvenlySpread(size_t count, size_t most);

// The boxes against the plain or the corrected sizes.
std::vector<PlotPoint> CurvePoints(const Curve& curve, bool corrected);

// The counts with both fitted laws, and the fitted range shaded.
Plot LogLogPlot(const FittedCurve& fitted);
Plot SemiLogPlot(const FittedCurve& fitted);

// Minus the log-log slope around each size.
Plot LocalSlopePlot(const FittedCurve& fitted);

// The ball count, with a fractal's line.
Plot BallsPlot(const Findings& findings);
Plot ResidualsPlot(const FiniteSizeFit& fit);

// The boxes of a network and of its rewired copy.
Plot ControlPlot(const Curve& own, const Curve& rewired);

// Each method's counts, and the lower bounds of `optimal`.
Plot MethodsPlot(absl::Span<const MethodCurve> methods);

// The same covers against both kinds of size.
Plot CorrectedSizesPlot(const Curve& curve);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_PLOTS_H_
