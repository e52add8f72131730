// Makes a graph's neighbourhoods for one distance after another. They are kept
// in a bit matrix or found on demand, and the answers are the same either way.
//
//   auto sweep = NeighborhoodSweep::Create(graph);
//   const Neighborhoods& near = (*sweep)->NearerThan(5);

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_SWEEP_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_SWEEP_H_

#include <cstdint>
#include <memory>

#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"
#include "graph/neighborhoods/neighborhoods.h"

namespace boxcover {

// Where neighbourhoods come from.
enum class NeighborhoodSource {
  kAutomatic,  // Whichever is faster and fits the budget.
  kMatrix,     // The bit matrix. It is an error if that exceeds the budget.
  kBalls,      // On demand, by one search at a time.
  kBatches,    // On demand, by multi-source searches unless there are lengths.
};

struct SweepOptions {
  // The budget for the graph, its neighbourhoods, and every thread's working
  // memory.
  uint64_t memory_bytes = DefaultMemoryBudget();
  NeighborhoodSource source = NeighborhoodSource::kAutomatic;
  // How much of the budget the caller holds besides the graph, such as for the
  // names of its nodes.
  uint64_t bytes_in_use = 0;
  // The caller will ask for no neighbourhoods, and make only quick covers,
  // which need far less memory.
  bool only_quick_covers = false;
};

// What will be asked of neighbourhoods, which decides whether a matrix is worth
// building.
struct Workload {
  uint64_t covers = 1;
  // Whether Neighborhoods::Sizes will be called.
  bool needs_sizes = false;
};

class NeighborhoodSweep {
 public:
  // `graph` must outlive the sweep. A budget too small for one thread is
  // refused, and the error says how much is needed.
  static absl::StatusOr<std::unique_ptr<NeighborhoodSweep>> Create(
      const Graph& graph, const SweepOptions& options = {});

  virtual ~NeighborhoodSweep() = default;

  // The neighbourhoods for `limit`, valid until the next are made. A limit
  // that is not positive, or in hops not whole, stops the program. Ascending
  // limits are the cheapest, since the matrix grows in place.
  virtual const Neighborhoods& NearerThan(double limit, Workload work = {}) = 0;

  // Like NearerThan, but first sets memory aside for one search whose result
  // depends on its memory, such as OptimalCover. SpareBytes then returns that
  // amount, which depends only on the graph, the options and `limit`. To keep
  // it free, max_threads may be lower until the next neighbourhoods are made.
  virtual const Neighborhoods& NearerThanForSearch(double limit,
                                                   Workload work) = 0;

  // How many threads the budget has working memory for. It is at least one.
  virtual int max_threads() const = 0;

  // What the last neighbourhoods and those threads leave of the budget. After
  // NearerThan this varies with the number of threads.
  virtual uint64_t SpareBytes() const = 0;

  // Makes the last neighbourhoods again on demand, for one thread and with
  // nothing set aside, so that SpareBytes is at its most. If the options insist
  // on a matrix, or no neighbourhoods were made, it changes nothing and returns
  // null.
  virtual const Neighborhoods* WithMostSpare() = 0;
};

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_SWEEP_H_
