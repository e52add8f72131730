// The units of work that are a spectrum, the exponents or a skeleton, each as
// its subcommand gives it.

#ifndef BOXCOVER_EXPERIMENTS_WORK_ANALYSIS_H_
#define BOXCOVER_EXPERIMENTS_WORK_ANALYSIS_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "graph/graph.h"
#include "report/exponents.h"
#include "report/skeleton.h"
#include "report/spectrum.h"

namespace boxcover::experiments {

// It is raised when a seed gives other results, so that saved ones are not
// reused.
inline constexpr int kAnalysesVersion = 1;

struct Analysis {
  enum Kind { kSpectrum, kExponents, kSkeleton };

  // Spells out the settings.
  std::string Key() const;

  Kind kind = kSpectrum;
  // These two are for a spectrum.
  std::string q = {};
  std::string method = {};
};

// It has the one that was asked for, without what that was fitted to.
struct AnalysisResult {
  std::optional<SpectrumFindings> spectrum = {};
  std::optional<Exponents> exponents = {};
  std::optional<SkeletonFindings> skeleton = {};
};

// Gives the bytes of a SavedAnalysis.
absl::StatusOr<std::string> Analyze(const Graph& graph,
                                    const Analysis& analysis, uint64_t seed,
                                    const api::Context& context);

AnalysisResult ParseAnalysis(const std::string& bytes);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_ANALYSIS_H_
