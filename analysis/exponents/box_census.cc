#include "analysis/exponents/box_census.h"

#include "absl/strings/str_cat.h"
#include "analysis/corrected_size.h"
#include "base/status_macros.h"

namespace boxcover {

std::vector<double> SizesOf(absl::Span<const BoxCensus> covers) {
  std::vector<double> sizes;
  for (const BoxCensus& cover : covers) sizes.push_back(cover.scaling.box_size);
  return sizes;
}

absl::StatusOr<std::vector<BoxCensus>> TakeCensus(
    const Graph& graph, absl::Span<const Cell> cells, double step,
    const EnsembleOptions& options) {
  std::vector<size_t> starts = {0};
  for (const Cell& cell : cells) {
    BOXCOVER_RETURN_IF_ERROR(CheckTakesMetric(cell.method, graph.metric()));
    if (!TraitsOf(cell.method).has_corrected_sizes) {
      return absl::InvalidArgumentError(absl::StrCat(
          "the boxes of ", MethodName(cell.method), " have no own diameters"));
    }
    starts.push_back(starts.back() + cell.runs);
  }
  std::vector<BoxCensus> all(starts.back());
  EnsembleOptions ensemble = options;
  ensemble.on_cover = [&](size_t cell, uint64_t run, const Cover& cover) {
    BoxCensus& census = all[starts[cell] + run - cells[cell].first_run];
    census.scaling = MeasureScalingPoint(graph, cover, cells[cell].box_size);
    const std::vector<double> diameters = SweptDiameters(graph, cover);
    for (const auto [mass, hub] :
         SummarizeBoxes(graph, cover.box_of, cover.num_boxes)) {
      census.boxes.push_back({mass, static_cast<NodeId>(graph.degree(hub)),
                              diameters[census.boxes.size()] / step});
    }
  };
  BOXCOVER_RETURN_IF_ERROR(RunEnsemble(graph, cells, ensemble).status());
  return all;
}

}  // namespace boxcover
