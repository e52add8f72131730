// A skeleton's box counts beside its network's.

#ifndef BOXCOVER_ANALYSIS_SKELETON_FINDINGS_H_
#define BOXCOVER_ANALYSIS_SKELETON_FINDINGS_H_

#include <vector>

#include "analysis/curve.h"
#include "graph/graph.h"

namespace boxcover {

struct SkeletonFindings {
  MethodCurve network;
  // Its counts are the fewest possible.
  Curve skeleton;
  // The mean number of children at each depth.
  std::vector<double> branching = {};
  // It is 0 if the betweenness is exact.
  NodeId sampled_sources = 0;
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SKELETON_FINDINGS_H_
