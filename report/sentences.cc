#include "report/sentences.h"

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"

namespace boxcover::report {
namespace {

std::string SlopeValueText(const Slope& slope) {
  return slope.interval ? EstimateText({slope.value, slope.interval->low,
                                        slope.interval->high})
                        : absl::StrFormat("%.2f", slope.value);
}

std::string Outcome(const Findings& findings) {
  if (findings.estimate())
    return absl::StrCat("fractal, with dimension ",
                        EstimateText(*findings.estimate()), " by the ",
                        findings.estimator(), " estimator");
  return findings.verdict() == Verdict::kNotFractal ? "not fractal"
                                                    : "undecided";
}

// Readers would take what is said of a small part for the whole.
std::string Subject(const Findings& findings) {
  constexpr double kNearlyAll = 0.9;
  if (findings.share().value_or(1) >= kNearlyAll) return "this network";
  return absl::StrFormat(
      "the largest component, with only %d of the network’s %d nodes,",
      findings.nodes, findings.all_nodes.value_or(0));
}

std::string Capitalized(std::string text) {
  text.front() = absl::ascii_toupper(text.front());
  return text;
}

// It says what the slope supports, where there is no dimension to report.
std::string SlopeSentence(const Findings& findings) {
  if (!findings.slope) return "";
  return absl::StrCat(
      " ", Capitalized(SlopeText(findings)), ". ",
      findings.verdict() == Verdict::kNotFractal
          ? "It describes those sizes alone, and would grow with the network."
          : "That is the d_B that most papers report, and it compares with "
            "theirs over like sizes. It does not by itself show a power law.");
}

std::string CrossoverSentence(const Findings& findings) {
  const std::optional<Crossover>& crossover = findings.crossover;
  if (!crossover) return "";
  return absl::StrFormat(
      " Its box counts have a crossover near size %g, with slope %.2f below "
      "and %.2f above.",
      crossover->size, crossover->slope_below, crossover->slope_above);
}

std::string ModelSentences(const FiniteSizeFit& fit) {
  const char* const by_paths =
      "the length of random shortest paths over the borders that they cross, "
      "corrected for the boundary by the ratio of the inner balls’ radius to "
      "that of all";
  const char* const by_radius = "twice their mean radius with a fitted offset";
  return absl::StrFormat(
      "We used its finite-size estimator. That divides the network into ever "
      "more balls around spread random centres, and fits a weighted line to "
      "the logarithms of their number and their size, here mostly over sizes "
      "%.3g to %.3g. Their size was %s. The interval comes from the scatter "
      "about that line and the number of scales, and is calibrated on model "
      "networks of known dimension from 1 to 4.",
      fit.range.from, fit.range.to,
      fit.share_of_radius == 0   ? by_paths
      : fit.share_of_radius == 1 ? by_radius
                                 : absl::StrCat("a weighted mean of ", by_paths,
                                                ", and of ", by_radius));
}

std::string BoxSentence(const Contents& contents) {
  const Findings& findings = contents.findings;
  const MethodCurve& measured = contents.fitted.measured;
  const uint64_t runs = measured.curve.front().runs;
  std::string sentence = absl::StrFormat(
      "We covered it by the %smethod %s, with %d %s at each box size.",
      findings.is_quick ? "quick form of the " : "",
      MethodName(measured.method), runs, runs == 1 ? "run" : "runs");
  if (const std::optional<Slope>& slope = findings.slope) {
    absl::StrAppendFormat(
        &sentence,
        " Over sizes %s, the least-squares slope of the logarithm of the "
        "number of boxes against that of the %s was %s.",
        slope->range.Text(),
        findings.corrected ? "corrected size (Song et al. 2007)" : "size",
        SlopeValueText(*slope));
  }
  return sentence;
}

}  // namespace

std::string EstimateText(const Estimate& estimate) {
  return absl::StrFormat("%.2f (95%% interval %.2f to %.2f)",
                         estimate.dimension, estimate.low, estimate.high);
}

std::string SlopeText(const Findings& findings) {
  const Slope slope = findings.slope.value_or(Slope());
  return absl::StrFormat(
      "the log–log slope of %s’s box counts against %s sizes is %s over sizes "
      "%s",
      MethodName(findings.method), findings.slope_sizes(),
      SlopeValueText(slope), slope.range.Text());
}

std::string VerdictSentences(const Findings& findings) {
  const std::string subject = Subject(findings);
  if (findings.estimate())
    return absl::StrCat(Capitalized(subject), " is ", Outcome(findings), ".",
                        CrossoverSentence(findings));
  return absl::StrCat(
      findings.verdict() == Verdict::kNotFractal
          ? Capitalized(subject) + " is not fractal, so it has no dimension: "
          : "Whether " + subject + " is fractal is undecided, because ",
      findings.reason(), " (by the ", findings.estimator(), " estimator).",
      SlopeSentence(findings), CrossoverSentence(findings));
}

std::string DiameterText(const Findings& findings) {
  const Extent& extent = findings.boxes.extent;
  return absl::StrCat(
      extent.diameter < extent.diameter_at_most ? "at least " : "",
      findings.has_lengths() ? absl::StrCat(extent.diameter)
                             : SizeText(extent.diameter));
}

std::string ControlSentence(const Findings& control) {
  std::string text = absl::StrCat("Rewired at random with its degrees",
                                  control.has_lengths() ? " and lengths" : "",
                                  " kept, it is ", Outcome(control));
  if (control.slope)
    absl::StrAppendFormat(
        &text, "; the slope against %s sizes is %.2f and the diameter %s",
        control.slope_sizes(), control.slope->value, DiameterText(control));
  if (const double share = control.share().value_or(1); share < 1)
    absl::StrAppendFormat(&text,
                          ", in a largest component of %d nodes (%.1f%%)",
                          control.nodes, 100 * share);
  return text + ".";
}

std::string NullSentence(const NullSlopes& null) {
  if (null.copies == 0) return "No rewired copy has a slope to compare with.";
  return absl::StrFormat(
      "The slope of %d rewired %s is %.2f on average, from %.2f to %.2f; the "
      "chance of one as low as its own is p = %.2g.",
      null.copies, null.copies == 1 ? "copy" : "copies", null.slope.dimension,
      null.slope.low, null.slope.high, null.p);
}

std::string MethodsParagraph(const Contents& contents) {
  const Provenance& provenance = contents.provenance;
  const Findings& findings = contents.findings;
  std::string text = absl::StrFormat(
      "We measured a connected network of %d nodes and %d edges, taken as "
      "undirected%s, with boxcover %s and seed %d. ",
      provenance.nodes, provenance.edges,
      findings.has_lengths() ? "" : " and unweighted", provenance.version,
      provenance.seed);
  if (const double share = findings.share().value_or(1); share < 1)
    absl::StrAppendFormat(
        &text, "It is the largest component, with %.3g%% of the nodes. ",
        100 * share);
  if (const std::optional<LengthScale>& scale = findings.boxes.extent.scale) {
    absl::StrAppendFormat(
        &text,
        "A distance was the least sum of the edges’ lengths%s. The typical "
        "step, %g, took the place of a hop. ",
        provenance.lengths.empty()
            ? ""
            : ", taken from their weights by the rule “" + provenance.lengths +
                  "”",
        scale->step);
  }
  if (findings.model() != nullptr) {
    absl::StrAppend(&text, ModelSentences(*findings.model()), " ");
  } else if (findings.finite_size) {
    text += "The verdict is that of its finite-size estimator. ";
  } else {
    text += "We used its slope estimator. ";
  }
  absl::StrAppend(&text, BoxSentence(contents), " The verdict was ",
                  Outcome(findings));
  if (!findings.estimate()) absl::StrAppend(&text, ": ", findings.reason());
  return absl::StrCat(text, ".", CrossoverSentence(findings), " ",
                      ControlSentence(contents.control),
                      contents.null ? " " + NullSentence(*contents.null) : "");
}

}  // namespace boxcover::report
