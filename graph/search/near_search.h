// Finds the nodes nearer than a limit, in the graph's own metric.

#ifndef BOXCOVER_GRAPH_SEARCH_NEAR_SEARCH_H_
#define BOXCOVER_GRAPH_SEARCH_NEAR_SEARCH_H_

#include <optional>

#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/search/distances.h"
#include "graph/search/length_search.h"

namespace boxcover::search {

class NearSearch {
 public:
  // The graph must outlive the search.
  explicit NearSearch(const Graph& graph) {
    if (graph.has_lengths()) {
      lengths_.emplace(graph);
    } else {
      hops_.emplace(graph);
    }
  }

  // In hops, `limit` is a whole number. The result is in no fixed order, and is
  // valid until the next search.
  absl::Span<const NodeId> Run(absl::Span<const NodeId> sources, double limit) {
    return lengths_ ? lengths_->Run(sources, limit)
                    : hops_->Run(sources, static_cast<int>(limit) - 1);
  }

  // Each is null in the other metric.
  BallSearch* hops() { return hops_ ? &*hops_ : nullptr; }
  LengthSearch* lengths() { return lengths_ ? &*lengths_ : nullptr; }

 private:
  std::optional<BallSearch> hops_;
  std::optional<LengthSearch> lengths_;
};

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_NEAR_SEARCH_H_
