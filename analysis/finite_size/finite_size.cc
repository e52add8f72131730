#include "analysis/finite_size/finite_size.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_format.h"
#include "analysis/verdict.h"

namespace boxcover {
namespace {

using analysis::Judgement;

// A curve that bends like a power law of a higher dimension is taken for an
// exponential.
constexpr double kMostDimension = 10;
// Over fewer doublings of the radius, a curve shows no power law. A small
// world's radii grow slowly, so half as many may show an exponential, if it is
// the plainer.
constexpr double kLeastDoublings = 2;
// With fewer effective nodes, the hubs of a fractal can hide its bend.
constexpr double kLeastNodesOfSmallWorld = 384;
// A power law bends as much as its slope implies. Shortcuts make it bend less:
// at most 0.75 as much in the small worlds of the tuning families.
constexpr double kLeastShareOfBend = 0.8;
// An interval that is wider than this says that the curve is not straight.
constexpr double kMostMargin = 0.3;

Judgement TooFewScales(const FiniteSizeFit& fit, double needed_doublings) {
  const double lacking = std::max(needed_doublings - fit.doublings, 0.1);
  // Each doubling of the radius takes 2^d times the nodes.
  const double nodes =
      std::exp2(lacking / std::clamp(fit.exponent, 1 / kMostDimension, 1.0));
  const double second_digit = std::pow(10, std::floor(std::log10(nodes)) - 1);
  return {Ground::kTooFewScales,
          absl::StrFormat(
              "it has too few scales: the radius of its balls "
              "doubles %.1f times, and a verdict takes about %.1f more, "
              "or a network about %g times as large",
              std::max(fit.doublings, 0.0), lacking,
              std::round(nodes / second_digit) * second_digit)};
}

Judgement JudgeBalls(const BallCounts& balls, const FiniteSizeFit& fit) {
  const double enough = std::min(fit.doublings / kLeastDoublings, 1.0);
  if (enough < 0.5) return TooFewScales(fit, kLeastDoublings);
  // Where paths pick out short edges, small balls grow fast in a lattice too.
  const double most_bend =
      enough * (1 + std::min(balls.length_excess, 0.0) / 2) / kMostDimension;
  if (fit.bend < most_bend) {
    if (balls.nodes < kLeastNodesOfSmallWorld) {
      return {Ground::kTooFewScales,
              absl::StrFormat(
                  "it has too few scales: its curve looks exponential, but so "
                  "may that of a fractal so small, and a verdict takes a "
                  "network about %.1f times as large",
                  std::ceil(10 * kLeastNodesOfSmallWorld / balls.nodes) / 10)};
    }
    return {Ground::kExponential,
            "each halving of the number of its balls adds about the same to "
            "their radius, so that number falls exponentially"};
  }
  if (enough < 1) return TooFewScales(fit, kLeastDoublings);
  if (fit.unevenness > 1) {
    return {
        Ground::kUnevenLengths,
        absl::StrFormat("a few long distances decide the radius of its balls: "
                        "their standard deviation is %.1f times their mean, "
                        "and a fractal’s is less than that mean",
                        fit.unevenness)};
  }
  if (fit.bend < kLeastShareOfBend * (fit.exponent + fit.radius_exponent) / 2) {
    return {Ground::kStillBending,
            "its curve bends towards an exponential, as shortcuts make it do; "
            "only larger sizes could show whether it straightens"};
  }
  // The margin falls about as one over the doublings. Within a factor of ten,
  // their lack explains a wide one.
  if (fit.margin() > kMostMargin && std::exp2(fit.doublings) < 10)
    return TooFewScales(fit, fit.doublings * fit.margin() / kMostMargin);
  if (!(fit.exponent > 0 && fit.margin() <= kMostMargin)) {
    return {Ground::kStillBending,
            absl::StrFormat(
                "its curve is too bent to fix a dimension to within %.0f%%; "
                "only more scales could show where its slope settles",
                100 * kMostMargin)};
  }
  if (std::exp(fit.margin_below) / fit.exponent < kLeastDimension) {
    return {Ground::kBelowOne,
            "its balls grow more slowly than those of a line, as where long "
            "edges join separate clusters"};
  }
  return {Ground::kPowerLaw,
          absl::StrFormat("the number of its balls follows one power law while "
                          "their radius doubles %.1f times",
                          fit.doublings)};
}

}  // namespace

FiniteSizeDimension EstimateFiniteSize(const BallCounts& balls,
                                       const FiniteSizeRule& rule) {
  const std::optional<FiniteSizeFit> fit = FitFiniteSize(balls, rule);
  if (!fit) {
    return {.reason = absl::StrFormat(
                "it has too few scales: those take %.0f nodes or more besides "
                "leaves and bends, and not all around one hub",
                rule.LeastNodes())};
  }
  auto [ground, reason] = JudgeBalls(balls, *fit);
  FiniteSizeDimension found = {
      VerdictOn(ground), ground, std::move(reason), {}, fit};
  if (found.verdict != Verdict::kFractal) return found;
  const auto at = [&](double margin) {
    return std::max(kLeastDimension, std::exp(margin) / fit->exponent);
  };
  found.estimate = {at(0), at(-fit->margin_below), at(fit->margin_above)};
  return found;
}

}  // namespace boxcover
