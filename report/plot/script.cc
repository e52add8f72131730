// Writes a plot's panels as calls of Matplotlib, inside the text of script.py.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "base/printable.h"
#include "report/plot/plot.h"
#include "report/plot/python_texts.h"

namespace boxcover {
namespace {

using Items = std::vector<std::string>;

constexpr size_t kLineWidth = 100;
constexpr double kMarkerSize = 3.2;  // As in the style of script.py.

std::string Number(double value) { return absl::StrFormat("%.7g", value); }

// Turns "N_{B}" into Matplotlib's markup. Its dollar signs are already escaped.
std::string WithSubscripts(absl::string_view text) {
  // Beside a subscript, Matplotlib replaces the letters that its own font
  // lacks. These are the first bytes of Latin, Greek and Cyrillic ones, and of
  // signs.
  const bool has_font = std::ranges::all_of(
      text, [](unsigned char byte) { return byte < 0xd4 || byte == 0xe2; });
  std::string marked;
  for (size_t open; (open = text.find("_{")) != text.npos;) {
    const size_t start = open + 2;
    size_t end = start;
    while (end < text.size() && absl::ascii_isalnum(text[end])) ++end;
    const bool is_subscript = open > 0 && text[open - 1] != '\\' &&
                              end > start && text.substr(end, 1) == "}";
    if (is_subscript) {
      absl::StrAppend(&marked, text.substr(0, open),
                      has_font ? "$_\\mathrm{" : "_",
                      text.substr(start, end - start), has_font ? "}$" : "");
    } else {
      absl::StrAppend(&marked, text.substr(0, end));
    }
    text.remove_prefix(end + is_subscript);
  }
  return absl::StrCat(marked, text);
}

// A string of Python that Matplotlib draws as given. All text passes through
// here, which is why none can be run.
std::string Literal(absl::string_view text) {
  const std::string marked =
      WithSubscripts(absl::StrReplaceAll(Printable(text), {{"$", "\\$"}}));
  return absl::StrCat(
      "\"", absl::StrReplaceAll(marked, {{"\\", "\\\\"}, {"\"", "\\\""}}),
      "\"");
}

// One statement, by default of a panel's function, with lines broken between
// the items.
std::string Statement(absl::string_view open, const Items& items,
                      absl::string_view close,
                      absl::string_view indent = "    ") {
  std::string text = absl::StrCat(indent, open);
  const std::string margin(text.size(), ' ');
  size_t line_start = 0;
  for (size_t i = 0; i < items.size(); ++i) {
    if (i > 0 && text.size() - line_start + items[i].size() + 3 > kLineWidth) {
      line_start = text.size() + 2;
      absl::StrAppend(&text, ",\n", margin);
    } else if (i > 0) {
      text += ", ";
    }
    text += items[i];
  }
  return absl::StrCat(text, close, "\n");
}

std::string Call(absl::string_view axes, absl::string_view method,
                 const Items& arguments) {
  return Statement(absl::StrCat(axes, ".", method, "("), arguments, ")");
}

void AddLabel(const std::string& label, Items& arguments) {
  if (label.empty()) return;
  arguments.push_back("label=" +
                      Literal(label[0] == '_' ? " " + label : label));
}

bool CanShow(const Axis& axis, double value) {
  return std::isfinite(value) && (!axis.log || value > 0);
}

// Matplotlib's short form of a marker and a line.
std::string LineFormat(SeriesStyle style, int number) {
  constexpr absl::string_view kMarkers = "os^DvphPX";
  const std::string marker(1, kMarkers[std::max(number, 0) % kMarkers.size()]);
  switch (style) {
    case SeriesStyle::kPoints:
    case SeriesStyle::kErrorBars:
      return marker;
    case SeriesStyle::kLinePoints:
      return marker + "-";
    case SeriesStyle::kDashedLine:
      return "--";
    case SeriesStyle::kLine:
    case SeriesStyle::kSteps:
      break;
  }
  return "-";
}

// `axes` is the variable of a panel's axes or of its inset's.
template <typename Part>
std::string SeriesCode(absl::string_view axes, const Part& part,
                       double marker_size) {
  std::string code;
  Items last_x;
  int position = 0;
  for (const Series& series : part.series) {
    const int number = series.color.value_or(position);
    ++position;
    Items x, y, low, high;
    for (const PlotPoint& point : series.points) {
      if (!CanShow(part.x, point.x) || !CanShow(part.y, point.y)) continue;
      x.push_back(Number(point.x));
      y.push_back(Number(point.y));
      low.push_back(Number(CanShow(part.y, point.low) ? point.low : point.y));
      high.push_back(
          Number(CanShow(part.y, point.high) ? point.high : point.y));
    }
    if (x.empty()) continue;
    if (x != last_x) code += Statement("x = [", x, "]");
    last_x = x;
    code += Statement("y = [", y, "]");
    const std::string color = number < 0
                                  ? "color=\"black\""
                                  : absl::StrCat("color=\"C", number, "\"");
    if (series.style == SeriesStyle::kErrorBars) {
      absl::StrAppend(&code, Statement("low = [", low, "]"),
                      Statement("high = [", high, "]"),
                      Call(axes, "vlines", {"x", "low", "high", color}));
    }
    Items arguments = {"x", "y", Literal(LineFormat(series.style, number)),
                       color};
    if (series.style == SeriesStyle::kSteps)
      arguments.emplace_back("drawstyle=\"steps-mid\"");
    if (series.hollow_markers) arguments.emplace_back("fillstyle=\"none\"");
    // A hollow marker is larger, so that a filled one shows inside it.
    const double size = marker_size * (series.hollow_markers ? 1.7 : 1) *
                        (series.faint ? 0.75 : 1);
    if (series.faint)
      arguments.insert(arguments.end(), {"linewidth=0.6", "alpha=0.6"});
    if (size != kMarkerSize) arguments.push_back("markersize=" + Number(size));
    AddLabel(series.label, arguments);
    code += Call(axes, "plot", arguments);
  }
  return code;
}

// `name` is "x" or "y".
std::string AxisCode(absl::string_view axes, const std::string& name,
                     const Axis& axis) {
  Items settings;
  if (!axis.label.empty())
    settings.push_back(name + "label=" + Literal(axis.label));
  if (axis.log) settings.push_back(name + "scale=\"log\"");
  const auto limit = [&](const std::optional<double>& value) {
    return value && CanShow(axis, *value) ? Number(*value) : "None";
  };
  if (axis.min || axis.max)
    settings.push_back(absl::StrCat(name, "lim=(", limit(axis.min), ", ",
                                    limit(axis.max), ")"));
  std::string code = settings.empty() ? "" : Call(axes, "set", settings);
  if (axis.ticks.empty())
    return axis.log ? absl::StrCat(code, "    plain_numbers(", axes, ".", name,
                                   "axis)\n")
                    : code;

  Items ticks;
  size_t longest = 0;
  for (const auto& [position, label] : axis.ticks) {
    ticks.push_back(absl::StrCat(Number(position), ": ", Literal(label)));
    longest = std::max(longest, label.size());
  }
  Items arguments = {"list(ticks)", "list(ticks.values())"};
  constexpr size_t kLongestUpright = 6;
  if (name == "x" && longest > kLongestUpright)
    arguments.insert(arguments.end(), {"rotation=40", "ha=\"right\"",
                                       "rotation_mode=\"anchor\""});
  return absl::StrCat(code, Statement("ticks = {", ticks, "}"),
                      Call(axes, "set_" + name + "ticks", arguments));
}

std::string InsetCode(const Inset& inset) {
  return absl::StrCat(Statement("inset = ax.inset_axes((",
                                {Number(inset.left), Number(inset.bottom),
                                 Number(inset.right - inset.left),
                                 Number(inset.top - inset.bottom)},
                                "))"),
                      SeriesCode("inset", inset, 1.6),
                      AxisCode("inset", "x", inset.x),
                      AxisCode("inset", "y", inset.y),
                      "    inset.tick_params(labelsize=6, length=2, pad=1)\n"
                      "    for axis in inset.xaxis, inset.yaxis:\n"
                      "        axis.label.set_size(6)\n"
                      "        axis.labelpad = 1\n");
}

std::string PanelCode(const Panel& panel) {
  std::string code = Call("ax", "set_title", {Literal(panel.title)}) +
                     SeriesCode("ax", panel, kMarkerSize);
  if (const std::optional<ShadedRange>& shaded = panel.shaded;
      shaded && CanShow(panel.x, shaded->from) &&
      CanShow(panel.x, shaded->to)) {
    Items arguments = {Number(shaded->from), Number(shaded->to),
                       "color=\"0.9\"", "zorder=0"};
    AddLabel(shaded->label, arguments);
    code += Call("ax", "axvspan", arguments);
  }
  for (const auto& [x, y, text] : panel.labels) {
    if (!CanShow(panel.x, x) || !CanShow(panel.y, y)) continue;
    code +=
        Call("ax", "annotate",
             {Literal(text), absl::StrCat("(", Number(x), ", ", Number(y), ")"),
              "(0, 0)", "textcoords=\"offset points\"", "size=7"});
  }
  absl::StrAppend(&code, AxisCode("ax", "x", panel.x),
                  AxisCode("ax", "y", panel.y));
  return panel.inset ? code + InsetCode(*panel.inset) : code;
}

// The panels of each row. Those of a shorter row are wider, so no place stays
// empty.
Items RowLengths(int panels, std::optional<int> on_a_page, double width) {
  constexpr double kNarrowestPanel = 40;
  const int wanted = on_a_page.value_or(panels == 4 ? 2 : std::min(panels, 3));
  int columns = std::clamp<int>(std::lround(wanted * width / kPageWidth), 1,
                                std::max(wanted, 1));
  // The panels of a row that was asked for belong together.
  const int step = on_a_page ? columns : 1, most_rows = on_a_page ? 5 : 4;
  while (panels > most_rows * columns &&
         width >= kNarrowestPanel * (columns + step))
    columns += step;
  const int rows = (panels + columns - 1) / columns;
  Items lengths(rows);
  for (int row = 0; row < rows; ++row)
    lengths[row] = absl::StrCat(panels / rows + (row < panels % rows));
  return lengths;
}

}  // namespace

std::string PlotScript(const Plot& plot) {
  const std::vector<Panel> panels =
      plot.panels.empty() ? std::vector<Panel>(1) : plot.panels;
  const absl::string_view frame = PlotPythonTexts().at("script.py");
  std::string script(frame.substr(0, frame.find("# PlotScript")));
  Items names;
  for (const Panel& panel : panels) {
    names.push_back(absl::StrCat("panel_", names.size() + 1));
    absl::StrAppend(&script, "def ", names.back(), "(ax: Axes) -> None:\n",
                    PanelCode(panel), "\n\n");
  }
  const double width =
      plot.width.value_or(panels.size() == 1 ? kColumnWidth : kPageWidth);
  const Items rows =
      RowLengths(static_cast<int>(panels.size()), plot.columns, width);
  absl::StrAppend(&script, Statement("PANELS = [", names, "]", ""),
                  Statement("ROWS = [", rows, "]", ""),
                  "WIDTH, ASPECT = ", Number(width), ", ", Number(plot.aspect),
                  frame.substr(frame.find("  # The figure's width")));
  return script;
}

}  // namespace boxcover
