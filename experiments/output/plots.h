// The kinds of plot that a figure can have; experiment.proto describes each.
// They draw every network and method that they are given.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_PLOTS_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_PLOTS_H_

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/methods.h"
#include "analysis/size_list.h"
#include "experiments/output/measurements.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

// A method has one colour in every figure. The paper's methods take the colours
// that are easiest to tell apart, and a later method takes its own number.
constexpr int MethodColor(Method method) {
  constexpr std::array kByColor = {Method::kGreedy,    Method::kCbb,
                                   Method::kMemb,      Method::kRandom,
                                   Method::kRandomAny, Method::kBurning,
                                   Method::kOptimal,   Method::kBurningThrough};
  const auto found = std::ranges::find(kByColor, method);
  return found == kByColor.end() ? static_cast<int>(method)
                                 : static_cast<int>(found - kByColor.begin());
}

// The paper's methods have its names, and the others those of the command.
inline std::string MethodTitle(Method method) {
  const std::map<Method, std::string> titles = {
      {Method::kGreedy, "greedy colouring"},
      {Method::kCbb, "CBB"},
      {Method::kMemb, "MEMB"},
      {Method::kRandom, "random burning"},
      {Method::kRandomAny, "random burning from any node"},
      {Method::kBurning, "simple burning"},
      {Method::kBurningThrough, "simple burning through covered nodes"},
      {Method::kOptimal, "optimum"}};
  return titles.contains(method) ? titles.at(method)
                                 : std::string(MethodName(method));
}

struct DistributionOptions {
  bool normalized_inset = false;
  bool zoom_inset = false;
  bool log_x = false;
  double least_mean = 0;
};

Plot DistributionPlot(const Measurements& networks,
                      const DistributionOptions& options);

// The numbers are those of experiment.proto.
enum class CurveQuantity { kBoxes, kSigma, kRatio, kSeconds, kGap };

struct CurvesOptions {
  std::vector<CurveQuantity> quantities = {};
  bool by_group = false;
  bool relative_sizes = false;
  bool show_least = false;
  Method reference = Method::kGreedy;
  std::optional<SizeList> fit_sizes = {};
  bool fit_dimension = false;
  bool fit_sigma = false;
};

// Networks that are too many for a panel each share that of their group.
Plot CurvesPlot(const Measurements& networks, CurvesOptions options);

Plot CorrectionPlot(const Measurements& networks);

Plot ScalingPlot(const Measurements& networks);
Plot TradeoffPlot(const Measurements& networks);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_PLOTS_H_
