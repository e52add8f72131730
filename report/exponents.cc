#include "report/exponents.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "report/tables.h"

namespace boxcover::report {
namespace {

// The value, the ends of its interval, and the prediction.
template <typename Format>
void AddNumbers(const Exponent& exponent, const Format& format,
                std::vector<TableCell>& row) {
  for (const auto part :
       {&Estimate::dimension, &Estimate::low, &Estimate::high}) {
    row.push_back(exponent.estimate ? format(*exponent.estimate.*part)
                                    : TableCell());
  }
  row.push_back(exponent.predicted ? format(*exponent.predicted) : TableCell());
}

Series TailSeries(std::string label, const std::vector<TailPoint>& tail) {
  Series series = {.label = std::move(label), .hollow_markers = true};
  for (const auto [value, count] : tail) {
    // Closer points would only hide each other.
    if (series.points.empty() || value > 1.05 * series.points.back().x)
      series.points.push_back({value, count / tail.front().count});
  }
  return series;
}

Panel MassesPanel(const std::vector<BoxCensus>& covers) {
  constexpr size_t kMostSizes = 4;
  Panel panel = {.x = {"box mass over the mean", true},
                 .y = {"share of boxes at least so heavy", true}};
  double next = 0;
  for (const BoxCensus& cover : covers) {
    const double size = cover.scaling.box_size;
    if (size < next || panel.series.size() == kMostSizes) continue;
    panel.series.push_back(
        TailSeries(absl::StrCat("ℓ = ", size), MassTail(cover)));
    next = 1.6 * size;
  }
  return panel;
}

Panel DecayPanel(const std::vector<BoxCensus>& covers) {
  Series degrees = {"a box’s degree over its hub’s"};
  Series hubs = {"share of links between hubs"};
  for (const BoxCensus& cover : covers) {
    const ScalingPoint& point = cover.scaling;
    degrees.points.push_back({point.box_size, point.degree_ratio.value_or(0)});
    if (point.hub_correlation > 0)
      hubs.points.push_back({point.box_size, *point.hub_correlation});
  }
  Panel panel = {
      .x = {"box size ℓ", true}, .y = {"ratio", true}, .series = {degrees}};
  if (!hubs.points.empty()) panel.series.push_back(std::move(hubs));
  return panel;
}

}  // namespace

std::string ExponentSentences(const ExponentFindings& findings) {
  std::vector<std::string> sentences, reasons;
  if (const std::vector<BoxCensus>& covers = findings.covers; !covers.empty()) {
    sentences.push_back(absl::StrCat("The boxes are those of ",
                                     MethodName(findings.method), " at sizes ",
                                     SizeRange{covers.front().scaling.box_size,
                                               covers.back().scaling.box_size}
                                         .Text(),
                                     "."));
  }
  for (const NamedExponent& first : kExponents) {
    const std::string& reason = (findings.exponents.*first.member).reason;
    if (reason.empty() || std::ranges::count(reasons, reason) > 0) continue;
    reasons.push_back(reason);
    std::vector<absl::string_view> names;
    for (const auto& [name, symbol, member] : kExponents) {
      if ((findings.exponents.*member).reason == reason) names.push_back(name);
    }
    sentences.push_back(absl::StrCat("There is no ", absl::StrJoin(names, ", "),
                                     ", since ", reason, "."));
  }
  return absl::StrJoin(sentences, " ");
}

Table ExponentTable(const Exponents& exponents) {
  Table table({"exponent", "value", "low", "high", "predicted", "reason"});
  for (const auto& [name, symbol, member] : kExponents) {
    std::vector row = {TextCell(name)};
    AddNumbers(
        exponents.*member, [](double value) { return NumberCell(value, 4); },
        row);
    row.push_back(OptionalTextCell((exponents.*member).reason));
    table.AddRow(row);
  }
  return table;
}

Panel ExponentPanel(const Exponents& exponents, const Exponents& others,
                    const std::string& label_of_others) {
  constexpr double kAside = 0.2;
  Series measured = {"measured", SeriesStyle::kErrorBars, 0};
  Series predicted = {.label = "predicted", .color = 1, .hollow_markers = true};
  Series known = {.label = label_of_others, .color = kBlack};
  Panel panel = {.x = {.min = -0.6, .max = kExponents.size() - 0.4},
                 .y = {"exponent"}};
  for (const auto& [name, symbol, member] : kExponents) {
    const double x = panel.x.ticks.size();
    panel.x.ticks.push_back({x, symbol.substr(1, 1) == "_"
                                    ? absl::StrCat("d_{", symbol.substr(2), "}")
                                    : std::string(symbol)});
    const Exponent& own = exponents.*member;
    if (const std::optional<Estimate>& value = own.estimate)
      measured.points.push_back({x, value->dimension, value->low, value->high});
    if (own.predicted) predicted.points.push_back({x + kAside, *own.predicted});
    if (const std::optional<Estimate>& value = (others.*member).estimate)
      known.points.push_back({x - kAside, value->dimension});
  }
  for (const Series& series : {measured, predicted, known}) {
    if (!series.points.empty()) panel.series.push_back(series);
  }
  return panel;
}

Section ExponentSection(const ExponentFindings& findings) {
  Table table({"exponent", "value", "low", "high", "predicted"});
  for (const auto& [name, symbol, member] : kExponents) {
    std::vector row = {TextCell(symbol)};
    AddNumbers(
        findings.exponents.*member,
        [](double value) { return FixedCell(value, 2); }, row);
    table.AddRow(row);
  }
  std::vector<CaptionedPanel> panels = {
      {"exponents", ExponentPanel(findings.exponents),
       "Each exponent with its 95% interval, beside what the scaling relations "
       "predict from the others."},
      {"degrees",
       {.x = {"degree", true},
        .y = {"share of nodes with at least that", true},
        .series = {TailSeries("", findings.degrees)}},
       "The degrees. A straight tail has the slope 1 − γ."}};
  if (!findings.covers.empty()) {
    panels.push_back({"masses", MassesPanel(findings.covers),
                      "The masses of boxes. In a fractal their tails have the "
                      "slope 1 − δ at every size."});
    panels.push_back({"decay", DecayPanel(findings.covers),
                      "How degrees, and any links between hubs, fall in the "
                      "network of boxes."});
  }
  return {"exponents",
          "The scaling exponents",
          {"Degrees have the exponent γ, and the masses of boxes δ. A box’s "
           "mass grows as its size to the power α, and its hub’s degree to the "
           "power β. In the network of boxes, degrees, relative masses and "
           "links between hubs fall with the exponents d_k, d_m and d_e.",
           ExponentSentences(findings)},
          panels,
          table,
          "The exponents, with their 95% intervals.",
          "The scaling theory: Fronczak, Fronczak, Samsel, "
          "Makulski, Łepek and Mrowiński, Sci. Rep. 14, 9079 (2024)."};
}

}  // namespace boxcover::report
