// Which box sizes to measure. A method that does not exist, or a diameter that
// no graph has, stops the program with a message.

#ifndef BOXCOVER_ANALYSIS_BOX_SIZES_H_
#define BOXCOVER_ANALYSIS_BOX_SIZES_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/methods.h"
#include "graph/search/extent.h"

namespace boxcover {

// The sizes to a doubling. The sparse ones are among the usual ones.
enum class Spacing { kUsual = 4, kSparse = 2 };

// That of a dimension, whose covers may be quick.
constexpr Spacing SpacingOf(bool is_quick) {
  return is_quick ? Spacing::kSparse : Spacing::kUsual;
}

// Every size that `method` has, from 1 to LargestBoxSize(method, diameter).
std::vector<int> AllBoxSizes(Method method, int diameter);

// The same up to a diameter of 50. Past that, they are spaced geometrically,
// and still end with the largest.
std::vector<int> SpacedBoxSizes(Method method, int diameter,
                                Spacing spacing = Spacing::kUsual);

// The sizes for a graph with lengths, from `least`, or by default the short
// edges, to the first size past the diameter. They are the typical step times
// 1, 1.2, 1.4 and 1.7, and those times the powers of 2, so they scale with the
// unit.
std::vector<double> SizesInLengths(const LengthScale& scale, double diameter,
                                   std::optional<double> least = {},
                                   Spacing spacing = Spacing::kUsual);

// SizesInLengths if the extent has a scale, and else SpacedBoxSizes.
std::vector<double> SpacedSizes(Method method, const Extent& extent,
                                Spacing spacing = Spacing::kUsual);

// The sizes from `from` to `to` in the same progression, with both ends.
std::vector<double> GeometricSizes(double from, double to);

// The extent that decides the sizes for `methods`. If all are nearly linear,
// its diameter is only bounded.
Extent ExtentFor(absl::Span<const Method> methods, const Graph& graph,
                 uint64_t memory_bytes);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_BOX_SIZES_H_
