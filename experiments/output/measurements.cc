#include "experiments/output/measurements.h"

#include <algorithm>

#include "io/catalogue/catalogue.h"

namespace boxcover::experiments {
namespace {

std::optional<SizeFit> FitAgainstSizes(const std::vector<double>& sizes,
                                       const std::vector<double>& values) {
  const std::optional<LineFit> line = FitPowerLaw(sizes, values);
  if (!line) return std::nullopt;
  return SizeFit{*line, sizes.front(), sizes.back(),
                 static_cast<int>(sizes.size())};
}

std::optional<double> FallingSlope(const std::vector<double>& sizes,
                                   const std::vector<double>& boxes) {
  if (sizes.size() != boxes.size()) return std::nullopt;
  const std::optional<LineFit> line = FitPowerLaw(sizes, boxes);
  if (!line) return std::nullopt;
  return -line->slope;
}

}  // namespace

std::optional<Branches> ExactBranches(std::optional<double> dimension,
                                      std::optional<double> degree_exponent) {
  if (!dimension || !degree_exponent) return std::nullopt;
  return Branches{*dimension, *dimension - *degree_exponent};
}

std::optional<double> MeasuredCell::Sigma() const {
  if (!boxes.sd) return std::nullopt;
  return *boxes.sd / boxes.mean;
}

const MeasuredCell* MeasuredMethod::At(double box_size) const {
  for (const MeasuredCell& cell : cells) {
    if (cell.box_size == box_size) return &cell;
  }
  return nullptr;
}

const MeasuredMethod* MeasuredNetwork::By(Method method) const {
  for (const MeasuredMethod& measured : methods) {
    if (measured.method == method) return &measured;
  }
  return nullptr;
}

const Findings* MeasuredNetwork::DimensionBy(const DimensionCall& call) const {
  for (const auto& [made, findings] : dimensions) {
    if (made == call) return &findings;
  }
  return nullptr;
}

std::string MeasuredNetwork::Title() const {
  if (stand_in_for.empty()) return title;
  const CatalogueEntry* const real = FindInCatalogue(stand_in_for);
  return title + ", standing in for " +
         (real == nullptr ? stand_in_for : real->title);
}

std::optional<SizeFit> FitBoxes(const MeasuredMethod& measured,
                                const SizeList& sizes) {
  std::vector<double> fitted;
  std::vector<double> boxes;
  for (const MeasuredCell& cell : measured.cells) {
    if (!sizes.Contains(cell.box_size)) continue;
    fitted.push_back(cell.box_size);
    boxes.push_back(cell.boxes.mean);
  }
  return FitAgainstSizes(fitted, boxes);
}

std::optional<SizeFit> FitSigma(const MeasuredMethod& measured,
                                double diameter) {
  std::vector<double> sizes;
  std::vector<double> sigmas;
  const double step = measured.typical_step.value_or(1);
  for (const MeasuredCell& cell : measured.cells) {
    const double sigma = cell.Sigma().value_or(0);
    if (IsBelow(cell.box_size, 2 * step) ||
        2 * cell.box_size > diameter + step || sigma == 0) {
      continue;
    }
    sizes.push_back(cell.box_size);
    sigmas.push_back(sigma);
  }
  return FitAgainstSizes(sizes, sigmas);
}

std::vector<RunningSlope> RunningSlopes(const MeasuredMethod& measured) {
  std::vector<RunningSlope> slopes;
  std::vector<double> plain;
  std::vector<double> corrected;
  std::vector<double> boxes;
  for (const MeasuredCell& cell : measured.cells) {
    plain.push_back(cell.box_size);
    if (cell.corrected_size) corrected.push_back(*cell.corrected_size);
    boxes.push_back(cell.boxes.mean);
    slopes.push_back({cell.box_size, FallingSlope(plain, boxes),
                      FallingSlope(corrected, boxes)});
  }
  return slopes;
}

bool HasCorrectedSizes(const MeasuredMethod& measured) {
  return !measured.cells.empty() && measured.cells.front().corrected_size;
}

std::vector<std::string> Groups(const Measurements& networks) {
  std::vector<std::string> groups;
  for (const MeasuredNetwork& network : networks) {
    if (network.HasCovers() &&
        std::count(groups.begin(), groups.end(), network.group) == 0) {
      groups.push_back(network.group);
    }
  }
  return groups;
}

TimeGrowth TimeGrowthOf(const Measurements& networks, const std::string& group,
                        Method method) {
  TimeGrowth growth;
  for (const MeasuredNetwork& network : networks) {
    const MeasuredMethod* measured = network.By(method);
    if (network.group != group || measured == nullptr) continue;
    double seconds = 0;
    for (const MeasuredCell& cell : measured->cells) seconds += cell.seconds;
    if (seconds <= 0) continue;
    growth.nodes.push_back(network.nodes);
    growth.seconds.push_back(seconds);
  }
  growth.law = FitPowerLaw(growth.nodes, growth.seconds);
  return growth;
}

}  // namespace boxcover::experiments
