// A plot as plain data, its Python script, and the picture that Matplotlib
// draws by running that script.
//
//   Panel panel{.x = {"box size ℓ_{B}", true}, .y = {"boxes N_{B}", true}};
//   panel.series.push_back({.label = "greedy", .points = {{1, 62}, {2, 31}}});
//   absl::StatusOr<std::string> svg = PlotFile({{panel}}, "boxes.svg");
//
// Any text is safe here: it is drawn as given, and never run or read as markup.
// It is laid out for print: the panels are lettered and fill their rows, long
// names are wrapped, and legends go below, where they hide no data.

#ifndef BOXCOVER_REPORT_PLOT_PLOT_H_
#define BOXCOVER_REPORT_PLOT_PLOT_H_

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"

namespace boxcover {

// A point that its axes cannot show, such as 0 on a log axis, is left out.
struct PlotPoint {
  double x = 0;
  double y = 0;
  // The ends of the bar or band, for the styles that have one.
  double low = 0;
  double high = 0;
};

enum class SeriesStyle {
  kPoints,
  kLine,
  kDashedLine,
  kLinePoints,
  kSteps,      // A histogram's outline, with each step centred on its point.
  kErrorBars,  // Points, each with a bar from `low` to `high`.
};

// Okabe and Ito's colours, which the colour-blind can tell apart, are numbered
// from 0 and repeat. Each number also has a marker of its own.
inline constexpr int kBlack = -1;
inline constexpr int kPlotColors = 9;

struct Series {
  // A series with no label stays out of the legend.
  std::string label = {};
  SeriesStyle style = SeriesStyle::kPoints;
  // By default, the series' position among those of its panel.
  std::optional<int> color = {};
  std::vector<PlotPoint> points = {};
  bool hollow_markers = false;
  // It is one of many, and is drawn thin and pale.
  bool faint = false;
};

struct AxisTick {
  double position = 0;
  std::string label = {};
};

struct Axis {
  // The one piece of markup: "N_{B}" has the subscript B.
  std::string label = {};
  bool log = false;
  // By default, a little beyond the data.
  std::optional<double> min = {};
  std::optional<double> max = {};
  // An axis of categories has these in place of numbers.
  std::vector<AxisTick> ticks = {};
};

// A range of x with a grey background.
struct ShadedRange {
  double from = 0;
  double to = 0;
  std::string label = {};
};

// Small axes inside a panel. They have no legend.
struct Inset {
  Axis x = {};
  Axis y = {};
  std::vector<Series> series = {};
  // The edges are fractions of the panel's axes. The inset's labels lie outside
  // them.
  double left = 0.62;
  double bottom = 0.62;
  double right = 0.97;
  double top = 0.96;
};

// A name beside a point, on the side where it crosses the least.
struct PointLabel {
  double x = 0;
  double y = 0;
  std::string text = {};
};

struct Panel {
  std::string title = {};
  Axis x = {};
  Axis y = {};
  std::vector<Series> series = {};
  std::optional<ShadedRange> shaded = {};
  std::optional<Inset> inset = {};
  std::vector<PointLabel> labels = {};
};

// A column and the whole text of a journal's page, in millimetres.
inline constexpr double kColumnWidth = 86;
inline constexpr double kPageWidth = 178;

// No more can be read on one page.
inline constexpr size_t kMostPanels = 12;

struct Plot {
  std::vector<Panel> panels = {};
  // The panels in a row as wide as a page. By default their number decides.
  std::optional<int> columns = {};
  // The height of a panel's axes over their width.
  double aspect = 0.72;
  // By default one panel takes a column, and several a page.
  std::optional<double> width = {};
};

// A script that holds its own data and needs only Matplotlib. When it is run as
// NAME.py, it writes NAME.svg.
std::string PlotScript(const Plot& plot);

// Gives a picture of each plot, as "svg", "pdf" or "png". It gets them all at
// once, since Matplotlib is slow to start.
using PlotRenderer = std::function<absl::StatusOr<std::vector<std::string>>(
    absl::Span<const Plot> plots, const std::string& format)>;

// Draws in one process of $BOXCOVER_PYTHON, or else of the Python beside the
// build's libraries. Without that or its Matplotlib, the error is NOT_FOUND and
// says what to install.
absl::StatusOr<std::vector<std::string>> RenderPlots(
    absl::Span<const Plot> plots, const std::string& format);

// The extension of a plot's file says what it holds: a picture or the script.
absl::Status CheckPlotExtension(const std::string& path);
absl::StatusOr<std::string> PlotFile(const Plot& plot, const std::string& path,
                                     const PlotRenderer& render = RenderPlots);

}  // namespace boxcover

#endif  // BOXCOVER_REPORT_PLOT_PLOT_H_
