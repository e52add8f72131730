// Finds the least number of boxes, with a lower bound that proves it or says
// how far off it may be.
//
// The problem is minimum clique cover, of the graph that joins near nodes.
// Dominated nodes are removed, which leaves a kernel whose components share no
// box. For each component, searches shrink the cover and raise the bound until
// the two meet or the budget ends. docs/optimal.md has the proofs.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_OPTIMAL_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_OPTIMAL_H_

#include <cstdint>
#include <functional>
#include <string>

#include "algorithms/cover.h"
#include "base/memory.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

struct OptimalOptions {
  // Multiplies the default budget. The budget counts steps of work and not
  // time, so a seed gives the same result on any number of threads. A negative
  // effort counts as 0.
  double effort = 1;
  // Lifts the budget, so that the search goes on until a proof or `stop`.
  // Without `stop`, it also ends once memory is too short for any exact search.
  bool unlimited_work = false;
  // Polled often, from several threads at once. Once it is true, the best cover
  // and bound so far are returned.
  std::function<bool()> stop;
  // The memory for the searches, besides that of the neighbourhoods. It is
  // rounded down to a power of two. A component that is short of memory does
  // without the searches that need the most, so this can change the result.
  uint64_t memory_bytes = DefaultMemoryBudget();
  // Whether to check the distances within the boxes of the start, which costs
  // about one greedy cover. Turn it off only for a start known to be valid: a
  // box that is too wide may then reach the result.
  bool verify_start = true;
};

// A cover with boxes of size `near.distance_limit()`, and no more of them than
// `start` has. Its `lower_bound` is always set, and holds a witness and a
// certificate even when the proof is kSearch.
//
// Stops the program with a message if `start` is not a valid cover, if the
// effort is NaN, or if a fault makes the bound exceed the cover.
Cover OptimalCover(const Neighborhoods& near, const Cover& start,
                   Random& random, const OptimalOptions& options = {});

// The SAT solver and its version, as in "cadical-3.0.1". The work is counted in
// its steps, so a search that stops before a proof may differ with another.
std::string SatSolver();

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_OPTIMAL_H_
