// Turns a configuration into units of work, and their results back into what
// each figure measured.

#ifndef BOXCOVER_EXPERIMENTS_PLAN_H_
#define BOXCOVER_EXPERIMENTS_PLAN_H_

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/dimension.h"
#include "experiments/config/configuration.h"
#include "experiments/inputs.h"
#include "experiments/options.h"
#include "experiments/output/measurements.h"
#include "experiments/work/store.h"
#include "experiments/work/unit.h"

namespace boxcover::experiments {

// The units that hold all the runs of a method at a box size.
struct PlannedCell {
  Method method;
  double box_size;
  std::vector<size_t> units;
};

// What one call of `boxcover dimension` measures.
struct PlannedDimension {
  DimensionCall call;
  api::DimensionPlan plan;
  Extent extent;
  std::vector<PlannedCell> cells = {};
};

struct PlannedNetwork {
  Origin origin;
  // They are ordered by method, and then by box size.
  std::vector<PlannedCell> cells;
  // The unit of each plot that is an analysis, by the plot's name.
  std::map<std::string, size_t> analyses;
  // The same cells, of those that also cover the edges.
  std::vector<PlannedCell> edge_cells;
  // Each is all the runs of one of the user's own methods at one box size.
  std::vector<size_t> own_units;
  // With `against_published`, the rows of the other methods.
  std::vector<api::BenchmarkTrial> published;
  std::vector<PlannedDimension> dimensions;
  // The unit that also counts the balls, if they are needed.
  std::optional<size_t> balls_unit;
};

struct Plan {
  // The first is as the file has it, and the second has the flags applied.
  Configuration written;
  Configuration configuration;
  // The folder is `out`/NAME.
  std::filesystem::path folder;
  Store store;
  Work work = {};
  // The units from this one on serve only the dimensions.
  size_t first_dimension_unit = 0;
  // The memory of the small graphs that are kept, and not made again.
  uint64_t kept_bytes = 0;
  // Each figure has its networks, in the configuration's order.
  std::vector<std::vector<PlannedNetwork>> networks = {};
};

// Each unit of work has a result, or none if it is still to be done.
using Results = std::vector<std::optional<UnitResult>>;

// Checks all that can be checked before any cover is made. With `clear`, the
// saved work is removed first.
absl::StatusOr<Plan> MakePlan(const Configuration& written,
                              const ExperimentOptions& options, bool clear);

// Reads the results that are saved.
Results LoadResults(const Plan& plan);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_PLAN_H_
