#include "report/sentences.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"

namespace boxcover::report {
namespace {

std::string Outcome(const Findings& findings) {
  if (findings.estimate())
    return absl::StrCat("fractal, with dimension ",
                        EstimateText(*findings.estimate()), " by the ",
                        findings.estimator(), " estimator");
  return findings.verdict() == Verdict::kNotFractal ? "not fractal"
                                                    : "undecided";
}

std::string SlopeSentence(const Findings& findings) {
  if (!findings.slope) return "";
  return absl::StrCat(" Here ", SlopeText(findings),
                      ". That number says how fast they fall there, and "
                      "compares with the slopes in papers, but it is "
                      "no dimension and does not show a power law.");
}

std::string CrossoverSentence(const Findings& findings) {
  const std::optional<Crossover> crossover = findings.crossover();
  if (!crossover) return "";
  return absl::StrFormat(
      " Its ball count has a crossover near size %g, with slope %.2f below "
      "and %.2f above%s.",
      std::round(crossover->size / findings.balls.step) * findings.balls.step,
      crossover->slope_below, crossover->slope_above,
      findings.model() != nullptr
          ? "; the fit takes that bend for an effect of finite size"
          : "");
}

std::string ModelSentences(const Findings& findings) {
  const FiniteSizeFit& fit = *findings.model();
  const std::string sizes = findings.range().value_or(fit.range).Text();
  const double offset = fit.model.offset * findings.balls.step;
  const std::string count = absl::StrCat(
      "We used its finite-size estimator. That takes the ball count N(ℓ), the "
      "sum over nodes of one over the number of nodes ",
      BallText(findings), ", which scales as the number of boxes does. ");
  if (fit.is_staircase) {
    return count +
           absl::StrFormat(
               "Over sizes ℓ = %s, N fell in regular steps, so the dimension "
               "is the median slope of ln N over a whole number of periods of "
               "ln(ℓ + c). The period and the offset c = %.3g are those for "
               "which that slope varies least.",
               sizes, offset);
  }
  return count +
         absl::StrFormat(
             "It fits N = (L/(ℓ + c) + b)^d + e by weighted least squares on "
             "ln N, here over sizes ℓ = %s, with Gaussian priors on the offset "
             "c, the boundary term b and the constant e (fitted: c = %.3g, b = "
             "%.2f, e = %.2f). The priors and the interval are calibrated on "
             "model networks of known dimension from 1 to 3.",
             sizes, offset, fit.model.boundary, fit.model.corners);
}

std::string BoxSentence(const Contents& contents) {
  const Findings& findings = contents.findings;
  const MethodCurve& measured = contents.fitted.measured;
  const uint64_t runs = measured.curve.front().runs;
  std::string sentence = absl::StrFormat(
      "We covered it by the method %s, with %d %s at each box size.",
      MethodName(measured.method), runs, runs == 1 ? "run" : "runs");
  if (const std::optional<SizeRange>& range = findings.boxes.fit.range;
      range && findings.slope) {
    absl::StrAppendFormat(
        &sentence,
        " Over sizes %s, the least-squares slope of the logarithm of the "
        "number of boxes against that of the %s was %.2f.",
        range->Text(),
        findings.corrected ? "corrected size (Song et al. 2007)" : "size",
        *findings.slope);
  }
  return sentence;
}

}  // namespace

std::string EstimateText(const Estimate& estimate) {
  return absl::StrFormat("%.2f (95%% interval %.2f to %.2f)",
                         estimate.dimension, estimate.low, estimate.high);
}

std::string SlopeText(const Findings& findings) {
  const std::optional<SizeRange>& range = findings.boxes.fit.range;
  return absl::StrFormat(
      "the log–log slope of %s’s box counts against %s sizes is %.2f over %s",
      MethodName(findings.method), findings.slope_sizes(),
      findings.slope.value_or(0),
      range ? "sizes " + range->Text() : "all sizes");
}

std::string VerdictSentences(const Findings& findings) {
  std::string text;
  if (!findings.estimate()) {
    text = absl::StrCat(
        findings.verdict() == Verdict::kNotFractal
            ? "This network is not fractal, so it has no dimension: "
            : "Whether this network is fractal is undecided, because ",
        findings.reason(), " (by the ", findings.estimator(), " estimator).",
        SlopeSentence(findings));
  } else {
    text = absl::StrCat("This network is ", Outcome(findings), ".");
    if (findings.fell_back_to_slope()) {
      text +=
          " That is the slope of its box counts, which tends to be low: "
          "the finite-size correction is not calibrated for a network like "
          "this.";
    }
  }
  return text + CrossoverSentence(findings);
}

std::string DiameterText(const Findings& findings) {
  const Extent& extent = findings.boxes.extent;
  return absl::StrCat(
      extent.diameter < extent.diameter_at_most ? "at least " : "",
      findings.has_lengths() ? absl::StrCat(extent.diameter)
                             : SizeText(extent.diameter));
}

absl::string_view BallText(const Findings& findings) {
  return findings.has_lengths() ? "nearer than ℓ/2" : "within (ℓ − 1)/2 steps";
}

std::string ControlSentence(const Control& control) {
  const Findings& findings = control.findings;
  std::string text = absl::StrCat("Rewired at random with its degrees",
                                  findings.has_lengths() ? " and lengths" : "",
                                  " kept, it is ", Outcome(findings));
  if (findings.slope)
    absl::StrAppendFormat(
        &text, "; the slope against %s sizes is %.2f and the diameter %s",
        findings.slope_sizes(), *findings.slope, DiameterText(findings));
  if (control.share < 1)
    absl::StrAppendFormat(&text,
                          ", in a largest component of %d nodes (%.1f%%)",
                          control.nodes, 100 * control.share);
  return text + ".";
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
    absl::StrAppend(&text, ModelSentences(findings), " ");
  } else if (findings.finite_size) {
    text += findings.estimate()
                ? "Its finite-size estimator does not apply to this network, "
                  "so we used the slope estimator. "
                : "The verdict is that of its finite-size estimator. ";
  } else {
    text += "We used its slope estimator. ";
  }
  absl::StrAppend(&text, BoxSentence(contents), " The verdict was ",
                  Outcome(findings));
  if (!findings.estimate()) absl::StrAppend(&text, ": ", findings.reason());
  return absl::StrCat(text, ".", CrossoverSentence(findings), " ",
                      ControlSentence(contents.control));
}

}  // namespace boxcover::report
