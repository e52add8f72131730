#include "analysis/finite_size/junctions.h"

namespace boxcover::analysis {

JunctionMass::JunctionMass(const Graph& graph) : graph_(graph) {
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    (Of(node) == kOfJunction ? junctions_ : others_).push_back(node);
}

double JunctionMass::EffectiveNodes() const {
  return 1.0 * total() * total() /
         (kOfJunction * kOfJunction * junctions_.size() + others_.size());
}

NodeId JunctionMass::Draw(Random& random) const {
  const auto place = static_cast<uint64_t>(random.Uniform() * total());
  return place < others_.size()
             ? others_[place]
             : junctions_[(place - others_.size()) / kOfJunction];
}

std::vector<NodeId> JunctionMass::DrawSpread(NodeId count,
                                             Random& random) const {
  std::vector<NodeId> drawn;
  NodeId node = 0;
  for (uint64_t end = Of(0); drawn.size() < count;) {
    const double place = (drawn.size() + random.Uniform()) / count * total();
    while (end < place && end < total()) end += Of(++node);
    drawn.push_back(node);
  }
  return drawn;
}

}  // namespace boxcover::analysis
