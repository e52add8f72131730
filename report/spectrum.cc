#include "report/spectrum.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "report/tables.h"

namespace boxcover::report {
namespace {

constexpr int kDecimals = 4;

std::string Outcome(const Spectrum& spectrum) {
  if (const std::optional<Branches>& branches = spectrum.branches) {
    return absl::StrFormat(
        "has two local dimensions, %.2f far from hubs and %.2f at them, so its "
        "spectrum has a corner at q0 = %.2f",
        branches->bulk, branches->hubs, branches->Corner());
  }
  return spectrum.fractality == Fractality::kMonofractal
             ? "has one dimension: D(q) is level, as far as its size can show"
             : "has more than one dimension, and its spectrum is not one of "
               "two branches";
}

std::vector<SpectrumPoint> ByQ(const Spectrum& spectrum) {
  std::vector<SpectrumPoint> points = spectrum.points;
  std::ranges::sort(points, {}, &SpectrumPoint::q);
  return points;
}

Panel MomentsPanel(const SpectrumFindings& findings) {
  Panel panel = {.x = {"size ℓ", true},
                 .y = {"mean mass of order q − 1", true}};
  for (const double q : {-5, 0, 2, 10}) {
    Series series = {absl::StrCat("q = ", q), SeriesStyle::kLine};
    for (const MassesAtSize& masses : findings.masses) {
      series.points.push_back(
          {masses.size * findings.step, std::exp(masses.LogMeanMass(q))});
    }
    panel.series.push_back(std::move(series));
  }
  return panel;
}

std::vector<CaptionedPanel> Panels(const SpectrumFindings& findings) {
  const Spectrum spectrum = findings.spectrum.value_or(Spectrum());
  const Series measured = DimensionSeries(spectrum);
  Series slopes = {.label = "plain slope", .color = 1, .hollow_markers = true};
  Series tau = {"", SeriesStyle::kLinePoints, kBlack}, f = tau;
  double most_alpha = 1;
  for (const SpectrumPoint& point : ByQ(spectrum)) {
    slopes.points.push_back({point.q, point.slope});
    tau.points.push_back({point.q, point.tau});
    f.points.push_back({point.alpha, point.f});
    most_alpha = std::max(most_alpha, point.alpha);
  }
  // An axis that fitted a level spectrum would show only its rounding.
  Panel dimensions = {.x = {"q"},
                      .y = {.label = "D(q)", .min = 0},
                      .series = {measured, slopes}};
  if (spectrum.branches) {
    dimensions.series.push_back(BranchSeries(*spectrum.branches, measured));
    dimensions.series.back().label = "two branches";
  }
  const auto from_zero = [&](const char* label) {
    return Axis{
        .label = label, .min = -0.05 * most_alpha, .max = 1.15 * most_alpha};
  };
  return {
      {"dimension", dimensions,
       "The generalized dimensions, with their 95% intervals. The plain "
       "slopes have no correction, as in most papers."},
      {"f",
       {.x = from_zero("α"), .y = from_zero("f(α)"), .series = {f}},
       "The dimension f of the set of nodes whose local dimension is α."},
      {"tau",
       {.x = {"q"}, .y = {"τ(q)"}, .series = {tau}},
       "The mass exponents, which lie on one straight line if there is one "
       "dimension."},
      {"moments", MomentsPanel(findings),
       "What was fitted. Each slope is a D(q), and lines that converge show "
       "more than one dimension."}};
}

}  // namespace

std::string SpectrumSentences(const SpectrumFindings& findings) {
  if (!findings.spectrum) return "There are too few sizes for a spectrum.";
  const std::string range =
      absl::StrCat("Every q is fitted by ", findings.method, " over sizes ",
                   findings.range->Text(), ".");
  if (findings.verdict == Verdict::kNotFractal) return range;
  return absl::StrCat(findings.verdict == Verdict::kFractal
                          ? "This network "
                          : "If this network is fractal, it ",
                      Outcome(*findings.spectrum), ". ", range);
}

Table SpectrumTable(const SpectrumFindings& findings) {
  Table table({"q", "tau", "dimension", "low", "high", "alpha", "f", "slope",
               "method", "fit_from", "fit_to", "verdict", "bulk_dimension",
               "hub_dimension", "corner"});
  const std::optional<Spectrum>& spectrum = findings.spectrum;
  const auto number = [](double value) { return NumberCell(value, kDecimals); };
  std::vector shared = {TextCell(findings.method),
                        {},
                        {},
                        TextCell(findings.VerdictName()),
                        {},
                        {},
                        {}};
  if (findings.range) {
    shared[1] = SizeCell(findings.range->from);
    shared[2] = SizeCell(findings.range->to);
  }
  if (spectrum && spectrum->branches && findings.verdict == Verdict::kFractal) {
    shared[4] = number(spectrum->branches->bulk);
    shared[5] = number(spectrum->branches->hubs);
    shared[6] = number(spectrum->branches->Corner());
  }
  for (size_t i = 0; i < findings.q.size(); ++i) {
    std::vector row = {NumberCell(findings.q[i])};
    if (spectrum) {
      const auto& [q, tau, estimate, alpha, f, slope] = spectrum->points[i];
      for (const double value : {tau, estimate.dimension, estimate.low,
                                 estimate.high, alpha, f, slope})
        row.push_back(number(value));
    }
    row.resize(table.columns().size() - shared.size());
    row.insert(row.end(), shared.begin(), shared.end());
    table.AddRow(row);
  }
  return table;
}

Series DimensionSeries(const Spectrum& spectrum) {
  Series series = {"measured", SeriesStyle::kErrorBars, 0};
  for (const SpectrumPoint& point : ByQ(spectrum)) {
    const auto [dimension, low, high] = point.estimate;
    series.points.push_back({point.q, dimension, low, high});
    if (std::isnan(high)) series.style = SeriesStyle::kPoints;
  }
  return series;
}

Series BranchSeries(const Branches& branches, const Series& measured) {
  constexpr int kSteps = 200;
  Series series = {"", SeriesStyle::kDashedLine, kBlack};
  for (int step = 0; step <= kSteps && !measured.points.empty(); ++step) {
    const double q = std::lerp(measured.points.front().x,
                               measured.points.back().x, 1.0 * step / kSteps);
    series.points.push_back({q, branches.DimensionAt(q)});
  }
  return series;
}

Section SpectrumSection(const SpectrumFindings& findings) {
  Table table({"q", "τ", "D", "low", "high", "α", "f"});
  if (findings.spectrum) {
    for (const auto& [q, tau, estimate, alpha, f, slope] :
         findings.spectrum->points) {
      std::vector row = {NumberCell(q)};
      for (const double value :
           {tau, estimate.dimension, estimate.low, estimate.high, alpha, f})
        row.push_back(FixedCell(value, 2));
      table.AddRow(row);
    }
  }
  return {"spectrum",
          "The multifractal spectrum",
          {SpectrumSentences(findings),
           "D(q) says how the mass around a node grows with the size. A high q "
           "weighs the densest places, and a negative q the sparsest. D(0) is "
           "the dimension, and the others are corrected for the network’s "
           "finite size in step with it."},
          Panels(findings),
          table,
          "The spectrum, with the 95% interval of D.",
          "The spectrum: Furuya and Yakubo, Phys. Rev. E 84, 036118 "
          "(2011). The sandbox: Liu, Yu and Anh, Chaos 25, "
          "023103 (2015)."};
}

}  // namespace boxcover::report
