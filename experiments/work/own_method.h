// Runs a user's covering program, and verifies what it prints.

#ifndef BOXCOVER_EXPERIMENTS_WORK_OWN_METHOD_H_
#define BOXCOVER_EXPERIMENTS_WORK_OWN_METHOD_H_

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/trials.h"
#include "graph/graph.h"

namespace boxcover::experiments {

// The fields are those of the configuration's message.
struct OwnMethod {
  // Spells out all of it that its covers depend on, but for the program's
  // files.
  std::string Key() const;

  std::string name;
  std::vector<std::string> command;
  std::string folder;
  double time_limit = 0;
  // A cover with fewer boxes is kept.
  double best_published = 0;
};

struct OwnCover {
  api::TrialStatus status = api::TrialStatus::kValid;
  Cover cover = {};
  // From the program's start to its end, unless it has timed itself.
  double seconds = 0;
  std::string fault = {};
  bool self_timed = false;
};

// A program that fails gives a result. The only error is CANCELLED.
absl::StatusOr<OwnCover> RunOwnMethod(const OwnMethod& method,
                                      const Graph& graph, double box_size,
                                      uint64_t seed,
                                      const std::function<bool()>& cancel);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_OWN_METHOD_H_
