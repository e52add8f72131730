// The dominance rule of kernel.h, on a graph whose neighbourhoods are listed.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_DOMINANCE_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_DOMINANCE_H_

#include <vector>

#include "algorithms/optimal/component.h"
#include "algorithms/optimal/kernel.h"
#include "algorithms/optimal/vertex_set.h"
#include "algorithms/optimal/work.h"

namespace boxcover::optimal {

struct Reduction {
  std::vector<Vertex> left;         // In ascending order.
  std::vector<Kernel::Drop> drops;  // In the order in which they were made.
};

// Drops dominated vertices until none is left or `work` is over.
Reduction DropDominated(const ComponentGraph& graph, Work& work);

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_DOMINANCE_H_
