// How sums of lengths are compared, and the scale of a graph's lengths. Nothing
// here depends on the unit in which they are given.

#ifndef BOXCOVER_GRAPH_LENGTHS_H_
#define BOXCOVER_GRAPH_LENGTHS_H_

#include <string>

#include "graph/graph.h"

namespace boxcover {

// A distance within one part in 10^9 of a limit counts as equal to it. The last
// digit keeps rounding from deciding a distance that is exactly so far off.
inline constexpr double kLengthTolerance = 1.0001e-9;

// A distance is below `limit` when it is less than this.
constexpr double Cutoff(double limit) { return limit * (1 - kLengthTolerance); }

constexpr bool IsBelow(double distance, double limit) {
  return distance < Cutoff(limit);
}

// Whether `a` is longer than `b` by more than the rounding of their sums. Ties
// are told by this, since rounding would break them otherwise in another unit.
constexpr bool IsLonger(double a, double b) { return a > b * (1 + 1e-12); }

// Both are 1 if no edge has a positive length.
struct LengthScale {
  // The typical step, which takes the place of a hop: the median, over the
  // nodes, of the second shortest positive edge, or of the only one. A path
  // through a node needs two edges, and the longer edges of a dense network
  // are on few shortest paths.
  double step = 1;
  // A twentieth of the positive edges are shorter.
  double short_edge = 1;

  friend bool operator==(const LengthScale&, const LengthScale&) = default;
};

// The graph must have lengths. Only the first call for it or any of its copies
// passes over the edges.
LengthScale ScaleOf(const Graph& graph);

// Rounds up to what an int can hold.
int WholeSize(double size);

// Whether an int holds it exactly.
inline bool IsWhole(double size) { return WholeSize(size) == size; }

// A size or distance as text. Twelve digits hide the rounding of a sum, and are
// well within the tolerance.
std::string SizeText(double size);

// The shortest text that reads back as the same number.
std::string ExactText(double number);

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_LENGTHS_H_
