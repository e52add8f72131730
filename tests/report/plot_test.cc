#include "report/plot/plot.h"

#include <cmath>
#include <filesystem>
#include <string>

#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

Plot WithTextEverywhere(const std::string& text) {
  const Series series = {.label = text, .points = {{1, 2}, {3, 4}}};
  return {{{.title = text,
            .x = {.label = text, .ticks = {{1, text}}},
            .y = {text},
            .series = {series},
            .shaded = ShadedRange{1, 2, text},
            .inset = Inset{{text}, {text}, {series}}}}};
}

std::string Svg(const Plot& plot) {
  const absl::StatusOr<std::string> svg = PlotFile(plot, "a.svg");
  EXPECT_TRUE(svg.ok()) << svg.status();
  return svg.value_or("");
}

TEST(PlotTest, TextIsNeverRun) {
  const std::string marker = ::testing::TempDir() + "/was_run";
  const std::string touch = "touch " + marker;
  for (const std::string& text :
       {"`" + touch + "`", "'`" + touch + "`'", "\"`" + touch + "`\"",
        "a\\'; system '" + touch, "a\nsystem '" + touch + "'\n",
        "a\\\nEND\n!" + touch, "N_{B} # `" + touch + "`"}) {
    EXPECT_THAT(Svg(WithTextEverywhere(text)), HasSubstr("touch")) << text;
    EXPECT_FALSE(std::filesystem::exists(marker)) << text;
  }
}

TEST(PlotTest, MarkupIsDrawnAsText) {
  const std::string svg = Svg(WithTextEverywhere("<b>a_1^2 @x {/Bold y} 5%s"));
  EXPECT_THAT(svg, HasSubstr("&lt;b&gt;a_1^2 @x {/Bold y} 5%s"));
  EXPECT_THAT(svg, Not(HasSubstr("<b>")));
  const std::string quotes = R"('''1"2`3\n\140)";
  EXPECT_THAT(Svg(WithTextEverywhere(quotes)), HasSubstr(">" + quotes + "<"));
  EXPECT_THAT(Svg(WithTextEverywhere("\x01ℓ")), HasSubstr("\\x01ℓ"));
}

TEST(PlotTest, SubscriptsAreTheOnlyMarkup) {
  EXPECT_THAT(PlotScript(WithTextEverywhere("N_{B} $x$")),
              HasSubstr(R"("N$_\\mathrm{B}$ \\$x\\$")"));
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
  EXPECT_THAT(Svg(plot), HasSubstr("</svg>"));
}

TEST(PlotTest, RendersEachFormat) {
  const Plot plot = WithTextEverywhere("text");
  EXPECT_THAT(PlotFile(plot, "a.pdf").value_or(""), StartsWith("%PDF"));
  EXPECT_THAT(PlotFile(plot, "a.PNG").value_or(""), StartsWith("\x89PNG"));
  EXPECT_FALSE(PlotFile(plot, "a.jpg").ok());
}

}  // namespace
}  // namespace boxcover
