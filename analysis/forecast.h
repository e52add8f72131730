// How long covers will take, to within a factor of a few. Nothing but a message
// and the shares of the progress depends on it.

#ifndef BOXCOVER_ANALYSIS_FORECAST_H_
#define BOXCOVER_ANALYSIS_FORECAST_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"

namespace boxcover {

struct Forecast {
  double seconds = 0;
  // The same for the method `sampled`, with as many runs at each size.
  double seconds_by_sampled = 0;
  size_t box_sizes = 0;
};

// All these times are of one cover on one thread, of a graph that has a node.

double SecondsBySampled(const Graph& graph);

// For a method that asks which nodes are nearer than each of `limits`. Where
// `spare_bytes` have room for a matrix of all pairs, that saves most of the
// time.
//
// Time: some twenty searches of the graph.
std::vector<double> SecondsAtLimits(const Graph& graph,
                                    absl::Span<const double> limits,
                                    bool needs_sizes, uint64_t spare_bytes);

// The same for the slowest kind of graph with such balls. It searches only a
// few of those.
double MostSecondsAtLimit(const Graph& graph, double limit);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FORECAST_H_
