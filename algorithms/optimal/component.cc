#include "algorithms/optimal/component.h"

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_map.h"

namespace boxcover::optimal {

ComponentGraph::ComponentGraph(std::vector<size_t> starts,
                               std::vector<Block> blocks)
    : starts_(std::move(starts)),
      blocks_(std::move(blocks)),
      degrees_(starts_.size() - 1) {
  for (Vertex v = 0; v < size(); ++v) degrees_[v] = Count(near(v));
}

void ComponentGraph::AddVertex(absl::Span<const Vertex> near) {
  for (const Vertex v : near) {
    if (blocks_.size() == starts_.back() || blocks_.back().word != v / 64) {
      blocks_.push_back({v / 64, 0});
    }
    blocks_.back().bits |= BitOf(v);
  }
  starts_.push_back(blocks_.size());
  degrees_.push_back(near.size());
}

ComponentGraph SubgraphMaker::Make(absl::Span<const Vertex> vertices,
                                   Work& work) {
  for (Vertex i = 0; i < vertices.size(); ++i) {
    inside_.Insert(vertices[i]);
    place_[vertices[i]] = i;
  }
  ComponentGraph subgraph;
  std::vector<Vertex> near;
  for (const Vertex v : vertices) {
    near.clear();
    for (const Block block : graph_.near(v)) {
      ForEach(inside_.Within(block),
              [&](Vertex u) { near.push_back(place_[u]); });
    }
    subgraph.AddVertex(near);
    work.Spend(32 + 3 * graph_.near(v).size() + 3 * near.size());
  }
  for (const Vertex v : vertices) inside_.Erase(v);
  return subgraph;
}

void Bounds::SetCover(absl::Span<const BoxId> labels) {
  absl::flat_hash_map<BoxId, BoxId> number;
  box_of.resize(labels.size());
  for (size_t v = 0; v < labels.size(); ++v) {
    box_of[v] = number.try_emplace(labels[v], number.size()).first->second;
  }
  upper = number.size();
}

void Bounds::Merge(const Bounds& other) {
  if (other.upper < upper) {
    upper = other.upper;
    box_of = other.box_of;
  }
  if (other.independent_set.size() > independent_set.size())
    independent_set = other.independent_set;
  if (other.by_weights > by_weights) {
    by_weights = other.by_weights;
    weights = other.weights;
  }
  lower = std::max(lower, other.lower);
}

}  // namespace boxcover::optimal
