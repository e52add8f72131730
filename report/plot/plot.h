// A plot as plain data, its gnuplot script, and the picture that gnuplot draws.
//
//   Panel panel{.x = {"box size ℓ_{B}", true}, .y = {"boxes N_{B}", true}};
//   panel.series.push_back({.label = "greedy", .points = {{1, 62}, {2, 31}}});
//   absl::StatusOr<std::string> svg = RenderPlot({{panel}}, ImageFormat::kSvg);
//
// Any text is safe here: it is drawn as given, and never run or read as markup.
// Legends go below their panels, so they never hide data.

#ifndef BOXCOVER_REPORT_PLOT_PLOT_H_
#define BOXCOVER_REPORT_PLOT_PLOT_H_

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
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

struct Series {
  // A series with no label stays out of the legend.
  std::string label = {};
  SeriesStyle style = SeriesStyle::kPoints;
  // By default, the series' position among those of its panel.
  std::optional<int> color = {};
  std::vector<PlotPoint> points = {};
  bool hollow_markers = false;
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

// A name beside a point, which must be within the axes.
struct PointLabel {
  enum Side { kRight, kLeft, kAbove, kBelow };

  double x = 0;
  double y = 0;
  std::string text = {};
  Side side = kRight;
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

struct Plot {
  std::vector<Panel> panels = {};
  // Panels fill rows of this many.
  int columns = 2;
  // The size of each panel with its labels, in pixels. Its legend adds to the
  // height.
  int panel_width = 560;
  int panel_height = 420;
};

enum class ImageFormat { kSvg, kPdf, kPng };

// The extension of `path` decides. For an unknown one, the error lists the
// choices.
absl::StatusOr<ImageFormat> ImageFormatOf(absl::string_view path);

// A script that holds its own data, and writes the picture to standard output.
std::string GnuplotScript(const Plot& plot,
                          ImageFormat format = ImageFormat::kSvg);

// The bytes of the picture. Runs gnuplot, with no shell and no start-up file.
absl::StatusOr<std::string> RenderPlot(const Plot& plot, ImageFormat format);

// Gives a picture of each plot. It gets them all at once, since Matplotlib is
// slow to start.
using PlotRenderer = std::function<absl::StatusOr<std::vector<std::string>>(
    absl::Span<const Plot> plots, ImageFormat format)>;

absl::StatusOr<std::vector<std::string>> RenderWithGnuplot(
    absl::Span<const Plot> plots, ImageFormat format);

}  // namespace boxcover

#endif  // BOXCOVER_REPORT_PLOT_PLOT_H_
