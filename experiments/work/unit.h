// The unit of an experiment's work: consecutive runs of one method at one box
// size on one graph, or one analysis of it. Units are what is saved, reused and
// dealt to shards.

#ifndef BOXCOVER_EXPERIMENTS_WORK_UNIT_H_
#define BOXCOVER_EXPERIMENTS_WORK_UNIT_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/optimal.h"
#include "analysis/ensemble.h"
#include "analysis/finite_size/ball_counts.h"
#include "analysis/statistics.h"
#include "api/covering.h"
#include "experiments/work/analysis.h"
#include "experiments/work/own_method.h"
#include "graph/graph.h"
#include "graph/graph_hash.h"
#include "graph/search/extent.h"

namespace boxcover::experiments {

struct GraphFacts {
  NodeId nodes = 0;
  uint64_t edges = 0;
  Extent extent;
  std::string sha256;

  friend bool operator==(const GraphFacts&, const GraphFacts&) = default;
};

// A graph that is made only when there is work to do on it.
struct Input {
  std::string name;
  GraphFacts facts;
  std::function<absl::StatusOr<Graph>()> make;
};

// Besides its graph and its cell, all that a unit's result depends on.
struct RunSettings {
  api::CoveringOptions covering;
  // Each cover is made alone and from scratch.
  bool timed = false;
  Covered covered = Covered::kNodes;

  friend bool operator==(const RunSettings&, const RunSettings&) = default;
};

struct Unit {
  // The position of its graph among the plan's inputs.
  size_t input = 0;
  Cell cell;
  RunSettings settings;
  // Also measure the corrected size.
  bool corrected = false;
  // The share of its method's runs at this box size that come before it.
  double position = 0;
  // Also count the balls of the graph, which one of its units does for all.
  bool balls = false;
  // It takes the place of the cell, which then has no runs.
  std::optional<Analysis> analysis = {};
  // It takes the place of the cell's method.
  std::optional<OwnMethod> own = {};
};

struct UnitResult {
  Histogram boxes;
  // Both are summed over the runs.
  double seconds = 0;
  std::optional<double> corrected_sizes;
  // These two come from a method that gives a bound.
  std::optional<BoxId> lower_bound;
  Proof proof = Proof::kWitness;
  std::optional<BallCounts> balls = {};
  // What Analyze gave.
  std::string analysis = {};
  // Only a user's own method can fail and still have a result.
  api::TrialStatus status = api::TrialStatus::kValid;
  std::string fault = {};
  // The records of a search without certificates have none.
  std::optional<BoxId> certified_bound = {};
  // A user's own method may report its seconds, and beat the published cover.
  bool self_timed = false;
  std::vector<BoxId> better_cover = {};

  friend bool operator==(const UnitResult&, const UnitResult&) = default;
};

// Debian 12's CaDiCaL 1.5.3 calls itself so. Keys leave it out, as they did
// when boxcover was built with no other.
inline constexpr char kFirstSatSolver[] = "cadical-sc2021";

// Adds the SAT solver to a key that asks for `optimal`.
std::string WithSatSolver(std::string key, const std::string& solver);

// No two of the units have the same key.
struct Work {
  std::vector<Input> inputs;
  std::vector<Unit> units;
  // Earlier ones name the records that an earlier release saved.
  int search_version = kSearchVersion;
  int balls_version = kBallCountsVersion;
  std::string sat_solver = SatSolver();

  // Spells out all that the unit's result depends on.
  std::string Key(size_t unit) const;

  // A guess at its time, in no particular unit. It is the same on any machine.
  double Cost(size_t unit) const;

  // The hash of all the keys.
  std::string Sha256() const;
};

// A unit has enough runs to be worth a file, and few enough that a crash loses
// little. The number depends on the graph alone, so any number of shards makes
// the same units.
uint64_t RunsPerUnit(const GraphFacts& graph);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_UNIT_H_
