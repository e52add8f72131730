#include "graph/search/multi_source_search.h"

#include <algorithm>

#include "graph/unchecked.h"
#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"

namespace boxcover::search {
namespace {

using graph_internal::Unchecked;

// An edge costs about twice as much top-down as bottom-up, since it needs a
// write and a test as well as a read.
constexpr size_t kPushCost = 2;

// A part of a bottom-up step is worth a thread of its own.
constexpr size_t kNodesInAPart = 4096;

}  // namespace

MultiSourceStepper::MultiSourceStepper(const Graph& graph)
    : graph_(graph),
      spare_(graph.num_nodes()),
      flags_(graph.num_nodes()),
      frontier_(size_t{graph.num_nodes()} + 1),
      changed_(frontier_.size()) {}

void MultiSourceStepper::Resume(Lanes* reached, size_t num_searches,
                                absl::Span<const NodeId> frontier) {
  reached_ = reached;
  in_use_ = Lanes::First(num_searches);
  open_edges_ = 2 * graph_.num_edges();
  std::copy(frontier.begin(), frontier.end(), changed_.begin());
  TakeFrontier(frontier.size());
}

size_t MultiSourceStepper::StepCost() const {
  return std::min(kPushCost * frontier_edges_,
                  open_edges_ + graph_.num_nodes());
}

bool MultiSourceStepper::Step() {
  const bool push = StepCost() == kPushCost * frontier_edges_;
  TakeFrontier(push ? PushStep(step(), frontier(), flags_.data())
                    : Pull(nullptr, graph_.num_nodes()));
  return frontier_size_ > 0;
}

void MultiSourceStepper::StepAt(absl::Span<const NodeId> nodes) {
  TakeFrontier(Pull(nodes.data(), nodes.size()));
}

size_t MultiSourceStepper::Pull(const NodeId* nodes, size_t count) {
  const MultiSourceStep state = step();
  if (count < 2 * kNodesInAPart) {
    const Pulled all = PullStep(state, nodes, 0, count);
    CommitPull(state, all);
    open_edges_ = all.open_edges;
    return all.end;
  }
  std::vector<Pulled> parts((count + kNodesInAPart - 1) / kNodesInAPart);
  // A thread that waits here must not start other work, which might use this
  // same stepper.
  tbb::this_task_arena::isolate([&] {
    tbb::parallel_for(size_t{0}, parts.size(), [&](size_t i) {
      parts[i] = PullStep(state, nodes, i * kNodesInAPart,
                          std::min(count, (i + 1) * kNodesInAPart));
    });
    tbb::parallel_for(size_t{0}, parts.size(),
                      [&](size_t i) { CommitPull(state, parts[i]); });
  });
  size_t size = 0;
  open_edges_ = 0;
  for (const Pulled& part : parts) {
    for (size_t i = part.begin; i < part.end; ++i)
      changed_[size++] = changed_[i];
    open_edges_ += part.open_edges;
  }
  return size;
}

MultiSourceStep MultiSourceStepper::step() {
  return {
      &graph_,         &in_use_,
      reached_,        spare_.data(),
      changed_.data(), graph_.num_nodes() > graph_internal::kNodesInTheCache};
}

void MultiSourceStepper::TakeFrontier(size_t size) {
  frontier_.swap(changed_);
  frontier_size_ = size;
  size_t edges = 0;
  for (const NodeId node : frontier()) edges += Unchecked(graph_).degree(node);
  frontier_edges_ = edges;
}

MultiSourceSearch::MultiSourceSearch(const Graph& graph)
    : reached_(graph.num_nodes()),
      stepper_(graph),
      is_touched_(graph.num_nodes()),
      touched_(size_t{graph.num_nodes()} + 1) {}

void MultiSourceSearch::Start(absl::Span<const NodeId> sources) {
  Lanes* const reached = reached_.data();
  for (const NodeId node : touched()) {
    reached[node] = Lanes();
    is_touched_[node] = 0;
  }
  num_touched_ = 0;
  for (uint32_t lane = 0; lane < sources.size(); ++lane) {
    reached[sources[lane]].Set(lane);
  }
  // The frontier has room for each node only once, and `touched` has no
  // repeats.
  Touch(sources);
  stepper_.Resume(reached, sources.size(), touched());
}

bool MultiSourceSearch::Step() {
  const bool grew = stepper_.Step();
  Touch(stepper_.frontier());
  return grew;
}

void MultiSourceSearch::StepAt(absl::Span<const NodeId> nodes) {
  stepper_.StepAt(nodes);
  Touch(stepper_.frontier());
}

void MultiSourceSearch::Touch(absl::Span<const NodeId> nodes) {
  if (num_touched_ == is_touched_.size()) return;
  uint8_t* const is_touched = is_touched_.data();
  NodeId* const touched = touched_.data();
  size_t count = num_touched_;
  for (const NodeId node : nodes) {
    touched[count] = node;
    count += !is_touched[node];
    is_touched[node] = 1;
  }
  num_touched_ = count;
}

}  // namespace boxcover::search
