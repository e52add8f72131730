#include "analysis/cover_maker.h"

#include <chrono>
#include <cmath>
#include <utility>

#include "absl/strings/str_cat.h"
#include "algorithms/optimal/optimal.h"
#include "algorithms/verify.h"
#include "algorithms/verify_certificate.h"
#include "algorithms/verify_edges.h"
#include "base/progress.h"
#include "graph/neighborhoods/locality.h"

namespace boxcover {

bool CoverMaker::Announce(const Cell& cell) {
  const bool is_lean = IsLean(cell);
  if ((is_lean || TraitsOf(cell.method).nearly_linear) && !depth_order_)
    depth_order_.emplace(graph_);
  return is_lean;
}

bool CoverMaker::IsLean(const Cell& cell) {
  if (!TraitsOf(cell.method).gives_bound ||
      options_.covered == Covered::kEdges || graph_.has_lengths())
    return false;
  if (!is_long_) is_long_ = neighborhoods::IsLong(graph_);
  return *is_long_ && neighborhoods::HasManyNearPairs(graph_, cell.box_size);
}

double CoverMaker::MembSizeWithin(const Cell& cell) const {
  return graph_.has_lengths() ? cell.box_size
                              : (WholeSize(cell.box_size) - 1) | 1;
}

Cover CoverMaker::Heuristic(Method method, const Neighborhoods* near,
                            double box_size, uint64_t run) const {
  Random random =
      RunStream(options_.seed, method, box_size, graph_.metric(), run);
  if (TraitsOf(method).nearly_linear)
    return RunMethod(method, *depth_order_, box_size, random,
                     options_.parameters);
  return RunMethod(method, near != nullptr ? near->graph() : graph_, near,
                   box_size, random, options_.parameters);
}

Cover CoverMaker::Search(const Cell& cell, const Neighborhoods& near,
                         bool is_lean, Cover by_memb, uint64_t memory_bytes,
                         uint64_t run) const {
  using Clock = std::chrono::steady_clock;
  // The covers to start from say nothing of how long the search will take.
  const base::ProgressScope unheard(nullptr);
  const Clock::time_point start = Clock::now();
  Cover best = std::move(by_memb);
  if (is_lean) {
    // The parameters of one method have no say in the results of another.
    const double size = MembSizeWithin(cell);
    Random random =
        RunStream(options_.seed, Method::kSampled, size, graph_.metric(), run);
    best = RunMethod(Method::kSampled, *depth_order_, size, random);
  } else {
    for (const Method first : {Method::kGreedy, Method::kCbb}) {
      Cover cover = Heuristic(first, &near, near.distance_limit(), run);
      if (best.box_of.empty() || cover.num_boxes <= best.num_boxes)
        best = std::move(cover);
    }
  }
  best.centers.clear();
  OptimalOptions search;
  search.effort = options_.effort;
  search.unlimited_work = options_.time_limit.has_value();
  search.verify_start = false;  // One of the library's own methods made it.
  search.memory_bytes = memory_bytes;
  const double seconds = options_.time_limit.value_or(INFINITY);
  if (seconds < INFINITY || options_.settle || options_.cancel) {
    search.stop = [&] {
      return (options_.time_limit &&
              std::chrono::duration<double>(Clock::now() - start).count() >=
                  seconds) ||
             (options_.settle && options_.settle()) ||
             (options_.cancel && options_.cancel());
    };
  }
  Random random = RunStream(options_.seed, cell.method, near.distance_limit(),
                            graph_.metric(), run);
  // The search has a way to stop of its own.
  const base::CancelScope uncancelled(nullptr);
  return ImproveCover(cell.method, near, best, random, search);
}

absl::Status CoverMaker::Check(const Cell& cell, const Cover& cover,
                               bool verify) const {
  absl::Status status;
  const std::optional<LowerBound>& bound = cover.lower_bound;
  if (bound && bound->boxes > cover.num_boxes) {
    status = absl::InternalError(absl::StrCat("its lower bound of ",
                                              bound->boxes, " exceeds its ",
                                              cover.num_boxes, " boxes"));
  } else if (verify && options_.covered == Covered::kEdges) {
    status = VerifyEdgeCover(graph_, cover, cell.box_size);
    if (bound)
      status.Update(VerifyEdgeWitness(graph_, bound->witness, cell.box_size));
  } else if (verify) {
    status = VerifyCover(graph_, cover, cell.box_size);
    if (bound) {
      status.Update(VerifyBound(graph_, *bound, cell.box_size));
    }
  }
  if (status.ok()) return status;
  return absl::InternalError(
      absl::StrCat("a fault in boxcover: the cover by ",
                   MethodName(cell.method), " at box size ",
                   SizeText(cell.box_size), " is wrong: ", status.message()));
}

}  // namespace boxcover
