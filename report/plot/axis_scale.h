// Where an axis starts and ends, and where its ticks go. gnuplot's own choice
// fails on one point or none, and leaves a short log axis without numbers.

#ifndef BOXCOVER_REPORT_PLOT_AXIS_SCALE_H_
#define BOXCOVER_REPORT_PLOT_AXIS_SCALE_H_

#include <vector>

#include "absl/types/span.h"
#include "report/plot/plot.h"

namespace boxcover::report {

struct AxisScale {
  double min = 0;
  double max = 1;
  // One with no label is a minor tick.
  std::vector<AxisTick> ticks;
};

bool CanShow(const Axis& axis, double value);

// Holds `values`, with no more than about `most_labels` labelled ticks.
AxisScale ScaleAxis(const Axis& axis, absl::Span<const double> values,
                    int most_labels);

struct ShownAxes {
  AxisScale x;
  AxisScale y;
  // For each series, the points that the axes can show. An end of a bar that
  // they cannot show, or that its style lacks, is at the point itself.
  std::vector<std::vector<PlotPoint>> points;
};

ShownAxes ShowAxes(const Axis& x, const Axis& y, absl::Span<const Series> all,
                   int most_labels);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_PLOT_AXIS_SCALE_H_
