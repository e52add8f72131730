// Has the Python package draw plots with Matplotlib, where there is no gnuplot.

#ifndef BOXCOVER_REPORT_PLOT_MATPLOTLIB_H_
#define BOXCOVER_REPORT_PLOT_MATPLOTLIB_H_

#include <functional>
#include <string>

#include "absl/status/statusor.h"
#include "report/plot/plot.h"

namespace boxcover {

// A plot as JSON, with its colours, limits and ticks chosen, and without the
// points that its axes cannot show. python/boxcover/_plot_data.py has its form.
std::string PlotJson(const Plot& plot);

// Takes {"format": "svg", "plots": [...]}. Gives each picture after a line with
// its number of bytes.
using DrawPictures =
    std::function<absl::StatusOr<std::string>(const std::string& json)>;

PlotRenderer MatplotlibRenderer(DrawPictures draw);

// Draws in one process of the interpreter `python`, which has the package.
DrawPictures DrawInProcessOf(const std::string& python);

}  // namespace boxcover

#endif  // BOXCOVER_REPORT_PLOT_MATPLOTLIB_H_
