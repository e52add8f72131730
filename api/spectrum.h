// A network's multifractal spectrum, and each node's local dimension.

#ifndef BOXCOVER_API_SPECTRUM_H_
#define BOXCOVER_API_SPECTRUM_H_

#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "analysis/spectrum/findings.h"
#include "api/context.h"
#include "api/dimension.h"

namespace boxcover::api {

struct LocalDimensionsFound {
  // They are NaN if there are too few sizes, and there is then no range.
  std::vector<double> of_node;
  std::optional<SizeRange> range = {};
};

struct SpectrumResult {
  SpectrumFindings findings;
  // They are there if the request asks for them, or for their file.
  std::optional<LocalDimensionsFound> local = {};
};

// Numbers, and ranges FROM:TO or FROM:TO:STEP, with commas between them.
absl::StatusOr<std::vector<double>> ParseQ(absl::string_view text);

// It takes the seed of the dimension, which gains any warning.
absl::StatusOr<SpectrumResult> MeasureSpectrum(
    const proto::SpectrumRequest& request, DimensionResult& dimension,
    const Context& context = {});

}  // namespace boxcover::api

#endif  // BOXCOVER_API_SPECTRUM_H_
