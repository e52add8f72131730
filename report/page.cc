#include "report/page.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "report/contents.h"
#include "report/drawing.h"
#include "report/html.h"
#include "report/plots.h"
#include "report/sentences.h"
#include "report/tables.h"

namespace boxcover::report {
namespace {

constexpr absl::string_view kPapers = R"(
<li>The methods and the corrected size: C. Song, L. K. Gallos, S. Havlin and H. A. Makse,
<cite>How to calculate the fractal dimension of a complex network: the box covering algorithm</cite>,
J. Stat. Mech. (2007) P03006.</li>
<li>The dimension: C. Song, S. Havlin and H. A. Makse,
<cite>Self-similarity of complex networks</cite>, Nature 433, 392 (2005).</li>
)";

struct CaptionedPlot {
  absl::string_view section;
  std::string id;
  Plot plot;
  std::string caption;
};

std::vector<CaptionedPlot> PlotsOf(const Contents& contents) {
  const auto& [provenance, findings, control, null, fitted, comparison, shown,
               sections] = contents;
  std::vector<CaptionedPlot> plots = {
      {"counts", "log", LogLogPlot(fitted),
       "Log–log axes, on which a fractal is a straight line."},
      {"counts", "semilog", SemiLogPlot(fitted),
       "Semi-log axes, on which a small world is a straight line."},
      {"counts", "slope", LocalSlopePlot(fitted),
       "The log–log slope between neighbouring sizes, and smoothed over a "
       "factor of ten. A fractal’s levels off, or swings about one level; a "
       "small world’s keeps rising."},
      {"control", "rewired",
       ControlPlot(findings.boxes.curve, control.boxes.curve),
       "Where the two curves part, the degrees alone do not explain the "
       "network’s."},
      {"methods", "methods", MethodsPlot(comparison.methods),
       "The methods side by side. Fewer boxes are better."},
      {"methods", "corrected", CorrectedSizesPlot(comparison.connected.curve),
       absl::StrCat("The covers by ", MethodName(comparison.connected.method),
                    ", against their plain and corrected sizes.")}};
  if (findings.finite_size) {
    plots.push_back({"model", "balls", BallsPlot(findings),
                     "The ball count, with what was fitted to it."});
  }
  if (const FiniteSizeFit* fit = findings.model()) {
    plots.push_back(
        {"model", "residuals", ResidualsPlot(*fit),
         "The counts over the line’s. Filled points have the most weight. "
         "Regular swings are the steps of a self-similar construction."});
  }
  for (const Section& section : sections) {
    for (const auto& [name, panel, caption] : section.panels) {
      plots.push_back(
          {section.id, section.id + "-" + name, OnePanel(panel), caption});
    }
  }
  return plots;
}

// The plots of each section, as HTML.
using SectionPlots = std::map<absl::string_view, std::string>;

absl::StatusOr<SectionPlots> DrawPlots(const Contents& contents,
                                       const PlotRenderer& render) {
  const std::vector<CaptionedPlot> captioned = PlotsOf(contents);
  std::vector<Plot> plots;
  plots.reserve(captioned.size());
  for (const CaptionedPlot& each : captioned) plots.push_back(each.plot);
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<std::string> svgs,
                            render(plots, "svg"));
  SectionPlots sections;
  for (size_t i = 0; i < svgs.size(); ++i) {
    const auto& [section, id, plot, caption] = captioned[i];
    sections[section] += Figure(InlineSvg(svgs[i], id, caption), caption);
  }
  for (auto& [section, html] : sections)
    html = absl::StrCat("<div class=\"plots\">\n", html, "</div>\n");
  return sections;
}

std::string VerdictHtml(const Findings& findings, const FittedCurve& shown) {
  std::string html = Paragraph(VerdictSentences(findings));
  if (findings.model() != nullptr) {
    html += Paragraph(absl::StrFormat(
        "It is fractal because %s. The dimension is corrected for the "
        "network’s finite size. Most papers report a slope instead, and here "
        "%s.",
        findings.reason(), SlopeText(findings)));
  } else if (findings.estimate()) {
    html += Paragraph(absl::StrFormat(
        "It is fractal because, %s. The dimension is the slope of %s’s counts "
        "against the %s sizes, over box sizes %s. The interval includes "
        "the choice of that range, but a small network’s "
        "dimension tends to come out low.",
        shown.fit.reason, MethodName(shown.measured.method),
        shown.corrected ? "corrected" : "plain", shown.fit.range->Text()));
  }
  return absl::StrCat("<div class=\"verdict\" id=\"verdict\">\n", html,
                      "</div>\n");
}

std::string BallsSection(const Findings& findings, absl::string_view plots) {
  if (!findings.finite_size) return "";
  return SectionHtml(
      "model", "Balls and the finite-size estimator",
      absl::StrCat(
          "<p>Balls grow from random centres until they meet. In a fractal "
          "their number falls with their size as that of the boxes does, but "
          "more smoothly. Their size is their width along shortest paths, "
          "corrected for the network’s boundary.</p>\n",
          plots));
}

std::string CountsHtml(bool has_lengths, absl::string_view plots) {
  return absl::StrCat(
      "<p>The nodes in a box of size ℓ are all less than ℓ",
      has_lengths ? "" : " steps",
      " apart, and "
      "N<sub>B</sub> boxes cover the network. In a fractal of dimension d, "
      "N<sub>B</sub> falls as ℓ<sup>−d</sup>. The corrected size ℓ* is what "
      "the boxes really span: the mean of their own diameters, plus one",
      has_lengths ? " typical step" : "", ".</p>\n", plots);
}

std::string ComparisonHtml(const Comparison& comparison,
                           absl::string_view plots) {
  std::string html(plots);
  html += MethodsTableHtml(comparison.methods);
  for (const std::string& sentence : comparison.left_out) {
    html += Paragraph(sentence);
  }
  return html;
}

std::string BoxesHtml(const Network& network, Method method,
                      const ShownCover& shown) {
  const auto& [size, cover, boxes] = shown;
  std::string html = Paragraph(absl::StrFormat(
      "One cover by %s at box size %s, with %d %s.", MethodName(method),
      SizeText(size), cover.num_boxes, cover.num_boxes == 1 ? "box" : "boxes"));
  absl::StatusOr<Coordinates> places = CoordinatesOf(network);
  const bool is_map = !places->positions.empty();
  if (!is_map) places = LayOut(network.graph);
  const absl::StatusOr<std::string> svg =
      places.ok() ? DrawCover(network, cover, *places) : places.status();
  if (svg.ok()) {
    const auto unplaced = std::ranges::count_if(
        places->positions, [](Position place) { return std::isnan(place.x); });
    html += Figure(
        *svg,
        absl::StrCat(
            "The network", is_map ? " at its own coordinates" : "",
            ", coloured by box. Linked boxes differ in colour, and the "
            "edges between them are grey.",
            unplaced > 0
                ? absl::StrCat(" Nodes left out for lack of coordinates: ",
                               unplaced, ".")
                : ""));
  } else {
    html += Paragraph(
        absl::StrCat("There is no drawing: ", svg.status().message(), "."));
  }
  return html + LargestBoxesHtml(network.names, boxes);
}

std::string FurtherHtml(const std::vector<Section>& sections,
                        SectionPlots& plots) {
  std::string html;
  for (const Section& section : sections) {
    std::string own;
    for (const std::string& text : section.paragraphs) own += Paragraph(text);
    absl::StrAppend(
        &own, plots[section.id],
        TableHtml(section.table, EscapeHtml(section.table_caption)));
    html += SectionHtml(section.id, section.heading, own);
  }
  return html;
}

std::string PapersHtml(const std::vector<Section>& sections) {
  std::string html = absl::StrCat("<ul>", kPapers);
  for (const Section& section : sections)
    absl::StrAppend(&html, "<li>", EscapeHtml(section.sources), "</li>\n");
  return html + "</ul>\n";
}

}  // namespace

ReportPage Page(const Network& network, const Contents& contents,
                const PlotRenderer& render) {
  const auto& [provenance, findings, control, null, fitted, comparison, shown,
               sections] = contents;
  const absl::StatusOr<SectionPlots> drawn = DrawPlots(contents, render);
  SectionPlots plots = drawn.value_or(SectionPlots());
  std::vector<std::string> warnings = provenance.warnings;
  if (!drawn.ok()) warnings.emplace_back(drawn.status().message());
  const std::string counts =
      CountsHtml(findings.has_lengths(), plots["counts"]);
  const std::string methods = ComparisonHtml(comparison, plots["methods"]);
  const std::string balls = BallsSection(findings, plots["model"]);
  const std::string rewired = absl::StrCat(
      Paragraph(ControlSentence(control)),
      null ? Paragraph(NullSentence(*null)) : "", plots["control"]);
  std::string reading;
  for (const std::string& sentence : provenance.reading) {
    reading += Paragraph(sentence);
  }
  const std::string repeat = absl::StrCat(
      Paragraph(absl::StrFormat("Made by boxcover %s with seed %d.",
                                provenance.version, provenance.seed)),
      "<pre>", EscapeHtml(provenance.command), "</pre>\n");

  const std::string title =
      absl::StrCat("Box covering of ", provenance.network_name);
  std::string html = DocumentHtml(
      title,
      absl::StrCat(
          "<h1>", EscapeHtml(title), "</h1>\n", WarningsHtml(warnings),
          VerdictHtml(findings, fitted),
          SectionHtml("network", "What was read", reading), balls,
          SectionHtml("counts", "Boxes against their size", counts),
          FurtherHtml(sections, plots),
          SectionHtml("control", "A control with the same degrees", rewired),
          SectionHtml("methods", "Methods and corrected sizes", methods),
          SectionHtml(
              "boxes", "The boxes",
              BoxesHtml(network, contents.comparison.connected.method, shown)),
          SectionHtml("table", "The measurements",
                      CurveTableHtml(fitted.measured, fitted.fit)),
          SectionHtml("paragraph", "For a methods section",
                      Paragraph(MethodsParagraph(contents))),
          SectionHtml("repeat", "To repeat this", repeat),
          SectionHtml("cite", "Papers to cite", PapersHtml(sections))));
  return {std::move(html), drawn.status()};
}

}  // namespace boxcover::report
