#include "analysis/exponents/exponents.h"

#include <cmath>

#include "analysis/exponents/mass_law.h"
#include "analysis/exponents/tail.h"
#include "analysis/scale_range.h"

namespace boxcover {
namespace {

using analysis::MarginOf;
using analysis::WithMargin;

constexpr char kTooFewSizes[] = "there are too few box sizes to fit it";

Estimate Product(const Estimate& a, const Estimate& b) {
  return WithMargin(
      a.dimension * b.dimension,
      std::hypot(a.dimension * MarginOf(b), b.dimension * MarginOf(a)));
}

// The exponent with which a quantity falls as the size grows. It is fitted
// against the number of boxes, which has the same steps and bends and falls
// with d_B. One box is what no size can reduce.
Exponent Decay(absl::Span<const BoxCensus> covers,
               std::optional<double> ScalingPoint::*quantity,
               const Estimate& d_b) {
  std::vector<double> log_boxes, log_values;
  for (const BoxCensus& cover : covers) {
    log_boxes.push_back(std::log(cover.scaling.boxes - 1));
    log_values.push_back(std::log((cover.scaling.*quantity).value_or(0)));
  }
  const std::optional<Estimate> slope =
      analysis::ScaleRange(SizesOf(covers)).Slope(log_boxes, log_values);
  if (!slope) return Exponent::Without(kTooFewSizes);
  return {Product(*slope, d_b)};
}

// Small boxes can have linked hubs by chance, even where hubs repel each other.
Exponent HubLinkExponent(absl::Span<const BoxCensus> covers,
                         const Estimate& d_b) {
  constexpr double kLeastSpan = 4;
  size_t linked = 0;
  while (linked < covers.size() && covers[linked].scaling.hub_correlation > 0)
    ++linked;
  if (linked == 0 || covers[linked - 1].scaling.box_size <
                         kLeastSpan * covers.front().scaling.box_size) {
    return Exponent::Without(
        "past the smallest sizes, no edge joins the hubs of two boxes");
  }
  return Decay(covers.first(linked), &ScalingPoint::hub_correlation, d_b);
}

void FitBoxes(absl::Span<const BoxCensus> covers, Exponents& all) {
  const Estimate& d_b = *all.d_b.estimate;
  all.delta = analysis::MassExponent(covers);
  all.d_k = Decay(covers, &ScalingPoint::degree_ratio, d_b);
  all.d_e = HubLinkExponent(covers, d_b);
  const std::optional<analysis::MassLaw> law = analysis::FitMassLaw(covers);
  if (!law) return;
  all.alpha = {law->alpha};
  all.beta = {law->beta};
  if (!all.d_k.estimate) return;
  const Estimate d_m = Product(law->beta, *all.d_k.estimate);
  all.d_m = {d_m};
  // The mass law holds only in the limit, and d_B − d_m is a second reading of
  // α.
  all.alpha = {WithMargin(
      law->alpha.dimension,
      std::hypot(MarginOf(law->alpha),
                 d_b.dimension - d_m.dimension - law->alpha.dimension))};
}

// A missing value is NaN here, and so is all that is made of it.
void Predict(Exponents& all) {
  const auto value = [](const Exponent& exponent) {
    return exponent.estimate ? exponent.estimate->dimension : std::nan("");
  };
  const auto predict = [](Exponent& exponent, double predicted) {
    if (std::isfinite(predicted)) exponent.predicted = predicted;
  };
  const double d_b = value(all.d_b), gamma = value(all.gamma),
               delta = value(all.delta);
  predict(all.d_b, value(all.alpha) + value(all.beta) * value(all.d_k));
  predict(all.gamma, 1 + d_b / value(all.d_k));
  predict(all.delta, 1 + d_b / value(all.d_m));
  predict(all.alpha, d_b * (delta - 2) / (delta - 1));
  predict(all.beta, (gamma - 1) / (delta - 1));
  predict(all.d_k, d_b / (gamma - 1));
  predict(all.d_m, d_b / (delta - 1));
}

}  // namespace

Exponent* ExponentNamed(Exponents& exponents, absl::string_view name) {
  for (const NamedExponent& named : kExponents) {
    if (named.name == name) return &(exponents.*named.member);
  }
  return nullptr;
}

std::vector<TailPoint> DegreeTail(const Graph& graph) {
  std::vector<NodeId> degrees(graph.num_nodes());
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    degrees[node] = graph.degree(node);
  return analysis::TailOf(std::move(degrees));
}

std::vector<TailPoint> MassTail(const BoxCensus& cover) {
  std::vector<NodeId> masses;
  double total = 0;
  for (const BoxFacts& box : cover.boxes)
    total += masses.emplace_back(box.mass);
  std::vector<TailPoint> tail = analysis::TailOf(std::move(masses));
  for (TailPoint& point : tail) point.value *= cover.boxes.size() / total;
  return tail;
}

std::optional<double> GammaOf(absl::Span<const TailPoint> degrees) {
  const std::optional<Estimate> gamma =
      analysis::DegreeExponent(degrees).estimate;
  return gamma ? std::optional(gamma->dimension) : std::nullopt;
}

Exponents FitExponents(absl::Span<const TailPoint> degrees, const Exponent& d_b,
                       absl::Span<const BoxCensus> covers) {
  const Exponent gamma = analysis::DegreeExponent(degrees);
  const Exponent none = Exponent::Without(!gamma.estimate ? gamma.reason
                                          : !d_b.estimate ? d_b.reason
                                                          : kTooFewSizes);
  Exponents all = {d_b, gamma, none, none, none, none, none, none};
  if (gamma.estimate && d_b.estimate && !covers.empty() &&
      covers.front().scaling.box_size < covers.back().scaling.box_size)
    FitBoxes(covers, all);
  Predict(all);
  return all;
}

Exponents ExactExponents(double d_b, double d_k) {
  const auto exact = [](double value) -> Exponent {
    return {WithMargin(value, 0)};
  };
  Exponents all;
  all.d_b = exact(d_b);
  if (d_k == 0) return all;
  all.gamma = all.delta = exact(1 + d_b / d_k);
  all.alpha = exact(d_b - d_k);
  all.beta = exact(1);
  all.d_k = all.d_m = exact(d_k);
  return all;
}

}  // namespace boxcover
