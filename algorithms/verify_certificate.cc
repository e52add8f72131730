#include "algorithms/verify_certificate.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_join.h"
#include "algorithms/verify.h"
#include "algorithms/verify_common.h"
#include "algorithms/verify_heaviest_box.h"
#include "base/cancellable_for.h"
#include "base/status_macros.h"
#include "base/thread_limit.h"
#include "graph/lengths.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover {
namespace {

using algorithms::Fault;
using algorithms::NameOf;
using algorithms::NearLists;

// Dijkstra's search. By hops, nodes enter its queue in order, so it needs no
// heap.
class PlainSearch {
 public:
  explicit PlainSearch(const Graph& graph)
      : graph_(graph), distance_(graph.num_nodes(), HUGE_VAL) {}

  // Returns the nodes that it reaches. It goes only where `may_enter(node,
  // distance)` allows.
  template <typename MayEnter>
  const std::vector<NodeId>& Run(absl::Span<const NodeId> sources,
                                 const MayEnter& may_enter) {
    for (const NodeId node : reached_) distance_[node] = HUGE_VAL;
    reached_.clear();
    const bool has_lengths = graph_.has_lengths();
    const auto offer = [&](NodeId node, double distance) {
      if (distance >= distance_[node] || !may_enter(node, distance)) return;
      if (distance_[node] == HUGE_VAL) reached_.push_back(node);
      distance_[node] = distance;
      if (!has_lengths) return;
      heap_.emplace_back(distance, node);
      std::ranges::push_heap(heap_, std::greater());
    };
    for (const NodeId source : sources) offer(source, 0);
    for (size_t next = 0; !has_lengths && next < reached_.size(); ++next) {
      const double further = distance_[reached_[next]] + 1;
      for (const NodeId to : graph_.neighbors(reached_[next]))
        offer(to, further);
    }
    while (!heap_.empty()) {
      std::ranges::pop_heap(heap_, std::greater());
      const auto [distance, node] = heap_.back();
      heap_.pop_back();
      if (distance > distance_[node]) continue;
      for (const auto [length, to] : graph_.arcs(node))
        offer(to, distance + length);
    }
    return reached_;
  }

  double distance(NodeId node) const { return distance_[node]; }

 private:
  const Graph& graph_;
  std::vector<double> distance_;
  std::vector<NodeId> reached_;
  std::vector<std::pair<double, NodeId>> heap_;
};

// For each of `nodes`, the positions of the others that are near it.
absl::StatusOr<NearLists> FindNearPairs(const Graph& graph,
                                        absl::Span<const NodeId> nodes,
                                        double box_size,
                                        uint64_t memory_bytes) {
  std::vector<uint32_t> position(graph.num_nodes(), kNoNode);
  for (uint32_t i = 0; i < nodes.size(); ++i) position[nodes[i]] = i;
  PlainSearch to_nearest(graph);
  to_nearest.Run(nodes, [](NodeId, double) { return true; });

  // The pairs may take half of the memory, and the threads' searches the rest.
  constexpr uint64_t kBytesPerPair = 16, kBytesPerNode = 16;
  std::atomic<uint64_t> bytes = 0;
  NearLists later(nodes.size());
  tbb::enumerable_thread_specific<PlainSearch> searches(std::cref(graph));
  const uint64_t threads =
      memory_bytes / 2 / (kBytesPerNode * graph.num_nodes() + 1);
  base::OnAtMost(std::max<uint64_t>(1, threads), [&] {
    base::CancellableFor(nodes.size(), [&](size_t i) {
      base::StopIfCancelled();
      if (bytes > memory_bytes / 2) return;
      PlainSearch& search = searches.local();
      // A path is given up once it is too long to end at any of the nodes.
      for (const NodeId node :
           search.Run({nodes[i]}, [&](NodeId next, double distance) {
             return distance + to_nearest.distance(next) < box_size;
           })) {
        if (position[node] != kNoNode && position[node] > i &&
            IsBelow(search.distance(node), box_size))
          later[i].push_back(position[node]);
      }
      bytes += kBytesPerPair * later[i].size();
    });
  });
  BOXCOVER_RETURN_IF_ERROR(
      CheckMemory("checking the certificate", 2 * bytes, memory_bytes));
  NearLists near = later;
  for (uint32_t i = 0; i < later.size(); ++i) {
    for (const uint32_t other : later[i]) near[other].push_back(i);
  }
  return near;
}

// No box spans two components of the near pairs.
BoxId SumOverParts(const NearLists& near, absl::Span<const uint32_t> weights,
                   uint64_t capacity) {
  BoxId boxes = 0;
  std::vector<bool> seen(near.size());
  for (uint32_t first = 0; first < near.size(); ++first) {
    if (seen[first]) continue;
    seen[first] = true;
    uint64_t weight = 0;
    std::vector<uint32_t> part = {first};
    for (size_t next = 0; next < part.size(); ++next) {
      weight += weights[part[next]];
      for (const uint32_t other : near[part[next]]) {
        if (!seen[other]) part.push_back(other);
        seen[other] = true;
      }
    }
    boxes += (weight + capacity - 1) / capacity;
  }
  return boxes;
}

}  // namespace

absl::StatusOr<BoxId> VerifyCertificate(const Graph& graph,
                                        const Certificate& certificate,
                                        double box_size, const NodeNames* names,
                                        uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(algorithms::CheckArguments(graph, box_size, names));
  if (certificate.capacity == 0) return Fault("a capacity is at least 1");
  std::vector<NodeId> nodes;
  std::vector<uint32_t> weights;
  std::vector<bool> listed(graph.num_nodes());
  for (const auto [node, weight] : certificate.weights) {
    if (node >= graph.num_nodes()) {
      return Fault("the certificate has node ", node,
                   ", but the network does not");
    }
    if (listed[node])
      return Fault("node ", NameOf(node, names), " has two weights");
    listed[node] = true;
    if (weight == 0) continue;
    nodes.push_back(node);
    weights.push_back(weight);
  }
  BOXCOVER_ASSIGN_OR_RETURN(
      const NearLists near,
      FindNearPairs(graph, nodes, box_size, memory_bytes));
  const std::vector<uint32_t> box =
      algorithms::FindBoxHeavierThan(certificate.capacity, near, weights);
  if (box.empty()) return SumOverParts(near, weights, certificate.capacity);

  constexpr size_t kNamesShown = 10;
  uint64_t load = 0;
  std::vector<std::string> shown;
  for (const uint32_t i : box) {
    load += weights[i];
    if (shown.size() < kNamesShown) shown.push_back(NameOf(nodes[i], names));
  }
  return Fault("a box of size ", SizeText(box_size), " can hold a weight of ",
               load, ", which is above the capacity of ", certificate.capacity,
               ": ", absl::StrJoin(shown, ", "),
               box.size() > kNamesShown ? " and more" : "");
}

absl::Status VerifyBound(const Graph& graph, const LowerBound& bound,
                         double box_size) {
  BOXCOVER_RETURN_IF_ERROR(VerifyWitness(graph, bound.witness, box_size));
  BOXCOVER_ASSIGN_OR_RETURN(
      const BoxId boxes, VerifyCertificate(graph, bound.certificate, box_size));
  if (boxes == bound.certified) return absl::OkStatus();
  return Fault("the certificate proves ", boxes, " boxes, not ",
               bound.certified);
}

}  // namespace boxcover
