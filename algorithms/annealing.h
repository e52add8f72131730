// Simulated annealing (Locci, Concas, Tonelli and Turnu 2010).
//
// It starts from the cover of the merge algorithm. A round moves nodes into
// adjacent boxes, makes a few nodes boxes of their own, and merges boxes again.
// A round that adds boxes is undone, with a chance that rises as the
// temperature falls. The last cover is returned, as in the published program.
//
// Time: that of merging, and the moves. Memory: a bit for each pair of nodes.

#ifndef BOXCOVER_ALGORITHMS_ANNEALING_H_
#define BOXCOVER_ALGORITHMS_ANNEALING_H_

#include "algorithms/cover.h"
#include "algorithms/parameters.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// With more, the bits would take over 128 MB in each thread.
inline constexpr NodeId kMostNodesToAnneal = 32'768;

// The box size is `near.distance_limit()`, in hops.
Cover AnnealedBoxes(const Neighborhoods& near,
                    const MethodParameters& parameters, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_ANNEALING_H_
