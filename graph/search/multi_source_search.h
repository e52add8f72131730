// Multi-source breadth-first search (Then et al., VLDB 2014): up to 512
// searches advance together, and each has one bit at every node. A step goes
// top-down from the frontier while that is small, and otherwise bottom-up into
// the nodes that some search has yet to reach (Beamer et al. 2012).

#ifndef BOXCOVER_GRAPH_SEARCH_MULTI_SOURCE_SEARCH_H_
#define BOXCOVER_GRAPH_SEARCH_MULTI_SOURCE_SEARCH_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/search/lane_buffer.h"
#include "graph/search/lane_kernels.h"
#include "graph/search/lanes.h"

namespace boxcover::search {

// Advances searches whose state the caller keeps, so that it can pause one
// batch of them and resume another.
class MultiSourceStepper {
 public:
  explicit MultiSourceStepper(const Graph& graph);

  // `reached` has, for each node, the searches that have reached it; `frontier`
  // lists the nodes that changed in their last step.
  void Resume(Lanes* reached, size_t num_searches,
              absl::Span<const NodeId> frontier);

  // Returns false if no search reached a new node.
  bool Step();

  // Takes a step that updates only `nodes`. The other nodes are then out of
  // date, so Step must not be called until the next Resume.
  void StepAt(absl::Span<const NodeId> nodes);

  absl::Span<const NodeId> frontier() const {
    return {frontier_.data(), frontier_size_};
  }

  // Estimates how many edges the next Step looks at.
  size_t StepCost() const;

 private:
  // Returns the number of changed nodes. The arguments are as for PullStep.
  size_t Pull(const NodeId* nodes, size_t count);
  MultiSourceStep step();
  void TakeFrontier(size_t size);

  const Graph& graph_;
  Lanes in_use_;
  Lanes* reached_ = nullptr;
  LaneBuffer spare_;
  std::vector<uint8_t> flags_;
  std::vector<NodeId> frontier_;
  std::vector<NodeId> changed_;
  size_t frontier_size_ = 0;
  size_t frontier_edges_ = 0;
  size_t open_edges_ = 0;
};

// Searches from one batch of sources after another. A batch costs time only for
// the nodes that it reaches.
class MultiSourceSearch {
 public:
  static constexpr uint64_t kBytesPerNode = 144;

  explicit MultiSourceSearch(const Graph& graph);

  // Lane i searches from sources[i]. There are at most 512 sources, and they
  // may repeat.
  void Start(absl::Span<const NodeId> sources);

  bool Step();
  void StepAt(absl::Span<const NodeId> nodes);
  size_t StepCost() const { return stepper_.StepCost(); }

  // For each node, the searches that have reached it.
  const Lanes* reached() const { return reached_.data(); }

  // The nodes that any search has reached.
  absl::Span<const NodeId> touched() const {
    return {touched_.data(), num_touched_};
  }

 private:
  void Touch(absl::Span<const NodeId> nodes);

  LaneBuffer reached_;
  MultiSourceStepper stepper_;
  std::vector<uint8_t> is_touched_;
  std::vector<NodeId> touched_;
  size_t num_touched_ = 0;
};

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_MULTI_SOURCE_SEARCH_H_
