#include "analysis/verdict.h"

#include <cmath>
#include <optional>

#include "absl/strings/str_format.h"

namespace boxcover::analysis {
namespace {

// A law wins when its RMS residual is under this share of the other's.
constexpr double kWinningShare = 0.8;
// A fractal's curve can look like a staircase. On one step of it the
// exponential may beat the power law and still fit badly, so it must also reach
// this R².
constexpr double kLeastExponentialRSquared = 0.85;
// Over a shorter segment, any smooth curve passes for a power law.
constexpr size_t kLeastFractalSizes = 5;
constexpr int kLeastFractalSpan = 3;

// Compares the two laws by the root mean square (RMS) residual of ln N_B. The
// segment has at least two sizes, so both can be fitted.
struct LawComparison {
  explicit LawComparison(CurveSegment segment) {
    const auto rms_residual = [&](const LineFit& line) {
      return std::sqrt(line.squared_error / segment.size());
    };
    const LineFit line = Exponential(segment).value();
    exponential = rms_residual(line);
    power_law = rms_residual(PowerLaw(segment).value());
    exponential_fits = line.r_squared >= kLeastExponentialRSquared;
  }

  bool PowerLawWins() const { return power_law < kWinningShare * exponential; }
  bool ExponentialWins() const {
    return exponential < kWinningShare * power_law && exponential_fits;
  }

  double power_law = 0;
  double exponential = 0;
  bool exponential_fits = false;
};

std::string Sizes(CurveSegment segment) {
  return "box sizes " +
         SizeRange{segment.front().box_size, segment.back().box_size}.Text();
}

std::string ExponentialWon(CurveSegment segment, const LawComparison& laws) {
  return absl::StrFormat(
      "over %s, an exponential fits better than a power law (RMS residual %.3f "
      "against %.3f)",
      Sizes(segment), laws.exponential, laws.power_law);
}

// Describes the change if the slope grows from `small` to `large` by more than
// `factor`, and by more than three standard errors, which the steps of a
// staircase would not explain.
std::optional<std::string> Steepening(CurveSegment small, CurveSegment large,
                                      double factor) {
  constexpr double kStandardErrors = 3;
  const std::optional<LineFit> before = PowerLaw(small);
  const std::optional<LineFit> after = PowerLaw(large);
  if (!before || !after || -after->slope <= -before->slope * factor ||
      before->slope - after->slope <=
          kStandardErrors *
              std::hypot(before->standard_error, after->standard_error)) {
    return std::nullopt;
  }
  return absl::StrFormat("the slope steepens from %.2f to %.2f",
                         0 - before->slope, 0 - after->slope);
}

// A fractal's slope changes at small sizes and then levels off, whereas a small
// world's keeps growing. So the comparison at larger sizes allows less growth.
std::optional<std::string> Steepening(CurveSegment segment) {
  if (auto halves =
          Steepening(Portion(segment, 0, 0.5), Portion(segment, 0.5, 1), 1.5)) {
    return halves;
  }
  return Steepening(Portion(segment, 1 / 3.0, 2 / 3.0),
                    Portion(segment, 2 / 3.0, 1), 4 / 3.0);
}

}  // namespace

Judgement Judge(CurveSegment segment) {
  const LawComparison whole(segment);
  if (whole.ExponentialWins()) {
    return {Ground::kExponential, ExponentialWon(segment, whole)};
  }
  if (segment.size() < kLeastFractalSizes ||
      segment.back().box_size / segment.front().box_size < kLeastFractalSpan) {
    return {
        Ground::kTooFewScales,
        absl::StrFormat("%s are too few to show a power law, which takes "
                        "%d sizes that span a factor of %d",
                        Sizes(segment), kLeastFractalSizes, kLeastFractalSpan)};
  }
  if (const std::optional<std::string> steepening = Steepening(segment)) {
    const CurveSegment top = Portion(segment, 2 / 3.0, 1);
    if (top.size() > kLeastSizesToFit && LawComparison(top).ExponentialWins()) {
      return {Ground::kExponential,
              absl::StrFormat("%s, and %s", *steepening,
                              ExponentialWon(top, LawComparison(top)))};
    }
    return {Ground::kStillBending,
            absl::StrFormat("over %s, %s, so no one power law holds, and no "
                            "exponential does either",
                            Sizes(segment), *steepening)};
  }
  if (!whole.PowerLawWins()) {
    return {
        Ground::kStillBending,
        absl::StrFormat("over %s, neither a power law nor an exponential "
                        "clearly fits (RMS residual %.3f and %.3f)",
                        Sizes(segment), whole.power_law, whole.exponential)};
  }
  return {Ground::kPowerLaw,
          absl::StrFormat("over %s, a power law fits better than an "
                          "exponential (RMS residual %.3f against %.3f)",
                          Sizes(segment), whole.power_law, whole.exponential)};
}

}  // namespace boxcover::analysis
