// Divides work into shards, and tells which of them are still to run.

#ifndef BOXCOVER_EXPERIMENTS_WORK_SHARDS_H_
#define BOXCOVER_EXPERIMENTS_WORK_SHARDS_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "experiments/work/unit.h"

namespace boxcover::experiments {

inline constexpr int kMaxShards = 100'000;

struct Shard {
  int index = 0;
  int count = 1;

  friend bool operator==(const Shard&, const Shard&) = default;
};

// Reads "I/N", with I from 0.
absl::StatusOr<Shard> ParseShard(absl::string_view text);

// What a shard leaves behind once it has saved all its work.
struct FinishedShard {
  Shard shard;
  // This is that of the Workload, as that shard saw it.
  std::string plan_sha256;

  friend bool operator==(const FinishedShard&, const FinishedShard&) = default;
};

// All that dividing some units of work needs to know of them.
struct Workload {
  // It changes with any of the units.
  std::string sha256;
  // A guess at each unit's time, which is the same on any machine.
  std::vector<double> costs = {};
  // The units, in the order in which they are dealt to shards.
  std::vector<size_t> line = {};
};

// Units are sorted by how far through their runs they lie, then by graph and
// distance. So a few large shards get the same mix of work, whatever the error
// in its cost, and each of many small ones gets a few neighbouring distances of
// one graph.
Workload WorkloadOf(const Work& work);

// The shard of each unit. The line is cut into shares of equal cost.
std::vector<int> AssignShards(const Workload& work, int count);

// Lists those of `count` shards that have not finished this same work, or that
// have a unit which is not `saved`.
std::vector<int> UnfinishedShards(const Workload& work,
                                  const std::vector<bool>& saved,
                                  absl::Span<const FinishedShard> finished,
                                  int count);

// OK if all the shards of one count have finished, or if the work is all saved
// and no shard has run. An error names the shards at fault.
absl::Status CheckShards(const Workload& work, const std::vector<bool>& saved,
                         absl::Span<const FinishedShard> finished);

// Writes ascending numbers as in "0-3,7".
std::string NumberRanges(absl::Span<const int> numbers);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_SHARDS_H_
