// The masses of the boxes of covers, for a spectrum (Furuya and Yakubo 2011).

#ifndef BOXCOVER_ANALYSIS_SPECTRUM_BOX_MASSES_H_
#define BOXCOVER_ANALYSIS_SPECTRUM_BOX_MASSES_H_

#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "analysis/ensemble.h"
#include "analysis/spectrum/moments.h"
#include "graph/graph.h"

namespace boxcover {

// One for each cell, with its runs pooled. The sizes count steps of the length
// `step`.
absl::StatusOr<std::vector<MassesAtSize>> MeasureBoxMasses(
    const Graph& graph, absl::Span<const Cell> cells, double step,
    const EnsembleOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SPECTRUM_BOX_MASSES_H_
