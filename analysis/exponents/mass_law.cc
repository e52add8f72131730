#include "analysis/exponents/mass_law.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <map>
#include <vector>

#include "analysis/finite_size/gauss_newton.h"
#include "analysis/scale_range.h"

namespace boxcover::analysis {
namespace {

struct WeightedBox {
  BoxFacts box;
  double weight = 0;
};

// The tenth of a cover's boxes that have the largest hubs, since the law does
// not hold of what is left over between those. Each doubling of the degree has
// an equal part of `weight`.
void AddHubBoxes(const BoxCensus& cover, double weight,
                 std::vector<WeightedBox>& all) {
  std::vector<BoxFacts> boxes = cover.boxes;
  const auto tenth = boxes.begin() + std::ssize(boxes) / 10;
  std::ranges::nth_element(boxes, tenth, std::greater(), &BoxFacts::hub_degree);
  std::erase_if(boxes, [least = tenth->hub_degree](const BoxFacts& box) {
    return box.hub_degree < least || box.mass == 1;
  });
  std::map<NodeId, double> members;
  for (const BoxFacts& box : boxes) ++members[std::bit_floor(box.hub_degree)];
  for (const BoxFacts& box : boxes) {
    all.push_back({box, weight / members.size() /
                            members[std::bit_floor(box.hub_degree)]});
  }
}

// The parameters are α, β, the logarithm of the factor, and that of 1 + c,
// which keeps every size positive.
std::optional<LeastSquaresFit> FitPart(absl::Span<const BoxCensus> covers,
                                       double from, double to) {
  // The weak prior only keeps a few sizes from choosing a wild offset.
  constexpr double kPriorWeight = 0.03;
  const ScaleRange range(SizesOf(covers));
  std::vector<WeightedBox> boxes;
  for (size_t i = 0; i < covers.size(); ++i) {
    if (range.InPart(i, from, to))
      AddHubBoxes(covers[i], range.weights()[i], boxes);
  }
  return GaussNewton(
      [&](const Vector& law) {
        const double offset = std::expm1(law[3]);
        Vector residuals = {kPriorWeight * offset, kPriorWeight * law[3]};
        for (const auto& [box, weight] : boxes) {
          residuals.push_back(std::sqrt(weight) *
                              (law[0] * std::log(box.diameter + 1 + offset) +
                               law[1] * std::log(box.hub_degree) + law[2] -
                               std::log(box.mass - 1)));
        }
        return residuals;
      },
      {1, 1, 0, 0});
}

}  // namespace

std::optional<MassLaw> FitMassLaw(absl::Span<const BoxCensus> covers) {
  const std::optional<LeastSquaresFit> whole = FitPart(covers, 0, 1);
  if (!whole) return std::nullopt;
  const std::optional<LeastSquaresFit> parts[] = {FitPart(covers, 0, 2 / 3.0),
                                                  FitPart(covers, 1 / 3.0, 1)};
  const auto estimate = [&](size_t parameter) {
    // The floor of the margin is for the errors that no curve shows.
    constexpr double kLeastRelativeMargin = 0.06;
    const double value = whole->parameters[parameter];
    double change = 0;
    for (const std::optional<LeastSquaresFit>& part : parts) {
      if (part)
        change =
            std::max(change, std::abs(part->parameters[parameter] - value));
    }
    return WithMargin(value, std::hypot(change, kLeastRelativeMargin * value));
  };
  return MassLaw{estimate(0), estimate(1)};
}

}  // namespace boxcover::analysis
