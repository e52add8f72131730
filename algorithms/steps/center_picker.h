// Picks the centres of balls one at a time, and knows each ball's mass: the
// number of uncovered nodes in it.
//
// Masses only fall, so an old count is an upper bound, and only the largest
// ones are counted again.

#ifndef BOXCOVER_ALGORITHMS_STEPS_CENTER_PICKER_H_
#define BOXCOVER_ALGORITHMS_STEPS_CENTER_PICKER_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "base/progress.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"
#include "graph/sorted_ids.h"

namespace boxcover::algorithms {

class CenterPicker {
 public:
  // The balls are the neighbourhoods of `near`, whose graph has a node.
  explicit CenterPicker(const Neighborhoods& near);

  bool done() const { return uncovered_ == 0; }

  // Takes a node of the largest mass; ties fall at random.
  void TakeHeaviest(Random& random);

  // Takes `node`, unless its ball has no uncovered node.
  void TakeIfUseful(NodeId node);

  // In the order in which they were taken.
  std::vector<NodeId>& centers() { return centers_; }

 private:
  void File(ClassId twin_class, uint32_t mass);
  // Files the class again if it has less.
  bool StillHas(ClassId twin_class, uint32_t mass);
  void FindTies(Random& random);
  void Take(NodeId node, uint32_t mass);

  const Neighborhoods& near_;
  const std::unique_ptr<MassCounter> counter_;
  // A bucket queue of twin classes. Each is filed under an upper bound on its
  // mass, unless it is among the ties.
  std::vector<ClassId> first_;
  std::vector<ClassId> next_;
  // The nodes that had the largest mass when it was reached, in a random order.
  uint32_t largest_mass_;
  std::vector<NodeId> tied_;
  size_t next_tied_ = 0;
  std::vector<uint32_t> tried_at_;
  graph_internal::IdSorter sorter_;
  std::vector<NodeId> centers_;
  uint32_t uncovered_;
  base::WorkMeter meter_;
};

// The centres of maximum excluded mass burning.
std::vector<NodeId> HeaviestCenters(const Neighborhoods& near, Random& random);

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_CENTER_PICKER_H_
