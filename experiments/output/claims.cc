#include "experiments/output/claims.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "experiments/config/configuration.h"
#include "experiments/output/edge_covers.h"

namespace boxcover::experiments {
namespace {

using proto::Claim;

// The optimum is known only to lie between its bounds.
struct Interval {
  double low;
  double high;
};

enum class Judgement { kReproduced, kNotRun, kNotReproduced };

struct Finding {
  Judgement judgement = Judgement::kNotRun;
  std::optional<double> measured;
  std::string detail;
};

Finding NotRun(const std::string& why) { return {Judgement::kNotRun, {}, why}; }

// How far `value` is inside the claim's bounds; negative outside them.
double Margin(const Claim& claim, double value) {
  double margin = HUGE_VAL;
  if (claim.has_at_least()) margin = value - claim.at_least();
  if (claim.has_at_most()) margin = std::min(margin, claim.at_most() - value);
  if (claim.has_below()) {
    margin = std::min(margin, std::nextafter(claim.below(), -HUGE_VAL) - value);
  }
  return margin;
}

Finding Judge(const Claim& claim, double value, const std::string& detail) {
  return {Margin(claim, value) >= 0 ? Judgement::kReproduced
                                    : Judgement::kNotReproduced,
          value, detail};
}

// A claim holds if both ends of the interval keep to it, and fails if no point
// does. The number reported is the end nearest to the other verdict.
Finding Judge(const Claim& claim, Interval value, const std::string& detail) {
  const bool low_is_worse =
      Margin(claim, value.low) < Margin(claim, value.high);
  const Finding worse =
      Judge(claim, low_is_worse ? value.low : value.high, detail);
  const Finding better =
      Judge(claim, low_is_worse ? value.high : value.low, detail);
  if (worse.judgement == Judgement::kReproduced) return worse;
  const bool spans_bounds = claim.has_at_least() &&
                            value.low < claim.at_least() &&
                            value.high >= claim.at_least();
  if (better.judgement == Judgement::kNotReproduced && !spans_bounds) {
    return better;
  }
  return {Judgement::kNotRun, worse.measured,
          detail + ", where the bounds on the optimum are too wide to tell"};
}

const MeasuredMethod* Named(const MeasuredNetwork& network,
                            const std::string& name) {
  const std::optional<Method> method = MethodNamed(name);
  return method ? network.By(*method) : nullptr;
}

std::optional<double> StatisticOf(const MeasuredCell& cell,
                                  Claim::Statistic statistic) {
  switch (statistic) {
    case Claim::MEAN:
      return cell.boxes.mean;
    case Claim::LEAST:
      return cell.boxes.min;
    case Claim::SD:
      return cell.boxes.sd;
    case Claim::SIGMA:
      return cell.Sigma();
    case Claim::SKEWNESS:
      return cell.boxes.skewness;
    case Claim::EXCESS_KURTOSIS:
      return cell.boxes.excess_kurtosis;
  }
  return std::nullopt;
}

// The term's value, over those of its methods that have this box size.
std::optional<Interval> Evaluate(const Claim::Term& term,
                                 const MeasuredNetwork& network,
                                 double box_size) {
  std::optional<Interval> chosen;
  for (const std::string& name : term.methods()) {
    const MeasuredMethod* measured = Named(network, name);
    const MeasuredCell* cell = measured ? measured->At(box_size) : nullptr;
    if (cell == nullptr) continue;
    const std::optional<double> value = StatisticOf(*cell, term.statistic());
    if (!value) return std::nullopt;
    Interval next = {*value, *value};
    if (term.statistic() == Claim::MEAN) {
      next.low = cell->lower_bound.value_or(*value);
    }
    const auto pick = [&](double a, double b) {
      return term.largest() ? std::max(a, b) : std::min(a, b);
    };
    chosen = !chosen ? next
                     : Interval{pick(chosen->low, next.low),
                                pick(chosen->high, next.high)};
  }
  return chosen;
}

// The ratio of 0 to 0 counts as 1, since the two agree.
double Ratio(double value, double over) {
  return value == over ? 1 : over == 0 ? HUGE_VAL : value / over;
}

Finding AtEachSize(const Claim& claim, const MeasuredNetwork& network) {
  const Claim::AtEachSize& test = claim.at_each_size();
  const MeasuredMethod* sizes = test.has_least_boxes()
                                    ? network.By(Method::kGreedy)
                                    : Named(network, test.value().methods(0));
  if (sizes == nullptr) return NotRun("a method was not run");

  std::optional<Finding> worst;
  int judged = 0;
  std::vector<std::string> failed;
  for (const MeasuredCell& cell : sizes->cells) {
    if (test.has_least_boxes() &&
        (IsBelow(cell.box_size, 2 * network.typical_step.value_or(1)) ||
         cell.boxes.mean < test.least_boxes())) {
      continue;
    }
    const std::optional<Interval> value =
        Evaluate(test.value(), network, cell.box_size);
    const std::optional<Interval> over =
        test.has_over() ? Evaluate(test.over(), network, cell.box_size)
                        : Interval{1, 1};
    if (!value || !over) continue;
    const Finding finding = Judge(
        claim, {Ratio(value->low, over->high), Ratio(value->high, over->low)},
        absl::StrCat("ℓ = ", SizeText(cell.box_size)));
    ++judged;
    if (finding.judgement == Judgement::kNotReproduced) {
      failed.push_back(SizeText(cell.box_size));
    }
    const auto badness = [&](const Finding& f) {
      return std::pair(f.judgement, -Margin(claim, f.measured.value_or(0)));
    };
    if (!worst || badness(finding) > badness(*worst)) worst = finding;
  }
  if (!worst) return NotRun("no box size has the numbers that it needs");
  if (judged > 1) {
    worst->detail =
        absl::StrFormat("worst of %d sizes, at %s", judged, worst->detail);
    if (!failed.empty()) {
      absl::StrAppend(&worst->detail, "; fails at ",
                      absl::StrJoin(failed, " "));
    }
  }
  return *worst;
}

std::string Fitted(const SizeFit& fit) {
  return absl::StrFormat("%d sizes from %s to %s", fit.sizes,
                         SizeText(fit.from), SizeText(fit.to));
}

Finding SigmaLaw(const Claim& claim, const MeasuredNetwork& network) {
  const MeasuredMethod* measured = Named(network, claim.sigma_law().method());
  const std::optional<SizeFit> fit =
      measured ? FitSigma(*measured, network.diameter) : std::nullopt;
  // Any two points lie on a power law.
  if (!fit || fit->sizes < 3) {
    return NotRun("the runs differ at fewer than three box sizes in the range");
  }
  if (!claim.sigma_law().r_squared()) {
    return Judge(claim, fit->line.slope, Fitted(*fit));
  }
  Finding finding =
      Judge(claim, fit->line.r_squared,
            absl::StrFormat("δ = %.2f over %s", fit->line.slope, Fitted(*fit)));
  if (fit->line.slope <= 0) finding.judgement = Judgement::kNotReproduced;
  return finding;
}

Finding Slope(const Claim& claim, const MeasuredNetwork& network) {
  const MeasuredMethod* measured = Named(network, claim.slope().method());
  const absl::StatusOr<SizeList> sizes = ParseSizes(claim.slope().box_sizes());
  const std::optional<SizeFit> fit =
      measured && sizes.ok() ? FitBoxes(*measured, *sizes) : std::nullopt;
  if (!fit) return NotRun("fewer than two of its box sizes were run");
  return Judge(claim, -fit->line.slope, Fitted(*fit));
}

Finding CorrectedError(const Claim& claim, const MeasuredNetwork& network) {
  if (!network.true_dimension) return NotRun("it has no known dimension");
  const MeasuredMethod* memb = network.By(Method::kMemb);
  const RunningSlope slope = memb != nullptr && !memb->cells.empty()
                                 ? RunningSlopes(*memb).back()
                                 : RunningSlope();
  if (!slope.plain || !slope.corrected) {
    return NotRun("memb ran at fewer than two box sizes");
  }
  const double truth = *network.true_dimension;
  return Judge(
      claim,
      Ratio(std::abs(*slope.corrected - truth), std::abs(*slope.plain - truth)),
      absl::StrFormat("plain %.3f; corrected %.3f; theory %.3f", *slope.plain,
                      *slope.corrected, truth));
}

Finding EdgeSlope(const Claim& claim, const MeasuredNetwork& network) {
  const Claim::EdgeSlope& test = claim.edge_slope();
  const MeasuredMethod* measured = Named(network, test.method());
  const std::optional<EdgeSlopes> slopes =
      measured ? FitEdgeSlopes(network, measured->method, test.least_boxes(),
                               test.by_longest_distance())
               : std::nullopt;
  if (!slopes)
    return NotRun("the edges were covered at fewer than two of its box sizes");
  const double of_nodes = slopes->of_nodes.line.slope;
  return Judge(claim, Ratio(slopes->of_edges, of_nodes),
               absl::StrFormat("edges %.2f; nodes %.2f; %s", -slopes->of_edges,
                               -of_nodes, Fitted(slopes->of_nodes)));
}

Finding Measure(const Claim& claim, const MeasuredNetwork& network) {
  if (!network.absence.empty()) return NotRun(network.absence);
  switch (claim.measure_case()) {
    case Claim::kAtEachSize:
      return AtEachSize(claim, network);
    case Claim::kSigmaLaw:
      return SigmaLaw(claim, network);
    case Claim::kSlope:
      return Slope(claim, network);
    case Claim::kCorrectedError:
      return CorrectedError(claim, network);
    case Claim::kEdgeSlope:
      return EdgeSlope(claim, network);
    case Claim::MEASURE_NOT_SET:
      break;
  }
  return NotRun("the claim measures nothing");
}

std::string Tolerance(const Claim& claim) {
  std::vector<std::string> bounds;
  if (claim.has_at_least()) {
    bounds.push_back(absl::StrCat("at least ", claim.at_least()));
  }
  if (claim.has_at_most()) {
    bounds.push_back(absl::StrCat("at most ", claim.at_most()));
  }
  if (claim.has_below())
    bounds.push_back(absl::StrCat("below ", claim.below()));
  return absl::StrJoin(bounds, " and ");
}

const char* JudgementName(Judgement judgement) {
  if (judgement == Judgement::kNotRun) return "not-run";
  return judgement == Judgement::kReproduced ? "reproduced" : "not-reproduced";
}

// It opens the `detail` of a claim that is judged on a stand-in.
constexpr char kStandInMark[] = "stand-in for ";

// Gives an empty text if there are no such claims.
std::string CountVerdicts(const Table& claims, bool of_stand_ins) {
  std::map<absl::string_view, int> counts;
  for (size_t row = 0; row < claims.num_rows(); ++row) {
    const absl::string_view detail =
        claims.text(row, claims.ColumnNamed("detail"));
    if (absl::StartsWith(detail, kStandInMark) == of_stand_ins) {
      ++counts[claims.text(row, claims.ColumnNamed("verdict"))];
    }
  }
  if (counts.empty()) return "";
  std::string text;
  for (const Judgement judgement :
       {Judgement::kReproduced, Judgement::kNotReproduced,
        Judgement::kNotRun}) {
    const char* const name = JudgementName(judgement);
    absl::StrAppend(&text, text.empty() ? "" : ", ", counts[name], " ", name);
  }
  return text;
}

}  // namespace

std::string CountVerdicts(const Table& claims) {
  const std::string named = CountVerdicts(claims, /*of_stand_ins=*/false);
  const std::string stand_ins = CountVerdicts(claims, /*of_stand_ins=*/true);
  if (stand_ins.empty()) return named;
  return absl::StrCat(named, named.empty() ? "" : "; ", "on stand-ins, ",
                      stand_ins);
}

Table ClaimsTable(const std::string& figure,
                  const proto::Experiment& experiment,
                  const Measurements& networks) {
  Table table({"figure", "claim", "network", "paper", "measured", "tolerance",
               "verdict", "detail", "source"});
  for (const Claim& claim : experiment.claims()) {
    const auto& named = claim.networks();
    for (const MeasuredNetwork& network : networks) {
      if (!named.empty() &&
          std::count(named.begin(), named.end(), network.name) == 0) {
        continue;
      }
      Finding finding = Measure(claim, network);
      if (!network.stand_in_for.empty()) {
        finding.detail = absl::StrCat(kStandInMark, network.stand_in_for, "; ",
                                      finding.detail);
      }
      table.AddRow({TextCell(figure), TextCell(claim.statement()),
                    TextCell(network.name), OptionalTextCell(claim.paper()),
                    DecimalCell(finding.measured), TextCell(Tolerance(claim)),
                    TextCell(JudgementName(finding.judgement)),
                    OptionalTextCell(finding.detail),
                    OptionalTextCell(claim.source())});
    }
  }
  return table;
}

}  // namespace boxcover::experiments
