// A sample of nodes with unequal chances, from which sums can be estimated
// without bias.

#ifndef BOXCOVER_ANALYSIS_WEIGHTED_SAMPLE_H_
#define BOXCOVER_ANALYSIS_WEIGHTED_SAMPLE_H_

#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover::analysis {

struct Drawn {
  NodeId index;
  // How many of all the items it stands for.
  double weight;
};

// Draws at most `count` items, with chances in proportion to `importance`,
// which is positive. Those that are due at least one draw are taken for
// certain. The rest are cut into runs of equal importance with a draw from
// each, so the sample is spread evenly along the list.
std::vector<Drawn> DrawByImportance(absl::Span<const double> importance,
                                    NodeId count, Random& random);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_WEIGHTED_SAMPLE_H_
