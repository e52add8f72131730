#include "report/plot/plot.h"

#include <cmath>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/atomic_file.h"
#include "base/process.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "report/html.h"

namespace boxcover {
namespace {

namespace fs = std::filesystem;

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

constexpr size_t kPlacesOfText = 9;

Plot WithTextEverywhere(const std::string& text) {
  const Series series = {.label = text, .points = {{1, 2}, {3, 4}}};
  return {.panels = {{.title = text,
                      .x = {.label = text, .ticks = {{1, text}}},
                      .y = {text},
                      .series = {series},
                      .shaded = ShadedRange{1, 2, text},
                      .inset = Inset{{text}, {text}, {series}},
                      .labels = {{2, 3, text}}}}};
}

std::string Svg(const Plot& plot) {
  const absl::StatusOr<std::string> svg = PlotFile(plot, "a.svg");
  EXPECT_TRUE(svg.ok()) << svg.status();
  return svg.value_or("");
}

size_t TimesShown(const std::string& svg, const std::string& text) {
  const std::string element =
      ">" +
      absl::StrReplaceAll(text,
                          {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}}) +
      "</text>";
  return std::vector<std::string>(absl::StrSplit(svg, element)).size() - 1;
}

TEST(PlotTest, TextIsShownAsGivenAndNeverRun) {
  const struct {
    std::string given;
    std::string shown = given;
  } texts[] = {{R"(" + str(1 / 0) + ")"},
               {R"(\"); 1 / 0 #''' """ \)"},
               {R"(_a $\frac$ \$ 5%s {x} $)"},
               {"</script><b>&amp; id=\"a\" url(#b)"},
               {"Ångström ℓ 東京 _{ a_{b c}"},
               {"東京 d_{B}", "東京 d_B"},
               {"a\n1 / 0\r\xE9\xE2\x80\xAE", R"(a\x0a1 / 0\x0d\xe9\u202e)"},
               {std::string("a\0b", 3), R"(a\x00b)"}};
  std::vector<Plot> plots;
  for (const auto& text : texts)
    plots.push_back(WithTextEverywhere(text.given));
  const absl::StatusOr<std::vector<std::string>> svgs =
      RenderPlots(plots, "svg");
  ASSERT_TRUE(svgs.ok()) << svgs.status();
  for (size_t i = 0; i < plots.size(); ++i) {
    const std::string& shown = texts[i].shown;
    EXPECT_EQ(TimesShown((*svgs)[i], shown), kPlacesOfText) << shown;
    const std::string html = report::InlineSvg((*svgs)[i], "plot", "");
    EXPECT_EQ(TimesShown(html, shown), kPlacesOfText) << shown;
    EXPECT_THAT(html, AllOf(Not(HasSubstr("<style")), HasSubstr("url(#plot-")));
  }
}

TEST(PlotTest, SubscriptsAreTheOnlyMarkup) {
  const Plot plot = WithTextEverywhere("N_{B} $x$");
  EXPECT_THAT(PlotScript(plot), HasSubstr(R"("N$_\\mathrm{B}$ \\$x\\$")"));
  EXPECT_THAT(Svg(plot), HasSubstr(">B</tspan>"));
}

TEST(PlotTest, DrawsOnePointOrNone) {
  Plot plot;
  EXPECT_THAT(Svg(plot), HasSubstr("</svg>"));
  for (const SeriesStyle style :
       {SeriesStyle::kLine, SeriesStyle::kSteps, SeriesStyle::kErrorBars}) {
    for (const PlotPoint point :
         {PlotPoint{1, 1}, PlotPoint{0, -1}, PlotPoint{NAN, HUGE_VAL}}) {
      plot.panels.push_back({.x = {.log = true},
                             .y = {.log = true},
                             .series = {{"one", style, {}, {point}}}});
    }
  }
  // The three that have a point share one legend.
  EXPECT_EQ(TimesShown(Svg(plot), "one"), 1u);
}

// Runs Python after the plot's script, with `figure` laid out and `end` its
// lower edge.
std::string AfterLayout(const Plot& plot, const std::string& program) {
  const ProcessResult ran =
      RunProcess({.argv = {"python3", "-"},
                  .input = "__name__ = 'plot'\n" + PlotScript(plot) + R"(
style.use(STYLE)
figure = Figure((WIDTH / 25.4, 1), DPI)
FigureCanvasAgg(figure)
for panel in PANELS: panel(figure.add_axes((0, 0, 1, 1)))
end = lay_out(figure)
)" + program})
          .value();
  EXPECT_EQ(ran.exit_status, 0) << ran.errors;
  return ran.output;
}

TEST(PlotTest, LongNamesAreWrappedWithinThePage) {
  std::string words;
  for (int i = 0; i < 12; ++i) words += "a $5 name N_{B} ";
  Plot plot = {.width = kColumnWidth};
  for (const std::string& name :
       {words, std::string(200, 'W'), std::string(90, '$')}) {
    plot.panels.push_back(
        {.title = name,
         .x = {name},
         .y = {"y"},
         .series = {{name, SeriesStyle::kLine, {}, {{1, 2}, {3, 4}}}}});
  }
  EXPECT_EQ(AfterLayout(plot, R"(
boxes = [each.get_window_extent() for each in figure.legends]
boxes += [ax.get_tightbbox(bbox_extra_artists=[ax.title, ax.xaxis.label]) for ax in figure.axes]
assert all(0 <= b.x0 and b.x1 <= WIDTH * MM and end - 1 <= b.y0 and b.y1 <= 0 for b in boxes)
assert not any(a.padded(-1).overlaps(b) for a, b in itertools.combinations(boxes, 2))
print(*(each.get_texts()[0].get_text().count(mark) for each, mark in zip(figure.legends, "5W$")))
)"),
            "12 200 90\n");
}

TEST(PlotTest, PanelsAreLetteredAndFillTheirRows) {
  EXPECT_EQ(AfterLayout({std::vector<Panel>(5)}, R"(
print(ROWS, *(text.get_text() for text in figure.texts))
print(*(ax.bbox.x1 > 0.95 * WIDTH * MM for ax in figure.axes))
)"),
            "[3, 2] (a) (b) (c) (d) (e)\nFalse False True False True\n");
  // Pairs stay side by side.
  EXPECT_THAT(PlotScript({std::vector<Panel>(10), 2}),
              HasSubstr("ROWS = [2, 2, 2, 2, 2]"));
  EXPECT_THAT(PlotScript({std::vector<Panel>(12), 2}),
              HasSubstr("ROWS = [4, 4, 4]"));
  // It is 86 mm in points.
  EXPECT_THAT(PlotFile({std::vector<Panel>(1)}, "a.pdf").value(),
              HasSubstr("/MediaBox [ 0 0 243.779"));
}

TEST(PlotTest, NoLineCrossesALabel) {
  Panel panel = {
      .series = {
          {"", SeriesStyle::kLine, {}, {{0, 10}, {5, 5}, {5.1, 0}, {10, 0}}}}};
  for (const auto& [x, y] :
       {std::pair(5.0, 5.0), {5.2, 5.2}, {5.4, 5.4}, {5.5, 4.9}, {5.1, 0}})
    panel.labels.push_back({x, y, "a method's name"});
  EXPECT_EQ(AfterLayout({{panel}}, R"(
(ax,) = figure.axes
boxes = [text.get_window_extent().padded(-1) for text in ax.texts]
paths = [line.get_transform().transform_path(line.get_path()) for line in ax.lines]
print(len(boxes), sum(p.intersects_bbox(b, filled=False) for p in paths for b in boxes),
      sum(a.overlaps(b) for a, b in itertools.combinations(boxes, 2)))
)"),
            "5 0 0\n");
}

TEST(PlotTest, EachFormatGivesTheSameBytesEachTime) {
  const Plot plot = WithTextEverywhere("text");
  for (const auto& [path, start] :
       {std::pair("a.pdf", "%PDF"), std::pair("a.PNG", "\x89PNG")}) {
    const std::string bytes = PlotFile(plot, path).value();
    EXPECT_THAT(bytes, StartsWith(start));
    EXPECT_TRUE(bytes == PlotFile(plot, path).value()) << path;
  }
  EXPECT_EQ(PlotFile(plot, "a.py").value(), PlotScript(plot));
  EXPECT_FALSE(PlotFile(plot, "a.jpg").ok());
}

TEST(PlotTest, NoLetterIsDrawnAsAnEmptyBox) {
  // The usual font lacks both letters, and its monospaced kin has the first.
  const Plot plot = WithTextEverywhere("\u2312\u6771");
  const ProcessResult ran =
      RunProcess({.argv = {"python3", "-W", "error:Glyph", "-"},
                  .input = "__name__ = 'plot'\n" + PlotScript(plot) + R"(
import io
font_manager.findSystemFonts = lambda: [font_manager.findfont("DejaVu Sans Mono")]
save(io.BytesIO(), "pdf")
figure = Figure()
for panel in PANELS: panel(figure.add_subplot())
show_every_letter(figure)
print(ascii(figure.axes[0].get_title()))
)"})
          .value();
  EXPECT_EQ(ran.output, "'\\u2312<U+6771>'\n") << ran.errors;
  EXPECT_THAT(Svg(plot), HasSubstr("\u2312\u6771"));
}

TEST(PlotTest, TheScriptGivesThePictureWhateverLiesBesideIt) {
  const fs::path before = fs::current_path();
  fs::create_directories(testing::TempDir() + "/plots");
  fs::current_path(testing::TempDir() + "/plots");
  for (const char* const file :
       {"matplotlib.py", "json.py", "typing.py", "numpy.py"})
    ASSERT_TRUE(WriteFileAtomically(file, "1 / 0").ok());
  ASSERT_TRUE(WriteFileAtomically("matplotlibrc", "text.usetex: True").ok());
  const Plot plot = WithTextEverywhere("N_{B}");
  ASSERT_TRUE(WriteFileAtomically("random.py", PlotScript(plot)).ok());

  const ProcessResult ran = RunProcess({{"python3", "random.py"}}).value();
  ASSERT_EQ(ran.exit_status, 0) << ran.errors;
  const absl::StatusOr<std::vector<std::string>> svgs =
      RenderPlots({Plot(), plot}, "svg");
  EXPECT_EQ(ReadWholeFile("random.svg").value(), svgs.value().back());
  fs::current_path(before);
}

}  // namespace
}  // namespace boxcover
