#include "graph/search/length_search.h"

#include <limits>

#include "base/check.h"
#include "graph/nth_smallest.h"

namespace boxcover::search {
namespace {

// Few edges then end in the bucket that they start from. The width changes only
// the time, so a sample of the nodes is enough.
double BucketWidth(const Graph& graph) {
  constexpr NodeId kSampledNodes = 256;
  constexpr size_t kSampledArcs = 4;
  std::vector<double> lengths;
  for (NodeId node = 0; node < graph.num_nodes();
       node += 1 + graph.num_nodes() / kSampledNodes) {
    for (const Graph::Arc& arc : graph.arcs(node).subspan(0, kSampledArcs)) {
      if (arc.length >= std::numeric_limits<double>::min())
        lengths.push_back(arc.length);
    }
  }
  if (lengths.empty()) return 1;
  return NthSmallest(lengths, lengths.size() / 4) / 2;
}

constexpr auto kAnyNode = [](NodeId, double) { return true; };

}  // namespace

LengthSearch::LengthSearch(const Graph& graph)
    : graph_(&graph),
      width_(BucketWidth(graph)),
      distance_(graph.num_nodes(), HUGE_VAL),
      ball_(graph.num_nodes()) {}

absl::Span<const NodeId> LengthSearch::Run(absl::Span<const NodeId> sources,
                                           double limit) {
  return RunWhere(sources, limit, kAnyNode);
}

double LengthSearch::RunToMass(NodeId center, NodeId most_mass) {
  Start({center});
  return Spread(HUGE_VAL, most_mass, kAnyNode);
}

NodeId LengthSearch::Farthest() const {
  double longest = 0;
  for (const NodeId node : ball()) longest = std::max(longest, distance_[node]);
  NodeId farthest = kNoNode;
  for (const NodeId node : ball()) {
    if (!IsLonger(longest, distance_[node]))
      farthest = std::min(farthest, node);
  }
  return farthest;
}

void LengthSearch::Start(absl::Span<const NodeId> sources) {
  constexpr size_t kNodesClearedAtOnce = 8;
  if (ball_size_ > distance_.size() / kNodesClearedAtOnce) {
    std::ranges::fill(distance_, HUGE_VAL);
  } else {
    for (const NodeId node : ball()) distance_[node] = HUGE_VAL;
  }
  for (; filled_ != 0; filled_ &= filled_ - 1)
    buckets_[(current_ + std::countr_zero(filled_)) % kBuckets].clear();
  heap_.clear();
  ball_size_ = current_ = 0;
  start_ = 0;
  for (const NodeId source : sources) {
    BOXCOVER_CHECK_ID("node", source, distance_.size());
    if (distance_[source] == 0) continue;
    distance_[source] = 0;
    ball_[ball_size_++] = source;
    buckets_[current_].push_back({0, source});
  }
}

void LengthSearch::Enqueue(size_t count) {
  const graph_internal::Unchecked graph(*graph_);
  const double per_width = 1 / width_;
  for (const Entry entry : absl::MakeConstSpan(improved_.data(), count)) {
    graph.PrefetchDegree(entry.node);
    const double ahead = (entry.distance - start_) * per_width;
    if (ahead >= 1 && ahead < kBuckets) {
      const auto places = static_cast<unsigned>(ahead);
      buckets_[(current_ + places) % kBuckets].push_back(entry);
      filled_ |= uint64_t{1} << places;
    } else {
      heap_.push_back(entry);
      std::push_heap(heap_.begin(), heap_.end());
    }
  }
}

LengthSearch::Entry LengthSearch::TakeNearest() {
  std::pop_heap(heap_.begin(), heap_.end());
  const Entry nearest = heap_.back();
  heap_.pop_back();
  return nearest;
}

}  // namespace boxcover::search
