#include "analysis/spectrum/box_masses.h"

#include <mutex>

#include "base/status_macros.h"

namespace boxcover {

absl::StatusOr<std::vector<MassesAtSize>> MeasureBoxMasses(
    const Graph& graph, absl::Span<const Cell> cells, double step,
    const EnsembleOptions& options) {
  std::vector<MassesAtSize> found;
  for (const Cell& cell : cells) found.push_back({cell.box_size / step});
  std::mutex mutex;
  EnsembleOptions ensemble = options;
  ensemble.on_cover = [&](size_t cell, uint64_t /*run*/, const Cover& cover) {
    std::vector<NodeId> masses(cover.num_boxes);
    for (const BoxId box : cover.box_of) ++masses[box];
    // The sums are whole, so the order of the runs does not change them.
    const std::scoped_lock lock(mutex);
    for (const NodeId mass : masses) found[cell].AddBoxes(mass);
  };
  BOXCOVER_RETURN_IF_ERROR(RunEnsemble(graph, cells, ensemble).status());
  return found;
}

}  // namespace boxcover
