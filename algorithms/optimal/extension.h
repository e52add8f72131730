// Extends a cover of a sample of the vertices to the whole component, to find
// the vertices that the sample lacks. The cover may be fractional.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_EXTENSION_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_EXTENSION_H_

#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/vertex_set.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

// A box of the sample, and how much of it is used.
struct UsedBox {
  std::vector<Vertex> members;  // As the component numbers them, ascending.
  double fraction = 1;
};

struct Extension {
  // For each vertex, the sum of the fractions of the boxes that it could join
  // if no other did, and of those that it has joined. Both are 1 in the sample.
  std::vector<float> offered;
  std::vector<float> covered;
  // The position of a box that holds each vertex, or kNoBox.
  std::vector<BoxId> box_of;
};

// A vertex with this much counts as covered.
inline constexpr float kFullyCovered = 0.97F;

// The vertices that are offered the least choose first. Each joins boxes until
// it is covered. The sample is the vertices in `boxes`, none of which is empty.
Extension Extend(const ComponentGraph& graph, absl::Span<const UsedBox> boxes,
                 Random& random, Work& work);

// The vertices that `amounts` leaves short, the shortest first. One is passed
// over if `crowd` of those before it are near it, for they may do as well.
std::vector<Vertex> Shortfall(const ComponentGraph& graph,
                              absl::Span<const float> amounts, uint32_t crowd,
                              Work& work);

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_EXTENSION_H_
