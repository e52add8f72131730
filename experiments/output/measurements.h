// What an experiment measured, and the laws fitted to it. Tables, plots and
// claims all read these, so they cannot disagree.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_MEASUREMENTS_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_MEASUREMENTS_H_

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/methods.h"
#include "analysis/dimension.h"
#include "analysis/finite_size/findings.h"
#include "analysis/line_fit.h"
#include "analysis/size_list.h"
#include "analysis/statistics.h"
#include "api/trials.h"
#include "experiments/work/analysis.h"

namespace boxcover::experiments {

// The spectrum of a model whose d_B and d_k are known.
std::optional<Branches> ExactBranches(std::optional<double> dimension,
                                      std::optional<double> degree_exponent);

// All the runs of one method at one box size.
struct MeasuredCell {
  // Gives the standard deviation over the mean, or none for one run.
  std::optional<double> Sigma() const;

  double box_size = 1;
  Histogram histogram = {};
  Statistics boxes = {};
  // The next three are means over the runs.
  double seconds = 0;
  std::optional<double> corrected_size = {};
  std::optional<double> lower_bound = {};
  Proof proof = Proof::kWitness;
  std::optional<double> certified_bound = {};
};

struct MeasuredMethod {
  const MeasuredCell* At(double box_size) const;

  Method method = Method::kGreedy;
  // The cells are in ascending order of box size.
  std::vector<MeasuredCell> cells = {};
  // That of its network.
  std::optional<double> typical_step = {};
};

// One way to call `boxcover dimension`.
struct DimensionCall {
  // Where it is absent, the command chooses.
  std::optional<Method> method = {};
  // It is empty for `fit_dimension`, which has the experiment's own flags.
  std::string estimator = {};

  friend bool operator==(const DimensionCall&, const DimensionCall&) = default;
};

struct MeasuredNetwork {
  // Null if the call was not made.
  const Findings* DimensionBy(const DimensionCall& call) const;
  const MeasuredMethod* By(Method method) const;

  bool HasCovers() const { return !methods.empty() || !published.empty(); }

  // What a plot calls it.
  std::string Title() const;

  std::optional<Branches> ExactSpectrum() const {
    return ExactBranches(true_dimension, true_degree_exponent);
  }

  std::string name = {};
  std::string title = {};
  std::string group = {};
  // Why it was not run, if it was not. It then has no methods.
  std::string absence = {};
  // The network that it stands in for, if any.
  std::string stand_in_for = {};
  // These are of its largest component; with several realizations, their means.
  double nodes = 0;
  double edges = 0;
  double diameter = 0;
  // Only a network with lengths has one.
  std::optional<double> typical_step = {};
  // A model with no dimension is known not to be fractal.
  bool is_model = false;
  std::optional<double> true_dimension = {};
  std::vector<MeasuredMethod> methods = {};
  std::vector<std::pair<DimensionCall, Findings>> dimensions = {};
  std::optional<double> published_dimension = {};
  std::string published_in = {};
  std::optional<double> true_degree_exponent = {};
  Exponents published_exponents = {};
  // By the name of the plot that asks for each.
  std::map<std::string, AnalysisResult> analyses = {};
  // Only an `edges` plot has the edges covered.
  std::vector<MeasuredMethod> edge_methods = {};
  // Those of the user's own methods. Of its target, each has only the box size.
  std::vector<api::BenchmarkTrial> own_trials = {};
  // The rows that those are ranked among, if the other methods did not run.
  std::vector<api::BenchmarkTrial> published = {};
  // Its name in the catalogue, its file, or the model with its parameters.
  std::string source = {};
  std::string graph_sha256 = {};
};

using Measurements = std::vector<MeasuredNetwork>;

struct SizeFit {
  LineFit line;
  // The first and last box size fitted, and how many there were.
  double from = 0;
  double to = 0;
  int sizes = 0;
};

// The power law of the mean N_B over those of `sizes` that were measured.
std::optional<SizeFit> FitBoxes(const MeasuredMethod& measured,
                                const SizeList& sizes);

// The power law of sigma over the box sizes from 2 to half of the diameter plus
// one, without those at which all runs agree. With lengths, the 2 and the one
// count steps.
std::optional<SizeFit> FitSigma(const MeasuredMethod& measured,
                                double diameter);

// Minus the slopes of log N_B, over the box sizes up to `box_size`.
struct RunningSlope {
  double box_size = 0;
  std::optional<double> plain;
  std::optional<double> corrected;
};

// There is a slope for each box size, and the last is fitted over all of them.
std::vector<RunningSlope> RunningSlopes(const MeasuredMethod& measured);

bool HasCorrectedSizes(const MeasuredMethod& measured);

// The names of the groups, in the order of their first networks.
std::vector<std::string> Groups(const Measurements& networks);

// How a method's time grows with the network. Each network of a group has its
// nodes, and the seconds of one cover at each of its box sizes, summed.
struct TimeGrowth {
  std::vector<double> nodes;
  std::vector<double> seconds;
  std::optional<LineFit> law;
};

TimeGrowth TimeGrowthOf(const Measurements& networks, const std::string& group,
                        Method method);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_MEASUREMENTS_H_
