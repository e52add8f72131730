// Makes and checks the cover of one run of an ensemble.

#ifndef BOXCOVER_ANALYSIS_COVER_MAKER_H_
#define BOXCOVER_ANALYSIS_COVER_MAKER_H_

#include <cstdint>
#include <optional>

#include "absl/status/status.h"
#include "algorithms/sampled/depth_order.h"
#include "analysis/ensemble.h"

namespace boxcover {

class CoverMaker {
 public:
  // Both must outlive it.
  CoverMaker(const Graph& graph, const EnsembleOptions& options)
      : graph_(graph), options_(options) {}

  // Every cell is announced, on one thread, before its runs. Returns whether
  // its search is lean. That starts from `sampled` alone, since the other
  // starts would take longer than it does, and needs no matrix.
  bool Announce(const Cell& cell);

  // In hops MEMB has only odd box sizes. This is its largest up to the cell's.
  double MembSizeWithin(const Cell& cell) const;

  Cover Heuristic(Method method, const Neighborhoods* near, double box_size,
                  uint64_t run) const;

  // Unless it is lean, a search starts from the smallest of the covers by
  // greedy colouring and CBB, and `by_memb` if that is not empty.
  Cover Search(const Cell& cell, const Neighborhoods& near, bool is_lean,
               Cover by_memb, uint64_t memory_bytes, uint64_t run) const;

  // Compares any lower bound with the cover. With `verify`, also checks the
  // cover and any bound against the graph.
  absl::Status Check(const Cell& cell, const Cover& cover, bool verify) const;

 private:
  bool IsLean(const Cell& cell);

  const Graph& graph_;
  const EnsembleOptions& options_;
  std::optional<DepthOrder> depth_order_;
  std::optional<bool> is_long_;
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_COVER_MAKER_H_
