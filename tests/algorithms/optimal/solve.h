// What the tests of the optimal method share.

#ifndef BOXCOVER_TESTS_ALGORITHMS_OPTIMAL_SOLVE_H_
#define BOXCOVER_TESTS_ALGORITHMS_OPTIMAL_SOLVE_H_

#include <algorithm>
#include <vector>

#include "algorithms/methods.h"
#include "algorithms/optimal/optimal.h"
#include "algorithms/verify.h"
#include "algorithms/verify_certificate.h"
#include "graph/neighborhoods/sweep.h"
#include "gtest/gtest.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"

namespace boxcover {

// Solves from a greedy start, and checks what must hold of every result.
inline Cover Solve(const Neighborhoods& near,
                   const OptimalOptions& options = {}) {
  const Graph& graph = near.graph();
  Random random(1);
  const Cover start =
      RunMethod(Method::kGreedy, graph, &near, near.distance_limit(), random);
  Cover cover = OptimalCover(near, start, random, options);
  const LowerBound& bound = cover.lower_bound.value();
  EXPECT_EQ(VerifyCover(graph, cover, near.distance_limit()), absl::OkStatus());
  EXPECT_EQ(VerifyBound(graph, bound, near.distance_limit()), absl::OkStatus());
  EXPECT_LE(bound.witness.size(), bound.certified);
  EXPECT_LE(bound.certified, bound.boxes);
  EXPECT_TRUE(std::is_sorted(bound.witness.begin(), bound.witness.end()));
  EXPECT_EQ(bound.proof == Proof::kWitness,
            bound.witness.size() == bound.boxes);
  EXPECT_LE(bound.boxes, cover.num_boxes);
  EXPECT_LE(cover.num_boxes, start.num_boxes);
  return cover;
}

inline Cover Solve(const Graph& graph, int box_size,
                   const OptimalOptions& options = {},
                   NeighborhoodSource source = NeighborhoodSource::kAutomatic) {
  const auto sweep = NeighborhoodSweep::Create(graph, {.source = source});
  return Solve((*sweep)->NearerThan(box_size), options);
}

inline void ExpectProven(const Cover& cover, BoxId boxes) {
  EXPECT_EQ(cover.num_boxes, boxes);
  EXPECT_EQ(cover.lower_bound.value().boxes, boxes);
}

inline OptimalOptions WithEffort(double effort) {
  OptimalOptions options;
  options.effort = effort;
  return options;
}

inline Graph Grid(NodeId side) {
  std::vector<Edge> edges;
  for (NodeId node = 0; node < side * side; ++node) {
    if (node % side > 0) edges.push_back({node - 1, node});
    if (node >= side) edges.push_back({node - side, node});
  }
  return Graph::FromEdges(side * side, edges);
}

inline Graph Copies(const Graph& graph, NodeId count) {
  std::vector<Edge> edges;
  const NodeId size = graph.num_nodes();
  for (NodeId copy = 0; copy < count; ++copy) {
    for (const Edge edge : graph.Edges()) {
      edges.push_back({copy * size + edge.from, copy * size + edge.to});
    }
  }
  return Graph::FromEdges(count * size, edges);
}

// Runs `function` on that many threads, however many cores there are.
template <typename Function>
auto OnThreads(int threads, const Function& function) {
  const tbb::global_control allow(tbb::global_control::max_allowed_parallelism,
                                  threads);
  return tbb::task_arena(threads).execute(function);
}

}  // namespace boxcover

#endif  // BOXCOVER_TESTS_ALGORITHMS_OPTIMAL_SOLVE_H_
