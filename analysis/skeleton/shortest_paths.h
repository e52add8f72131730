// One source's part of the edge betweenness.

#ifndef BOXCOVER_ANALYSIS_SKELETON_SHORTEST_PATHS_H_
#define BOXCOVER_ANALYSIS_SKELETON_SHORTEST_PATHS_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"

namespace boxcover::analysis {

// A graph whose arcs are numbered. Those of a node run from its start up to the
// next node's.
struct ArcList {
  std::vector<size_t> starts = {0};
  std::vector<NodeId> heads;
  // It is empty in hops.
  std::vector<double> lengths;
  // The nodes that each node stands for, as the end of a path.
  std::vector<double> weights;
};

class ShortestPaths {
 public:
  static constexpr uint64_t kBytesPerNode = 32;
  static constexpr uint64_t kBytesPerArc = 32;

  // The arcs must outlive this.
  explicit ShortestPaths(const ArcList& arcs);

  // Each arc's load gains `factor` times the weight that goes through it from
  // `source`. Loads are whole numbers, so that their sum has no rounding that
  // depends on the order of the sources.
  void AddLoads(NodeId source, double factor);

  const std::vector<int64_t>& loads() const { return loads_; }

 private:
  // An arc on a shortest path from the source.
  struct Step {
    NodeId from;
    NodeId to;
    size_t arc;
  };

  // Both list the steps into a node before those out of it.
  absl::Span<const Step> SearchByHops(NodeId source);
  absl::Span<const Step> SearchByLengths(NodeId source);

  // `share(step)` is the part of the paths to its end that take it.
  template <typename Share>
  void PassBack(absl::Span<const Step> steps, double factor,
                const Share& share);

  const ArcList& arcs_;
  std::vector<int64_t> loads_;
  std::vector<Step> steps_;
  // The last search reached the first `reached_` of the queue.
  std::vector<NodeId> queue_;
  size_t reached_ = 0;
  // In hops a node's distance, and with lengths its place in the queue.
  std::vector<NodeId> rank_;
  std::vector<double> distance_;
  std::vector<double> paths_;
  std::vector<double> flow_;
};

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_SKELETON_SHORTEST_PATHS_H_
