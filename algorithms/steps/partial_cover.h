// A cover that is being built one box at a time, for the methods that always
// put twins in the same box. They can work on whole twin classes, because a box
// that holds one twin can take the others, and no earlier box took any of them.

#ifndef BOXCOVER_ALGORITHMS_STEPS_PARTIAL_COVER_H_
#define BOXCOVER_ALGORITHMS_STEPS_PARTIAL_COVER_H_

#include <memory>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "base/progress.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/unchecked.h"

namespace boxcover::algorithms {

class PartialCover {
 public:
  explicit PartialCover(const Neighborhoods& near);

  bool IsCovered(ClassId twin_class) const {
    return !graph_internal::Unchecked(uncovered_).Contains(twin_class);
  }

  // Starts a new box that holds `seed`. Returns its candidates, which are at
  // first the uncovered classes near it.
  Sieve& OpenBox(ClassId seed) {
    ++num_boxes_;
    Put({seed});
    sieve_->Open(seed, uncovered_);
    return *sieve_;
  }

  // Adds `classes` to the box that was opened last.
  void Add(absl::Span<const ClassId> classes) {
    Put(classes);
    meter_.Add(classes.size());
  }

  // Makes a whole box, unless `seed` is covered already. `arrange` is given the
  // candidates in ascending order, and reorders them. Each
  // then joins in its turn if it is near all that joined before it.
  template <typename Arrange>
  void FillBox(ClassId seed, const Arrange& arrange) {
    if (IsCovered(seed)) return;
    Sieve& sieve = OpenBox(seed);
    const absl::Span<const ClassId> candidates = sieve.Candidates();
    members_.assign(candidates.begin(), candidates.end());
    if (members_.size() > 1) {
      arrange(members_);
      sieve.Admit(members_);
    }
    Add(members_);
  }

  Cover Finish() const;

 private:
  void Put(absl::Span<const ClassId> classes) {
    for (const ClassId twin_class : classes) {
      box_of_class_[twin_class] = num_boxes_ - 1;
      uncovered_.Erase(twin_class);
    }
  }

  const Neighborhoods& near_;
  ClassSet uncovered_;
  std::vector<BoxId> box_of_class_;
  BoxId num_boxes_ = 0;
  std::unique_ptr<Sieve> sieve_;
  std::vector<ClassId> members_;
  base::WorkMeter meter_;
};

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_PARTIAL_COVER_H_
