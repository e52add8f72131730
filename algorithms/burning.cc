#include "algorithms/burning.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "algorithms/steps/partial_cover.h"
#include "algorithms/steps/twin_classes.h"
#include "graph/neighborhoods/checked.h"
#include "graph/search/distances.h"
#include "graph/unchecked.h"

namespace boxcover {
namespace {

using graph_internal::Unchecked;

// The fire that spreads only through the members of its box. It works on nodes
// and not on twin classes, because it may reach one twin and not another.
class MemberFire {
 public:
  MemberFire(const Neighborhoods& near, Random& random)
      : graph_(near.graph()),
        classes_(near.twin_classes()),
        random_(random),
        sieve_(neighborhoods::NewUncheckedSieve(near)),
        unfinished_(ClassSet::All(classes_.size())),
        covered_in_class_(classes_.size()),
        tried_for_(graph_.num_nodes(), kNoBox) {
    cover_.box_of.assign(graph_.num_nodes(), kNoBox);
  }

  Cover Run() && {
    for (const NodeId seed : random_.Permutation(graph_.num_nodes())) {
      if (cover_.box_of[seed] != kNoBox) continue;
      BurnBox(seed);
      ++cover_.num_boxes;
    }
    return std::move(cover_);
  }

 private:
  void BurnBox(NodeId seed) {
    joined_.clear();
    Join(seed);
    for (bool first = true; DrawLayer(); first = false) {
      if (first) sieve_->Open(Unchecked(classes_).class_of(seed), unfinished_);
      taken_.clear();
      for (const NodeId node : layer_) {
        taken_.push_back(Unchecked(classes_).class_of(node));
      }
      sieve_->Admit(taken_);
      joined_.clear();
      for (const NodeId node : layer_) {
        const size_t next = joined_.size();
        if (next < taken_.size() &&
            taken_[next] == Unchecked(classes_).class_of(node)) {
          Join(node);
        }
      }
    }
  }

  // Shuffles into `layer_` the uncovered neighbours of the nodes that joined
  // last, leaving out those already tried for this box. Returns false if there
  // are none.
  bool DrawLayer() {
    layer_.clear();
    for (const NodeId member : joined_) {
      for (const NodeId node : Unchecked(graph_).neighbors(member)) {
        if (cover_.box_of[node] != kNoBox) continue;
        if (std::exchange(tried_for_[node], cover_.num_boxes) !=
            cover_.num_boxes) {
          layer_.push_back(node);
        }
      }
    }
    random_.Shuffle(layer_);
    return !layer_.empty();
  }

  void Join(NodeId node) {
    cover_.box_of[node] = cover_.num_boxes;
    joined_.push_back(node);
    const ClassId twin_class = Unchecked(classes_).class_of(node);
    if (++covered_in_class_[twin_class] ==
        Unchecked(classes_).weight(twin_class)) {
      unfinished_.Erase(twin_class);
    }
  }

  const Graph& graph_;
  const TwinClasses& classes_;
  Random& random_;
  std::unique_ptr<Sieve> sieve_;
  // The twin classes that still have an uncovered node.
  ClassSet unfinished_;
  std::vector<uint32_t> covered_in_class_;
  std::vector<BoxId> tried_for_;
  std::vector<NodeId> joined_;
  std::vector<NodeId> layer_;
  std::vector<ClassId> taken_;
  Cover cover_;
};

}  // namespace

Cover Burning(const Neighborhoods& near, Random& random) {
  BOXCOVER_CHECK(!near.graph().has_lengths(), "its layers are hops");
  return MemberFire(near, random).Run();
}

Cover BurningThrough(const Neighborhoods& near, Random& random) {
  BOXCOVER_CHECK(!near.graph().has_lengths(), "its layers are hops");
  algorithms::NodeShuffler shuffler(near.twin_classes());
  algorithms::PartialCover cover(near);
  BallSearch fire(near.twin_classes().graph());
  std::vector<ClassId> layer;
  for (const NodeId node : random.Permutation(near.graph().num_nodes())) {
    const ClassId seed = Unchecked(near.twin_classes()).class_of(node);
    if (cover.IsCovered(seed)) continue;
    Sieve& sieve = cover.OpenBox(seed);
    fire.Start({seed});
    while (true) {
      layer.clear();
      for (const ClassId twin_class : sieve.Candidates()) {
        if (!cover.IsCovered(twin_class)) layer.push_back(twin_class);
      }
      // With one candidate left, it does not matter when the fire gets there.
      if (layer.size() <= 1) break;
      fire.NextLayer();
      std::erase_if(layer, [&](ClassId twin_class) {
        return Unchecked(fire).distance(twin_class) == kUnreached;
      });
      shuffler.Shuffle(layer, random);
      sieve.Admit(layer);
      cover.Add(layer);
    }
    cover.Add(layer);
  }
  return cover.Finish();
}

}  // namespace boxcover
