#include "experiments/work/unit.h"

#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "algorithms/methods.h"
#include "base/sha256.h"

namespace boxcover::experiments {

std::string WithSatSolver(std::string key, const std::string& solver) {
  if (solver != kFirstSatSolver && absl::StrContains(key, "optimal"))
    absl::StrAppend(&key, " sat=", solver);
  return key;
}

std::string Work::Key(size_t unit) const {
  const auto& [input, cell, settings, corrected, position, balls, analysis,
               own] = units[unit];
  if (analysis) {
    return absl::StrFormat(
        "methods=%d balls=%d analyses=%d graph=%s seed=%d %s", kMethodsVersion,
        balls_version, kAnalysesVersion, inputs[input].facts.sha256,
        settings.covering.seed, WithSatSolver(analysis->Key(), sat_solver));
  }
  if (own) {
    return absl::StrFormat("graph=%s seed=%d box_size=%s runs=%d %s",
                           inputs[input].facts.sha256, settings.covering.seed,
                           ExactText(cell.box_size), cell.runs, own->Key());
  }
  std::string key = absl::StrFormat(
      "methods=%d graph=%s seed=%d method=%s box_size=%s first_run=%d runs=%d",
      kMethodsVersion, inputs[input].facts.sha256, settings.covering.seed,
      MethodName(cell.method), ExactText(cell.box_size), cell.first_run,
      cell.runs);
  if (TraitsOf(cell.method).gives_bound) {
    absl::StrAppendFormat(&key, " effort=%.15g", settings.covering.effort);
    if (settings.covering.time_limit) {
      absl::StrAppendFormat(&key, " time_limit=%.15g",
                            *settings.covering.time_limit);
    }
    if (search_version > 1) absl::StrAppend(&key, " search=", search_version);
  }
  if (const std::string parameters =
          ParametersText(MethodName(cell.method), settings.covering.parameters);
      !parameters.empty())
    absl::StrAppend(&key, " ", parameters);
  if (settings.covered == Covered::kEdges) key += " edges";
  absl::StrAppend(&key, corrected ? " corrected" : "",
                  settings.timed ? " timed" : "");
  if (balls) absl::StrAppend(&key, " balls=", balls_version);
  return WithSatSolver(std::move(key), sat_solver);
}

double Work::Cost(size_t unit) const {
  // A unit of few runs spends most of its time on the distances.
  constexpr double kDistancesInCovers = 20;
  const GraphFacts& graph = inputs[units[unit].input].facts;
  // An analysis covers at some dozens of sizes, and a script is as slow.
  constexpr double kAnalysisInCovers = 1000;
  if (units[unit].analysis || units[unit].own)
    return static_cast<double>(graph.nodes + graph.edges) * kAnalysisInCovers;
  const auto runs = static_cast<double>(units[unit].cell.runs);
  const double distances =
      kDistancesInCovers * (units[unit].settings.timed ? runs : 1);
  return static_cast<double>(graph.nodes + graph.edges) *
         (runs * TraitsOf(units[unit].cell.method).relative_cost + distances);
}

std::string Work::Sha256() const {
  std::string keys;
  for (size_t unit = 0; unit < units.size(); ++unit) {
    absl::StrAppend(&keys, Key(unit), "\n");
  }
  return boxcover::Sha256(keys);
}

uint64_t RunsPerUnit(const GraphFacts& graph) {
  constexpr uint64_t kLargestSizeTimesRuns = 25'000'000;
  // Each divides 1,000, so figures of 1,000 and of 10,000 runs share units.
  for (const uint64_t runs : {1000, 500, 200, 100, 50, 20, 10, 5, 2}) {
    if (runs * (graph.nodes + graph.edges) <= kLargestSizeTimesRuns) {
      return runs;
    }
  }
  return 1;
}

}  // namespace boxcover::experiments
