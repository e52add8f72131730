// Lays a plot out in pixels and writes it in gnuplot's language.

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "io/table_text.h"
#include "report/plot/axis_scale.h"
#include "report/plot/gnuplot_text.h"
#include "report/plot/plot.h"
#include "report/plot/series_look.h"

namespace boxcover {
namespace {

using report::AxisScale;
using report::CanShow;
using report::GnuplotLabel;
using report::GnuplotString;
using report::kShade;

// These lengths are in pixels.
constexpr int kLeftMargin = 84;
constexpr int kRightMargin = 20;
constexpr int kTopMargin = 36;
constexpr int kBottomMargin = 58;
constexpr int kLegendRow = 20;
constexpr int kLegendSample = 62;
constexpr double kCharacterWidth = 8.4;

// These are gnuplot's filled markers. One less gives the hollow form.
constexpr int kMarkers[report::kMarkerShapes] = {7, 5, 9, 13, 11, 15};

// Positions are measured from the picture's lower left corner.
struct Frame {
  double left, bottom, right, top;
};

std::string Style(const Series& series, int position, double marker_size) {
  const report::SeriesLook look = report::LookOf(series, position);
  const std::string color = absl::StrFormat("linecolor rgb '%s'", look.color);
  const std::string marker =
      absl::StrFormat("pointtype %d pointsize %g",
                      kMarkers[look.marker] - (series.hollow_markers ? 1 : 0),
                      marker_size * (series.hollow_markers ? 1.4 : 1));
  switch (series.style) {
    case SeriesStyle::kPoints:
      return absl::StrCat("points ", color, " ", marker);
    case SeriesStyle::kLine:
      return absl::StrCat("lines linewidth 1.6 ", color);
    case SeriesStyle::kDashedLine:
      return absl::StrCat("lines linewidth 1.6 dashtype 2 ", color);
    case SeriesStyle::kLinePoints:
      return absl::StrCat("linespoints linewidth 1.2 ", color, " ", marker);
    case SeriesStyle::kSteps:
      return absl::StrCat("histeps linewidth 1.6 ", color);
    case SeriesStyle::kErrorBars:
      return absl::StrCat("yerrorbars linewidth 1.4 ", color, " ", marker);
  }
  return "";
}

int LegendColumns(const Panel& panel, int width) {
  int longest = panel.shaded ? CountCharacters(panel.shaded->label) : 0;
  for (const Series& series : panel.series) {
    longest = std::max(longest, CountCharacters(series.label));
  }
  return std::max(
      1, static_cast<int>((width - 2 * kRightMargin) /
                          (longest * kCharacterWidth + kLegendSample)));
}

int LegendRows(const Panel& panel, int width) {
  int entries = panel.shaded && !panel.shaded->label.empty() ? 1 : 0;
  for (const Series& series : panel.series) entries += !series.label.empty();
  const int columns = LegendColumns(panel, width);
  return (entries + columns - 1) / columns;
}

// Named categories on the x axis are slanted, and need room below.
int SlantedTickRoom(const Panel& panel) {
  int longest = 0;
  for (const AxisTick& tick : panel.x.ticks) {
    longest = std::max(longest, CountCharacters(tick.label));
  }
  return longest > 4 ? static_cast<int>(longest * kCharacterWidth * 0.5) : 0;
}

int LeftMargin(const Panel& panel) {
  int margin = kLeftMargin;
  for (const AxisTick& tick : panel.y.ticks) {
    margin = std::max(margin, static_cast<int>(CountCharacters(tick.label) *
                                               kCharacterWidth) +
                                  kRightMargin);
  }
  return margin;
}

// gnuplot leaves too much room for long numbers, and too little for short ones.
std::string YLabelOffset(const AxisScale& scale, bool small) {
  int longest = 0;
  for (const AxisTick& tick : scale.ticks) {
    longest = std::max(longest, CountCharacters(tick.label));
  }
  return absl::StrFormat("%.1f,0", (small ? 0.5 : 0.4) * longest - 1);
}

class ScriptWriter {
 public:
  ScriptWriter(int width, int height) : width_(width), height_(height) {}

  // `top` is the panel's upper edge.
  void WritePanel(const Panel& panel, const Plot& plot, int left, int top) {
    const Frame frame = {1.0 * left + LeftMargin(panel),
                         1.0 * top - plot.panel_height + kBottomMargin,
                         1.0 * left + plot.panel_width - kRightMargin,
                         1.0 * top - kTopMargin};
    Line("\nset title ", GnuplotLabel(panel.title), " offset 0,-0.6");
    const int rows = LegendRows(panel, plot.panel_width);
    Line(absl::StrFormat(
        "set key at screen %.4f,%.4f center top vertical maxrows %d Left "
        "reverse samplen 2 spacing 1.05",
        (left + plot.panel_width / 2.0) / width_,
        1.0 * (top - plot.panel_height - SlantedTickRoom(panel)) / height_,
        std::max(rows, 1)));
    std::vector<std::string> curves;
    if (panel.shaded && CanShow(panel.x, panel.shaded->from) &&
        CanShow(panel.x, panel.shaded->to)) {
      Line(absl::StrFormat(
          "set object 1 rectangle from first %g, graph 0 to first %g, graph 1 "
          "behind clip fillcolor rgb '%s' fillstyle solid noborder",
          panel.shaded->from, panel.shaded->to, kShade));
      if (!panel.shaded->label.empty()) {
        curves.push_back(absl::StrFormat(
            "keyentry with boxes fillcolor rgb '%s' fillstyle solid title %s",
            kShade, GnuplotLabel(panel.shaded->label)));
      }
    }
    Line(SlantedTickRoom(panel) > 0 ? "set xtics rotate by 45 right"
                                    : "set xtics norotate center");
    for (const auto& [x, y, text, side] : panel.labels) {
      constexpr const char* kPlaces[] = {
          "left offset 0.7,0", "right offset -0.7,0", "center offset 0,0.7",
          "center offset 0,-0.7"};
      Line(
          "set label ", GnuplotLabel(text),
          absl::StrFormat(" at first %.7g,%.7g %s front", x, y, kPlaces[side]));
    }
    WriteAxes(panel.x, panel.y, panel.series, frame, false, curves);
    if (!panel.labels.empty()) Line("unset label");
    if (panel.inset) WriteInset(*panel.inset, frame);
  }

  const std::string& script() const { return script_; }

 private:
  template <typename... Pieces>
  void Line(const Pieces&... pieces) {
    absl::StrAppend(&script_, pieces..., "\n");
  }

  void WriteInset(const Inset& inset, const Frame& outer) {
    const double width = outer.right - outer.left;
    const double height = outer.top - outer.bottom;
    Line("\nunset title\nunset key\nset xtics norotate center");
    WriteAxes(
        inset.x, inset.y, inset.series,
        {outer.left + inset.left * width, outer.bottom + inset.bottom * height,
         outer.left + inset.right * width, outer.bottom + inset.top * height},
        true, {});
  }

  void WriteAxis(const char* name, const Axis& axis, const AxisScale& scale,
                 bool small) {
    const char* font = small ? " font ',11'" : " font ',14'";
    const bool is_x = name[0] == 'x';
    Line("unset logscale ", name);
    Line(
        absl::StrFormat("set %srange [%.9g:%.9g]", name, scale.min, scale.max));
    if (axis.log) Line("set logscale ", name);
    Line("set ", name, "label ", GnuplotLabel(axis.label), font, " offset ",
         is_x ? (small ? "0,1.1" : "0,0.4") : YLabelOffset(scale, small));
    std::vector<std::string> ticks;
    ticks.reserve(scale.ticks.size());
    for (const AxisTick& tick : scale.ticks) {
      // A tick's label is a format, in which "%%" is a per cent sign.
      ticks.push_back(absl::StrFormat(
          "%s %.9g %d",
          GnuplotString(absl::StrReplaceAll(tick.label, {{"%", "%%"}})),
          tick.position, tick.label.empty() ? 1 : 0));
    }
    Line("set ", name, "tics (", absl::StrJoin(ticks, ", "), ") noenhanced",
         small ? " font ',10'" : " font ',13'", " offset ",
         is_x ? (small ? "0,0.4" : "0,0.1") : (small ? "0.5,0" : "0.2,0"));
  }

  void WriteAxes(const Axis& x, const Axis& y, const std::vector<Series>& all,
                 const Frame& frame, bool small,
                 std::vector<std::string> curves) {
    const report::ShownAxes shown = report::ShowAxes(
        x, y, all, small ? report::kInsetLabels : report::kPanelLabels);
    const size_t without_data = curves.size();
    for (size_t i = 0; i < all.size(); ++i) {
      const Series& series = all[i];
      std::string rows;
      for (const PlotPoint& point : shown.points[i]) {
        absl::StrAppendFormat(&rows, "%.7g %.7g", point.x, point.y);
        if (series.style == SeriesStyle::kErrorBars)
          absl::StrAppendFormat(&rows, " %.7g %.7g", point.low, point.high);
        rows += '\n';
      }
      if (rows.empty()) continue;
      const std::string block = absl::StrCat("$data", ++blocks_);
      Line(block, " << END\n", rows, "END");
      curves.push_back(absl::StrCat(
          block, " with ",
          Style(series, static_cast<int>(i), small ? 0.4 : 0.6),
          series.label.empty() ? " notitle"
                               : " title " + GnuplotLabel(series.label)));
    }
    Line(absl::StrFormat(
        "set margins at screen %.4f, at screen %.4f, at screen %.4f, at screen "
        "%.4f",
        frame.left / width_, frame.right / width_, frame.bottom / height_,
        frame.top / height_));
    WriteAxis("x", x, shown.x, small);
    WriteAxis("y", y, shown.y, small);
    // gnuplot refuses to draw axes with no curve.
    if (curves.size() == without_data) curves.push_back("NaN notitle");
    Line("plot ", absl::StrJoin(curves, ", \\\n     "), "\nunset object 1");
  }

  double width_;
  double height_;
  int blocks_ = 0;
  std::string script_;
};

std::string Terminal(ImageFormat format, int width, int height) {
  switch (format) {
    case ImageFormat::kSvg:
      return absl::StrFormat("svg size %d,%d dynamic", width, height);
    case ImageFormat::kPdf:
      return absl::StrFormat("pdfcairo size %.2fin,%.2fin fontscale 0.5",
                             width / 108.0, height / 108.0);
    case ImageFormat::kPng:
      return absl::StrFormat(
          "pngcairo size %d,%d fontscale 1.5 linewidth 2 pointscale 3",
          2 * width, 2 * height);
  }
  return "";
}

}  // namespace

std::string GnuplotScript(const Plot& plot, ImageFormat format) {
  const std::vector<Panel> panels =
      plot.panels.empty() ? std::vector<Panel>(1) : plot.panels;
  const size_t columns =
      std::min<size_t>(std::max(plot.columns, 1), panels.size());
  std::vector<int> row_heights((panels.size() + columns - 1) / columns);
  for (size_t i = 0; i < panels.size(); ++i) {
    const int below = SlantedTickRoom(panels[i]) +
                      kLegendRow * LegendRows(panels[i], plot.panel_width) + 6;
    row_heights[i / columns] =
        std::max(row_heights[i / columns], plot.panel_height + below);
  }
  const int width = plot.panel_width * static_cast<int>(columns);
  const int height = std::accumulate(row_heights.begin(), row_heights.end(), 0);

  ScriptWriter writer(width, height);
  int top = height;
  for (size_t i = 0; i < panels.size(); ++i) {
    if (i > 0 && i % columns == 0) top -= row_heights[i / columns - 1];
    writer.WritePanel(panels[i], plot,
                      plot.panel_width * static_cast<int>(i % columns), top);
  }
  return absl::StrCat(
      "# The picture goes to standard output: gnuplot THIS_FILE > PICTURE\n"
      "set encoding utf8\nset terminal ",
      Terminal(format, width, height),
      " enhanced font 'sans-serif,13' background 'white'\n"
      "set pointintervalbox 0.01\nset multiplot\n",
      writer.script(), "unset multiplot\n");
}

}  // namespace boxcover
