// Reduces the problem to its kernel by removing dominated nodes, and splits the
// kernel into components.
//
// A node u dominates a node v if every remaining node near u is also near v.
// Then v can join whichever box u gets, so v is dropped, and put back once the
// rest is covered. What remains is the kernel. Distances stay those of the
// whole network.
//
// Twins have the same neighbourhood, so a node here is a whole twin class.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_KERNEL_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_KERNEL_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/work.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/neighborhoods/twin_classes.h"

namespace boxcover::optimal {

struct Kernel {
  struct Drop {
    ClassId dominated;
    ClassId dominator;  // The dominated node joins this one's box.
  };

  ClassSet present;         // The nodes that remain.
  std::vector<Drop> drops;  // In the order in which they were made.
  // An estimate of the size of each node's neighbourhood within the kernel.
  std::vector<uint32_t> sizes;
};

// The kernel before any node is dropped.
Kernel WholeKernel(const Neighborhoods& near);

// Drops dominated nodes until none is left, progress is too slow, or `work` is
// over. In each case the kernel needs exactly as many boxes as the network.
Kernel Reduce(const Neighborhoods& near, Work& work);
// The same, from the nodes that an earlier reduction has left.
Kernel Reduce(const Neighborhoods& near, Kernel kernel, Work& work);

// The components of the graph that joins the near nodes of `present`, each in
// ascending order. No box spans two.
//
// Time: one search of the network.
std::vector<std::vector<ClassId>> SplitIntoComponents(const Neighborhoods& near,
                                                      const ClassSet& present);

// Given the boxes of the nodes that `drops` leave, fills in those of the
// dominated ones.
void PutBack(absl::Span<const Kernel::Drop> drops, std::vector<BoxId>& box_of);

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_KERNEL_H_
