// Finds, reads or generates the networks of an experiment, each one once.

#ifndef BOXCOVER_EXPERIMENTS_INPUTS_H_
#define BOXCOVER_EXPERIMENTS_INPUTS_H_

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "experiments/options.h"
#include "experiments/work/store.h"
#include "experiments/work/unit.h"
#include "graph/network.h"

namespace boxcover::proto {
class Network;
}  // namespace boxcover::proto

namespace boxcover::experiments {

// Where a configuration's network came from.
struct Origin {
  // This says why the network is left out, if it is. The other fields are then
  // empty.
  std::string absence = {};
  // The file's name, or the model with its parameters.
  std::string description = {};
  std::string sha256 = {};
  // The path is empty for a model.
  std::string path = {};
  std::optional<double> true_dimension = {};
  // Each realization has its position among the inputs.
  std::vector<size_t> inputs = {};
  std::vector<std::string> warnings = {};
  std::optional<double> true_degree_exponent = {};
  // Those of every component. An ensemble has no one number.
  std::optional<NodeId> all_nodes = {};
  // Reads or generates it again, for the names of its nodes. An ensemble has
  // those of its last.
  std::function<absl::StatusOr<Network>()> load = {};
};

// The `absence` of a network of the catalogue that was not found.
inline constexpr char kNotAtHand[] = "the network is not at hand";
inline constexpr char kInAnotherGroup[] = "the network is in another group";

class InputFinder {
 public:
  // Adds to `inputs` the largest component of each network found.
  InputFinder(const ExperimentOptions& options, const Store& store,
              std::vector<Input>& inputs)
      : options_(options), store_(store), inputs_(inputs) {}

  absl::StatusOr<Origin> Find(const proto::Network& network, uint64_t seed);

  // The memory of the small graphs that are kept, and not made again.
  uint64_t kept_bytes() const { return kept_bytes_; }

 private:
  using Make = std::function<absl::StatusOr<Graph>()>;

  absl::StatusOr<Origin> FindModel(const proto::Network& network,
                                   uint64_t seed);
  absl::StatusOr<Origin> FindFile(const proto::Network& network);

  // Adds an input to `origin`. `make` gives the whole graph. A `recipe` is a
  // text that names everything that the graph depends on. If the counts of that
  // recipe are saved, the graph is not made.
  absl::Status Add(const std::string& name, const Make& make,
                   const std::optional<std::string>& recipe, Origin& origin);

  const ExperimentOptions& options_;
  const Store& store_;
  std::vector<Input>& inputs_;
  std::map<std::string, Origin> found_;
  uint64_t kept_bytes_ = 0;
};

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_INPUTS_H_
