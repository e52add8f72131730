#include "experiments/config/convert.h"

#include <algorithm>

#include "experiments/config/configuration.h"

namespace boxcover::experiments {
namespace {

// In format 1, "all" thinned the sizes of a long network.
void SpellOutSpacedSizes(proto::Experiment& experiment) {
  if (!experiment.has_box_sizes() || experiment.box_sizes() == "all")
    experiment.set_box_sizes("spaced");
  for (proto::Network& network : *experiment.mutable_networks()) {
    if (network.box_sizes() == "all") network.set_box_sizes("spaced");
  }
}

// Without an `accuracy` plot, format 1 took MEMB in hops however large the
// network was.
void SpellOutDimensionMethod(proto::Experiment& experiment) {
  if (!experiment.dimension_defaults() || HasAccuracyPlot(experiment)) return;
  for (proto::Network& network : *experiment.mutable_networks()) {
    if (!network.methods().empty() || !network.reading().lengths().empty())
      continue;
    auto& methods = *network.mutable_methods() = experiment.methods();
    if (std::count(methods.begin(), methods.end(), "memb") == 0)
      methods.Add("memb");
  }
}

template <typename Measure>
void RenameLeastBoxes(Measure& measure) {
  measure.set_least_boxes(measure.populous());
  measure.clear_populous();
}

}  // namespace

void ConvertToCurrentFormat(proto::Experiment& experiment) {
  if (experiment.format_version() == 1 && experiment.figures().empty()) {
    SpellOutSpacedSizes(experiment);
    SpellOutDimensionMethod(experiment);
  }
  experiment.set_format_version(kConfigurationFormat);
  for (proto::Network& network : *experiment.mutable_networks()) {
    // Format 1 took 0 for no choice of a graph.
    if (network.has_reading() && network.reading().graph() == 0)
      network.mutable_reading()->clear_graph();
  }
  for (proto::Plot& plot : *experiment.mutable_plots()) {
    if (!plot.has_calibration()) continue;
    plot.mutable_curves()->set_fit_dimension(true);
    experiment.set_corrected_sizes(true);
    experiment.mutable_dimension()->set_estimator("slope");
    experiment.mutable_dimension()->set_corrected(true);
  }
  for (proto::Claim& claim : *experiment.mutable_claims()) {
    if (claim.at_each_size().has_populous())
      RenameLeastBoxes(*claim.mutable_at_each_size());
    if (claim.edge_slope().has_populous())
      RenameLeastBoxes(*claim.mutable_edge_slope());
  }
}

}  // namespace boxcover::experiments
