// The units of work that are an analysis, each as its subcommand gives it.

#ifndef BOXCOVER_EXPERIMENTS_WORK_ANALYSIS_H_
#define BOXCOVER_EXPERIMENTS_WORK_ANALYSIS_H_

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "absl/status/statusor.h"
#include "analysis/exponents/exponents.h"
#include "analysis/spectrum/findings.h"
#include "api/context.h"
#include "api/dimension.h"
#include "api/options.h"
#include "graph/graph.h"
#include "io/table.h"

namespace boxcover::experiments {

// It is raised when a seed gives other results, so that saved ones are not
// reused.
inline constexpr int kAnalysesVersion = 1;

// Spells out the options that are set, each after a space.
std::string OptionsKey(const api::Message& message);

struct Analysis {
  // Spells out the subcommand and the options that are set.
  std::string Key() const;

  std::shared_ptr<const api::Message> request;
};

// An analysis is saved as its table. A spectrum and the exponents keep all
// their digits instead, since they are compared with exact values.
struct AnalysisResult {
  std::optional<SpectrumFindings> spectrum = {};
  std::optional<Exponents> exponents = {};
  std::optional<Table> table = {};
};

// Does the analyses of one graph, which share its dimension.
class Analyzer {
 public:
  Analyzer(const Graph& graph, api::Context context)
      : graph_(graph), context_(std::move(context)) {}

  // Gives the bytes of a SavedAnalysis.
  absl::StatusOr<std::string> Analyze(const Analysis& analysis, uint64_t seed);

 private:
  absl::StatusOr<api::DimensionResult> DimensionBy(
      const proto::DimensionRequest& request);

  const Graph& graph_;
  api::Context context_;
  // By the bytes of its request.
  std::map<std::string, api::DimensionResult> dimensions_;
};

AnalysisResult ParseAnalysis(const std::string& bytes);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_ANALYSIS_H_
