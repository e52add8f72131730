#include "analysis/box_sizes.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "absl/strings/numbers.h"

namespace boxcover {
namespace {

constexpr int kLargestUnspacedDiameter = 50;
constexpr double kSizesPerDoubling = static_cast<int>(Spacing::kUsual);

// The places in the usual sizes from one size to the next.
int Stride(Spacing spacing) {
  return static_cast<int>(Spacing::kUsual) / static_cast<int>(spacing);
}

int Step(Method method) { return TraitsOf(method).odd_sizes_only ? 2 : 1; }

// The size so many places above `anchor`. It is rounded as it is shown, so that
// a user who types it gets the same cover.
double SizeAbove(double anchor, int places) {
  constexpr double kFactors[] = {1, 1.2, 1.4, 1.7};
  const double size = std::ldexp(anchor * kFactors[places & 3], places >> 2);
  double shown = 0;
  return absl::SimpleAtod(SizeText(size), &shown) ? shown : size;
}

}  // namespace

std::vector<int> AllBoxSizes(Method method, int diameter) {
  const int largest = LargestBoxSize(method, diameter);
  std::vector<int> sizes;
  for (int size = 1; size <= largest; size += Step(method)) {
    sizes.push_back(size);
  }
  return sizes;
}

std::vector<int> SpacedBoxSizes(Method method, int diameter, Spacing spacing) {
  if (diameter <= kLargestUnspacedDiameter) {
    return AllBoxSizes(method, diameter);
  }
  const int largest = LargestBoxSize(method, diameter);
  const int step = Step(method);
  std::vector<int> sizes = {1};
  for (int i = 1;; i += Stride(spacing)) {
    const double ideal = std::exp2(i / kSizesPerDoubling);
    const int size =
        1 + step * static_cast<int>(std::lround((ideal - 1) / step));
    if (size >= largest) break;
    if (size > sizes.back()) sizes.push_back(size);
  }
  sizes.push_back(largest);
  return sizes;
}

std::vector<double> SizesInLengths(const LengthScale& scale, double diameter,
                                   std::optional<double> least,
                                   Spacing spacing) {
  // So far below the typical step, nearly every node has a box of its own.
  constexpr int kMostPlacesBelow = 24;
  // The least number with full precision keeps the sizes distinct.
  const double step =
      std::max(scale.step, 128 * std::numeric_limits<double>::min());
  int places = 0;
  while (places > -kMostPlacesBelow &&
         IsBelow(least.value_or(scale.short_edge), SizeAbove(step, places)))
    places -= Stride(spacing);
  std::vector<double> sizes = {SizeAbove(step, places)};
  while (!IsBelow(diameter, sizes.back())) {
    places += Stride(spacing);
    sizes.push_back(SizeAbove(step, places));
  }
  return sizes;
}

std::vector<double> SpacedSizes(Method method, const Extent& extent,
                                Spacing spacing) {
  if (extent.scale)
    return SizesInLengths(*extent.scale, extent.diameter, {}, spacing);
  const std::vector<int> sizes =
      SpacedBoxSizes(method, WholeSize(extent.diameter), spacing);
  return {sizes.begin(), sizes.end()};
}

std::vector<double> GeometricSizes(double from, double to) {
  std::vector<double> sizes;
  for (int places = 0; IsBelow(SizeAbove(from, places), to); ++places)
    sizes.push_back(SizeAbove(from, places));
  sizes.push_back(to);
  return sizes;
}

Extent ExtentFor(absl::Span<const Method> methods, const Graph& graph,
                 uint64_t memory_bytes) {
  const bool nearly_linear = std::ranges::all_of(
      methods, [](Method method) { return TraitsOf(method).nearly_linear; });
  return nearly_linear ? BoundExtent(graph) : ExtentOf(graph, memory_bytes);
}

}  // namespace boxcover
