// The masses of balls or boxes at one size, and their moments.

#ifndef BOXCOVER_ANALYSIS_SPECTRUM_MOMENTS_H_
#define BOXCOVER_ANALYSIS_SPECTRUM_MOMENTS_H_

#include <map>

#include "graph/graph.h"

namespace boxcover {

struct MassesAtSize {
  // Counts so many boxes of one mass, each for all of its nodes.
  void AddBoxes(NodeId mass, double boxes = 1) { nodes[mass] += boxes * mass; }

  // The logarithm of the power mean, of order q - 1, of the mass around a node;
  // at q = 1, of the geometric mean. For boxes it is ln N + ln Z / (q - 1),
  // where Z is the sum over the boxes of (mass / N)^q. There must be a mass.
  double LogMeanMass(double q) const;

  double size = 1;
  // For each mass, the nodes whose ball or box has it.
  std::map<NodeId, double> nodes = {};
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SPECTRUM_MOMENTS_H_
