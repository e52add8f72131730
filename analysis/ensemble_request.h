// What an ensemble refuses before it starts.

#ifndef BOXCOVER_ANALYSIS_ENSEMBLE_REQUEST_H_
#define BOXCOVER_ANALYSIS_ENSEMBLE_REQUEST_H_

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "analysis/ensemble.h"

namespace boxcover {

absl::Status CheckEnsembleRequest(absl::Span<const Cell> cells,
                                  const Graph& graph,
                                  const EnsembleOptions& options);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_ENSEMBLE_REQUEST_H_
