// A list of boxes of one component, indexed by box and by vertex.
//
// Choosing the fewest boxes that cover every vertex is a set cover problem. If
// all maximal boxes are listed, its optimum is that of the component.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_BOX_POOL_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_BOX_POOL_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/vertex_set.h"

namespace boxcover::optimal {

class BoxPool {
 public:
  // About what an entry costs in the list, its index and the searches.
  static constexpr uint64_t kBytesPerEntry = 32;

  explicit BoxPool(Vertex num_vertices) : boxes_of_(num_vertices) {}

  void Add(absl::Span<const Vertex> members) {
    for (const Vertex v : members) boxes_of_[v].push_back(num_boxes());
    members_.insert(members_.end(), members.begin(), members.end());
    starts_.push_back(members_.size());
  }

  Vertex num_vertices() const { return boxes_of_.size(); }
  BoxId num_boxes() const { return starts_.size() - 1; }
  // The sum of the sizes of the boxes.
  size_t num_entries() const { return members_.size(); }

  absl::Span<const Vertex> members(BoxId box) const {
    return {members_.data() + starts_[box], starts_[box + 1] - starts_[box]};
  }
  absl::Span<const BoxId> boxes_of(Vertex v) const { return boxes_of_[v]; }

  // The first of the largest boxes that hold all of `vertices`, or kNoBox.
  // There is at least one vertex. They ascend, as the members of each box must.
  BoxId Holding(absl::Span<const Vertex> vertices) const {
    const Vertex rarest = *std::min_element(
        vertices.begin(), vertices.end(), [&](Vertex a, Vertex b) {
          return boxes_of_[a].size() < boxes_of_[b].size();
        });
    BoxId largest = kNoBox;
    size_t most = 0;
    for (const BoxId box : boxes_of_[rarest]) {
      const absl::Span<const Vertex> held = members(box);
      if (held.size() > most &&
          std::includes(held.begin(), held.end(), vertices.begin(),
                        vertices.end())) {
        largest = box;
        most = held.size();
      }
    }
    return largest;
  }

  // Returns a pool of only `boxes`, numbered in their order.
  BoxPool Select(absl::Span<const BoxId> boxes) const {
    BoxPool selection(num_vertices());
    for (const BoxId box : boxes) selection.Add(members(box));
    return selection;
  }

  // Returns, for each vertex, one of the `chosen` boxes that holds it.
  std::vector<BoxId> Labels(absl::Span<const BoxId> chosen) const {
    std::vector<BoxId> labels(num_vertices(), kNoBox);
    for (const BoxId box : chosen) {
      for (const Vertex v : members(box)) labels[v] = box;
    }
    return labels;
  }

 private:
  std::vector<size_t> starts_ = {0};
  std::vector<Vertex> members_;
  std::vector<std::vector<BoxId>> boxes_of_;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_BOX_POOL_H_
