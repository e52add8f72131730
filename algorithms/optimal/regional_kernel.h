// Reduces a long network, such as a road map, region by region.
//
// There, most nodes are dominated by a close one, and all that is near a region
// lies in a thin belt around it. So one multi-source search finds the dominated
// nodes of a whole region, and regions are reduced in parallel. The
// neighbourhoods of the nodes left are then listed, and the rule is applied to
// the list.
//
// In hops, the sphere rule first drops most nodes by shorter searches. Let v be
// within r of u, and of every node at distance r from u. Then u dominates v at
// any box size from 2r on.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_REGIONAL_KERNEL_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_REGIONAL_KERNEL_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "algorithms/optimal/component.h"
#include "algorithms/optimal/kernel.h"
#include "algorithms/optimal/work.h"
#include "graph/neighborhoods/neighborhoods.h"

namespace boxcover::optimal {

// Whether the network is long, its neighbourhoods are local or many, and the
// memory holds a search.
bool SuitsRegions(const Neighborhoods& near, uint64_t memory_bytes);

struct RegionalKernel {
  Kernel kernel;
  // Vertex v of `graph` is the twin class `classes[v]`. They take in
  // the kernel. There is no graph if it did not fit the work or the memory.
  std::vector<ClassId> classes = {};
  std::optional<ComponentGraph> graph = {};
};

// The result does not depend on the number of threads.
RegionalKernel ReduceByRegions(const Neighborhoods& near, uint64_t memory_bytes,
                               Work& work);

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_REGIONAL_KERNEL_H_
