// The colours and markers of a plot, which every renderer shares.

#ifndef BOXCOVER_REPORT_PLOT_SERIES_LOOK_H_
#define BOXCOVER_REPORT_PLOT_SERIES_LOOK_H_

#include <algorithm>
#include <cstddef>
#include <iterator>

#include "report/plot/plot.h"

namespace boxcover::report {

inline constexpr char kShade[] = "#E6E6E6";

// A circle, a square, a triangle, a diamond, a triangle on its tip and a
// pentagon, in that order.
inline constexpr size_t kMarkerShapes = 6;

// The most labelled ticks on an axis of a panel, and on one of an inset.
inline constexpr int kPanelLabels = 8;
inline constexpr int kInsetLabels = 4;

struct SeriesLook {
  const char* color;
  size_t marker;
};

// `position` is the series' among those of its panel.
inline SeriesLook LookOf(const Series& series, int position) {
  static constexpr const char* kColors[] = {"#0072B2", "#D55E00", "#009E73",
                                            "#CC79A7", "#E69F00", "#56B4E9",
                                            "#000000", "#999999", "#882255"};
  const int number = series.color.value_or(position);
  const size_t index = std::max(number, 0);
  return {number < 0 ? "#000000" : kColors[index % std::size(kColors)],
          index % kMarkerShapes};
}

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_PLOT_SERIES_LOOK_H_
