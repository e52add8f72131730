#include "algorithms/steps/merge_pass.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "algorithms/steps/twin_boxes.h"
#include "base/cancel.h"
#include "graph/neighborhoods/checked.h"
#include "graph/unchecked.h"

namespace boxcover::algorithms {
namespace {

// The boxes that are not yet drawn or merged.
class FreeBoxes {
 public:
  FreeBoxes(const TwinClasses& classes, const Cover& cover)
      : classes_(classes),
        box_of_(cover.box_of),
        starts_(cover.num_boxes + 1),
        members_(box_of_.size()),
        states_(cover.num_boxes, kListed),
        nodes_near_(cover.num_boxes) {
    for (const BoxId box : box_of_) ++starts_[box];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (NodeId node = 0; node < members_.size(); ++node)
      members_[--starts_[box_of_[node]]] =
          graph_internal::Unchecked(classes).class_of(node);
    std::vector<TwinBoxes::Entry> counted;
    for (ClassId twin_class = 0; twin_class < classes.size(); ++twin_class) {
      if (graph_internal::Unchecked(classes).weight(twin_class) >=
          kNodesOfALargeClass)
        SortOut(twin_class, counted);
    }
    counted_ = TwinBoxes(std::move(counted));
  }

  // The twin class of each of the box's nodes.
  absl::Span<const ClassId> members(BoxId box) const {
    return {members_.data() + starts_[box], starts_[box + 1] - starts_[box]};
  }

  // Returns false if the box was not free.
  bool Take(BoxId box) {
    if (states_[box] == kCounted) counted_.Remove({members(box).front(), box});
    return std::exchange(states_[box], kTaken) != kTaken;
  }

  // A random one of those that lie wholly in the classes, or kNoBox. The draw
  // does not depend on how the classes are numbered.
  BoxId Draw(absl::Span<const ClassId> near, Random& random) {
    Gather(near);
    const auto boxes = static_cast<BoxId>(states_.size());
    const uint32_t count = partners_.size() + CountedBelow(boxes);
    if (count == 0) return kNoBox;
    const uint32_t rank = random.Below(count);
    if (count == partners_.size()) {
      std::nth_element(partners_.begin(), partners_.begin() + rank,
                       partners_.end());
      return partners_[rank];
    }
    // Each round halves the numbers that the box may have, and those listed.
    BoxId low = 0, high = boxes;
    uint32_t listed_below = 0;
    for (absl::Span<BoxId> left = absl::MakeSpan(partners_); high - low > 1;) {
      const BoxId middle = std::midpoint(low, high);
      const size_t lower =
          std::partition(left.begin(), left.end(),
                         [&](BoxId box) { return box < middle; }) -
          left.begin();
      if (listed_below + lower + CountedBelow(middle) > rank) {
        high = middle;
        left = left.first(lower);
      } else {
        low = middle;
        listed_below += lower;
        left.remove_prefix(lower);
      }
    }
    return low;
  }

 private:
  enum State : uint32_t { kListed, kCounted, kTaken };
  static constexpr uint32_t kNodesOfALargeClass = 256;

  // Tells the boxes that lie wholly in a large class from those that only meet
  // it.
  void SortOut(ClassId large, std::vector<TwinBoxes::Entry>& counted) {
    const absl::Span<const NodeId> nodes = classes_.nodes(large);
    for (const NodeId node : nodes) {
      const BoxId box = box_of_[node];
      if (++nodes_near_[box] < members(box).size()) continue;
      states_[box] = kCounted;
      counted.emplace_back(large, box);
    }
    std::vector<NodeId>& listed = listed_nodes_[large];
    for (const NodeId node : nodes) {
      nodes_near_[box_of_[node]] = 0;
      if (states_[box_of_[node]] == kListed) listed.push_back(node);
    }
  }

  void Gather(absl::Span<const ClassId> near) {
    partners_.clear();
    large_.clear();
    for (const ClassId twin_class : near) {
      absl::Span<const NodeId> nodes = classes_.nodes(twin_class);
      if (nodes.size() >= kNodesOfALargeClass) {
        large_.push_back(twin_class);
        nodes = listed_nodes_[twin_class];
      }
      for (const NodeId node : nodes) {
        const BoxId box = box_of_[node];
        if (states_[box] == kListed && nodes_near_[box]++ == 0)
          partners_.push_back(box);
      }
    }
    std::erase_if(partners_, [&](BoxId box) {
      return std::exchange(nodes_near_[box], 0) < members(box).size();
    });
  }

  uint32_t CountedBelow(BoxId end) const {
    uint32_t count = 0;
    for (const ClassId twin_class : large_)
      count += counted_.CountBelow(twin_class, end);
    return count;
  }

  const TwinClasses& classes_;
  const absl::Span<const BoxId> box_of_;
  std::vector<uint32_t> starts_;
  std::vector<ClassId> members_;
  std::vector<State> states_;
  TwinBoxes counted_;
  // Of each large class, the nodes whose boxes are not counted.
  std::map<ClassId, std::vector<NodeId>> listed_nodes_;
  // These three serve one draw.
  std::vector<uint32_t> nodes_near_;
  std::vector<BoxId> partners_;
  std::vector<ClassId> large_;
};

}  // namespace

Cover MergePass(const Neighborhoods& near, const Cover& cover, Random& random) {
  FreeBoxes boxes(near.twin_classes(), cover);
  const std::unique_ptr<Sieve> sieve = neighborhoods::NewUncheckedSieve(near);
  const ClassSet all = ClassSet::All(near.twin_classes().size());
  std::vector<BoxId> merged_into(cover.num_boxes);
  Cover merged;
  for (const BoxId box : random.Permutation(cover.num_boxes)) {
    if (!boxes.Take(box)) continue;
    base::StopIfCancelled();
    merged_into[box] = merged.num_boxes++;
    // The box's own classes stay candidates, so the sieve never stops too
    // early.
    sieve->Open(boxes.members(box).front(), all);
    sieve->KeepNear(boxes.members(box).subspan(1));
    const BoxId partner = boxes.Draw(sieve->Candidates(), random);
    if (partner == kNoBox) continue;
    boxes.Take(partner);
    merged_into[partner] = merged_into[box];
  }
  merged.box_of.reserve(cover.box_of.size());
  for (const BoxId box : cover.box_of)
    merged.box_of.push_back(merged_into[box]);
  return merged;
}

}  // namespace boxcover::algorithms
