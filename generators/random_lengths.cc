#include "generators/random_lengths.h"

#include <cmath>
#include <vector>

#include "base/status_macros.h"
#include "generators/barabasi_albert.h"
#include "generators/grid.h"
#include "generators/size_limit.h"

namespace boxcover {
namespace {

absl::Status CheckLengths(double spread, double nodes, double edges_per_node,
                          uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("spread", spread, 0, 1));
  return generators::CheckModelSize(
      "the model with its lengths", nodes,
      generators::kEdgesForALength * nodes * edges_per_node, memory_bytes);
}

}  // namespace

Graph WithRandomLengths(const Graph& graph, double spread, Random& random) {
  std::vector<double> lengths(graph.num_edges());
  for (double& length : lengths)
    length = 1 + spread * (2 * random.Uniform() - 1);
  return Graph::FromLengths(graph.num_nodes(), graph.Edges(), lengths);
}

absl::Status CheckGridWithLengths(int side, int dimensions, double spread,
                                  uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckGrid(side, dimensions, 1, memory_bytes));
  return CheckLengths(spread, std::pow(side, dimensions), dimensions,
                      memory_bytes);
}

absl::StatusOr<Graph> GridWithLengths(int side, int dimensions, double spread,
                                      Random& random, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckGridWithLengths(side, dimensions, spread, memory_bytes));
  BOXCOVER_ASSIGN_OR_RETURN(const Graph grid,
                            Grid(side, dimensions, 1, memory_bytes));
  return WithRandomLengths(grid, spread, random);
}

absl::Status CheckBarabasiAlbertWithLengths(NodeId nodes, int m, double spread,
                                            uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckBarabasiAlbert(nodes, m, memory_bytes));
  return CheckLengths(spread, nodes, m, memory_bytes);
}

absl::StatusOr<Graph> BarabasiAlbertWithLengths(NodeId nodes, int m,
                                                double spread, Random& random,
                                                uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckBarabasiAlbertWithLengths(nodes, m, spread, memory_bytes));
  BOXCOVER_ASSIGN_OR_RETURN(const Graph graph,
                            BarabasiAlbert(nodes, m, random, memory_bytes));
  return WithRandomLengths(graph, spread, random);
}

}  // namespace boxcover
