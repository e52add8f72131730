// The one question that every covering method asks: which nodes are nearer
// than a given distance to this one?
//
// The answers come from a bit matrix, or from searches on demand. Both give the
// same answers in the same order, so a seed gives the same cover with either.
// A NeighborhoodSweep (sweep.h) makes them. Questions and answers are in terms
// of twin classes (twin_classes.h); a class that does not exist stops the
// program.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_NEIGHBORHOODS_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_NEIGHBORHOODS_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "absl/types/span.h"
#include "base/check.h"
#include "graph/graph.h"
#include "graph/lengths.h"
#include "graph/neighborhoods/twin_classes.h"

namespace boxcover {

// A sieve is the shrinking set of candidates for one box: the twin classes that
// are near every class taken so far. A class is near itself. The set is empty
// until it is opened. Only one thread may use a sieve at a time.
class Sieve {
 public:
  virtual ~Sieve() = default;

  // Starts again, from the classes of `among` that are near `twin_class`.
  // `among` must have room for every class.
  virtual void Open(ClassId twin_class, const ClassSet& among) = 0;

  // Lists the candidates in ascending order. The list is valid until the next
  // call of Candidates or Open.
  virtual absl::Span<const ClassId> Candidates() = 0;

  // Tries `classes` in order. One that is still a candidate is taken, and the
  // candidates that are not near it drop out. Leaves in `classes` those taken.
  // A taken class stays a candidate, so it is taken again if it is tried again.
  virtual void Admit(std::vector<ClassId>& classes) = 0;

  // Drops the candidates that are not near all of `classes`, which need not be
  // candidates themselves. It may stop early once at most one is left.
  virtual void KeepNear(absl::Span<const ClassId> classes) = 0;
};

// Counts each twin class's mass: the number of uncovered nodes near it. At
// first no node is covered. Only one thread may use a counter at a time.
class MassCounter {
 public:
  virtual ~MassCounter() = default;

  // `bound` must be an upper bound on the class's mass. Returns `bound` if that
  // is the mass, and otherwise a lower number that is still an upper bound.
  virtual uint32_t MassUpTo(ClassId twin_class, uint32_t bound) = 0;

  // Covers the nodes near `twin_class`.
  virtual void CoverNear(ClassId twin_class) = 0;
};

// Every method, run and thread can share one of these. It must outlive its
// sieves and counters.
class Neighborhoods {
 public:
  virtual ~Neighborhoods() = default;

  const Graph& graph() const { return graph_; }
  const TwinClasses& twin_classes() const { return classes_; }

  // Two nodes are near when their distance is below this.
  double distance_limit() const { return limit_; }

  // Whether near means close in twin_classes().graph(), so that a search of it
  // can stand in for a sieve.
  virtual bool FollowDistances() const { return true; }

  virtual std::unique_ptr<Sieve> NewSieve() const = 0;
  virtual std::unique_ptr<MassCounter> NewMassCounter() const = 0;

  // For each twin class, the number of nodes near it. The first call counts
  // them, on all cores.
  virtual absl::Span<const uint32_t> Sizes() const = 0;

 protected:
  Neighborhoods(const Graph& graph, const TwinClasses& classes, double limit)
      : graph_(graph), classes_(classes), limit_(limit) {
    BOXCOVER_CHECK(graph.has_lengths() ? limit > 0 : limit >= 1,
                   "the limit of a neighbourhood is at least 1, not ", limit);
  }

 private:
  const Graph& graph_;
  const TwinClasses& classes_;
  double limit_;
};

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_NEIGHBORHOODS_H_
