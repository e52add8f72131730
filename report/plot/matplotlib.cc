#include "report/plot/matplotlib.h"

#include <nlohmann/json.hpp>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/process.h"
#include "base/status_macros.h"
#include "report/plot/axis_scale.h"
#include "report/plot/series_look.h"

namespace boxcover {
namespace {

using Json = nlohmann::json;

const char* StyleName(SeriesStyle style) {
  switch (style) {
    case SeriesStyle::kPoints:
      return "points";
    case SeriesStyle::kLine:
      return "line";
    case SeriesStyle::kDashedLine:
      return "dashed-line";
    case SeriesStyle::kLinePoints:
      return "line-points";
    case SeriesStyle::kSteps:
      return "steps";
    case SeriesStyle::kErrorBars:
      return "error-bars";
  }
  return "";
}

const char* FormatName(ImageFormat format) {
  if (format == ImageFormat::kSvg) return "svg";
  return format == ImageFormat::kPdf ? "pdf" : "png";
}

Json AxisJson(const Axis& axis, const report::AxisScale& scale) {
  Json ticks = Json::array();
  for (const AxisTick& tick : scale.ticks)
    ticks.push_back({{"position", tick.position}, {"label", tick.label}});
  return {{"label", axis.label}, {"log", axis.log},
          {"min", scale.min},    {"max", scale.max},
          {"ticks", ticks},      {"categories", !axis.ticks.empty()}};
}

Json AxesJson(const Axis& x, const Axis& y, const std::vector<Series>& all,
              int most_labels) {
  const report::ShownAxes shown = report::ShowAxes(x, y, all, most_labels);
  Json series = Json::array();
  for (size_t i = 0; i < all.size(); ++i) {
    if (shown.points[i].empty()) continue;
    const report::SeriesLook look = report::LookOf(all[i], static_cast<int>(i));
    Json& one = series.emplace_back(Json{{"label", all[i].label},
                                         {"style", StyleName(all[i].style)},
                                         {"color", look.color},
                                         {"marker", look.marker},
                                         {"hollow", all[i].hollow_markers}});
    for (const PlotPoint& point : shown.points[i]) {
      one["x"].push_back(point.x);
      one["y"].push_back(point.y);
      one["low"].push_back(point.low);
      one["high"].push_back(point.high);
    }
  }
  return {{"x", AxisJson(x, shown.x)},
          {"y", AxisJson(y, shown.y)},
          {"series", series}};
}

Json PanelJson(const Panel& panel) {
  Json json = AxesJson(panel.x, panel.y, panel.series, report::kPanelLabels);
  json["title"] = panel.title;
  json["shaded"] = json["inset"] = nullptr;
  json["labels"] = Json::array();
  for (const auto& [x, y, text, side] : panel.labels)
    json["labels"].push_back(
        {{"x", x}, {"y", y}, {"text", text}, {"side", side}});
  if (const std::optional<ShadedRange>& shaded = panel.shaded;
      shaded && report::CanShow(panel.x, shaded->from) &&
      report::CanShow(panel.x, shaded->to)) {
    json["shaded"] = {{"start", shaded->from},
                      {"end", shaded->to},
                      {"label", shaded->label},
                      {"color", report::kShade}};
  }
  if (const std::optional<Inset>& inset = panel.inset) {
    json["inset"] =
        AxesJson(inset->x, inset->y, inset->series, report::kInsetLabels);
    json["inset"]["edges"] = {inset->left, inset->bottom, inset->right,
                              inset->top};
  }
  return json;
}

absl::StatusOr<std::vector<std::string>> SplitPictures(absl::string_view text,
                                                       size_t count) {
  std::vector<std::string> pictures;
  while (pictures.size() < count) {
    const size_t end = text.find('\n');
    size_t bytes = 0;
    if (end == text.npos || !absl::SimpleAtoi(text.substr(0, end), &bytes) ||
        bytes >= text.size() - end) {
      return absl::InternalError("Matplotlib gave too few pictures");
    }
    pictures.emplace_back(text.substr(end + 1, bytes));
    text.remove_prefix(end + 1 + bytes);
  }
  return pictures;
}

}  // namespace

std::string PlotJson(const Plot& plot) {
  Json panels = Json::array();
  for (const Panel& panel : plot.panels) panels.push_back(PanelJson(panel));
  if (panels.empty()) panels.push_back(PanelJson({}));
  const Json json = {{"panels", panels},
                     {"columns", std::max(plot.columns, 1)},
                     {"panel_width", plot.panel_width},
                     {"panel_height", plot.panel_height}};
  return json.dump(-1, ' ', /*ensure_ascii=*/true,
                   Json::error_handler_t::replace);
}

PlotRenderer MatplotlibRenderer(DrawPictures draw) {
  return [draw = std::move(draw)](
             absl::Span<const Plot> plots,
             ImageFormat format) -> absl::StatusOr<std::vector<std::string>> {
    if (plots.empty()) return std::vector<std::string>();
    const std::string list = absl::StrJoin(
        plots, ",",
        [](std::string* out, const Plot& plot) { *out += PlotJson(plot); });
    BOXCOVER_ASSIGN_OR_RETURN(
        const std::string pictures,
        draw(absl::StrCat(R"({"format":")", FormatName(format),
                          R"(","plots":[)", list, "]}")));
    return SplitPictures(pictures, plots.size());
  };
}

DrawPictures DrawInProcessOf(const std::string& python) {
  return [python](const std::string& json) -> absl::StatusOr<std::string> {
    // With -P, no file of the working folder can stand in for a module.
    BOXCOVER_ASSIGN_OR_RETURN(
        ProcessResult drawn,
        RunProcess({.argv = {python, "-P", "-m", "boxcover._pictures"},
                    .input = json}));
    if (drawn.exit_status == 0) return std::move(drawn.output);
    return absl::InternalError(
        absl::StrCat("the plots were not drawn: ",
                     absl::StripAsciiWhitespace(drawn.errors)));
  };
}

}  // namespace boxcover
