// Writes the kernel of a network's largest component as an instance of hitting
// set, in the format of PACE 2025. The elements are the maximal boxes, and each
// node of the kernel has the set of those that hold it. So the smallest hitting
// set has as many elements as the optimal cover has boxes.

#include <cstdio>
#include <memory>
#include <string>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "algorithms/optimal/kernel.h"
#include "algorithms/optimal/maximal_boxes.h"
#include "benchmarks/networks.h"
#include "graph/neighborhoods/sweep.h"

namespace boxcover::optimal {
namespace {

constexpr size_t kMostEntries = 400'000'000;

ComponentGraph GraphOfKernel(const Neighborhoods& near, Work& work) {
  const Kernel kernel = Reduce(near, work);
  std::vector<ClassId> classes;
  std::vector<Vertex> vertex_of(near.twin_classes().size());
  for (ClassId node = 0; node < vertex_of.size(); ++node) {
    vertex_of[node] = classes.size();
    if (kernel.present.Contains(node)) classes.push_back(node);
  }
  const std::unique_ptr<Sieve> sieve = near.NewSieve();
  ComponentGraph graph;
  std::vector<Vertex> neighbors;
  for (const ClassId node : classes) {
    sieve->Open(node, kernel.present);
    neighbors.clear();
    for (const ClassId other : sieve->Candidates())
      neighbors.push_back(vertex_of[other]);
    graph.AddVertex(neighbors);
  }
  return graph;
}

absl::Status WriteInstance(const absl::StatusOr<Graph>& network, int box_size) {
  if (!network.ok()) return network.status();
  const auto sweep = NeighborhoodSweep::Create(*network);
  if (!sweep.ok()) return sweep.status();
  Work work(Work::kUnlimited);
  const ComponentGraph graph =
      GraphOfKernel((*sweep)->NearerThan(box_size), work);
  MaximalBoxes listing(graph, kMostEntries);
  if (listing.Run(work) != MaximalBoxes::State::kComplete)
    return absl::ResourceExhaustedError(
        "there are too many maximal boxes to list");
  const BoxPool& pool = listing.pool();
  absl::PrintF("p hs %d %d\n", pool.num_boxes(), pool.num_vertices());
  for (Vertex v = 0; v < pool.num_vertices(); ++v) {
    absl::PrintF("%s\n", absl::StrJoin(pool.boxes_of(v), " ",
                                       [](std::string* out, BoxId box) {
                                         absl::StrAppend(out, box + 1);
                                       }));
  }
  return absl::OkStatus();
}

}  // namespace
}  // namespace boxcover::optimal

int main(int argc, char** argv) {
  int box_size = 0;
  if (argc != 3 || !absl::SimpleAtoi(argv[2], &box_size) || box_size < 1) {
    std::fputs("usage: hitting_set NETWORK BOX_SIZE\n", stderr);
    return 2;
  }
  const absl::Status status = boxcover::optimal::WriteInstance(
      boxcover::BenchmarkNetwork(argv[1]), box_size);
  if (!status.ok()) absl::FPrintF(stderr, "%s\n", status.message());
  return status.ok() && std::fflush(stdout) == 0 ? 0 : 1;
}
