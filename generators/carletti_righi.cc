#include "generators/carletti_righi.h"

#include <cmath>
#include <vector>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "generators/size_limit.h"

namespace boxcover {

absl::Status CheckCarlettiRighi(int s, double f, int corners, int generations,
                                uint64_t memory_bytes) {
  using generators::CheckParameter;
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("s", s, 2));
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("corners", corners, 1));
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("generations", generations, 1));
  if (!(f > 0 && f < 1))
    return absl::InvalidArgumentError(
        absl::StrCat("f is above 0 and below 1, not ", f));
  const double cliques = std::pow(s, generations);
  const double nodes = cliques * corners + (cliques - 1) / (s - 1);
  return generators::CheckModelSize(
      "the Carletti-Righi model", nodes,
      generators::kEdgesForALength *
          (nodes + cliques * corners * (corners - 1) / 2),
      memory_bytes);
}

// The tree is numbered level by level, so each node's parent follows from its
// number.
absl::StatusOr<Graph> CarlettiRighi(int s, double f, int corners,
                                    int generations, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckCarlettiRighi(s, f, corners, generations, memory_bytes));
  std::vector<Edge> edges;
  std::vector<double> lengths;
  NodeId nodes = 1, level = 1;
  for (int depth = 0; depth < generations; ++depth) {
    level *= s;
    for (NodeId i = 0; i < level; ++i, ++nodes)
      edges.push_back({(nodes - 1) / s, nodes});
    lengths.resize(edges.size(), std::pow(f, depth));
  }
  for (NodeId end = nodes, leaf = nodes - level; leaf < end; ++leaf) {
    for (const NodeId first = nodes; nodes < first + corners - 1; ++nodes) {
      edges.push_back({leaf, nodes});
      for (NodeId other = first; other < nodes; ++other)
        edges.push_back({other, nodes});
    }
  }
  lengths.resize(edges.size(), std::pow(f, generations));
  return Graph::FromLengths(nodes, edges, lengths);
}

}  // namespace boxcover
