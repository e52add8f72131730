// The functions of lane_kernels.h, as compiled for one vector target.

#ifndef BOXCOVER_GRAPH_SEARCH_LANE_KERNEL_TABLE_H_
#define BOXCOVER_GRAPH_SEARCH_LANE_KERNEL_TABLE_H_

#include <cstdint>

#include "graph/search/lane_kernels.h"

namespace boxcover::search {

struct KernelTable {
  // Highway's number for the target.
  int64_t target;
  // The `target` attribute that Highway compiled these kernels with.
  const char* attribute;

  decltype(&PushStep) push;
  decltype(&PullStep) pull;
  decltype(&CommitPull) commit;
  decltype(&AddWeights) add_weights;
  decltype(&AssignIntersection) assign;
  decltype(&Intersect) intersect;
  decltype(&Subtract) subtract;
  decltype(&IntersectWhileMembers) intersect_while_members;
  decltype(&FindFarPairs) find_far_pairs;
  decltype(&IntersectionWeight) intersection_weight;
  decltype(&ListMembers) list;
};

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_LANE_KERNEL_TABLE_H_
