// The table of models, with their parameters and known dimensions. The command,
// the experiments and the benchmarks all find the models here.

#ifndef BOXCOVER_GENERATORS_MODELS_H_
#define BOXCOVER_GENERATORS_MODELS_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover::generators {

struct Parameter {
  std::string name;
  double default_value = 0;
  std::string meaning;
  // A second spelling that a release has accepted.
  std::string alias = {};
  // These three come from the type of the generator's argument.
  bool whole = false;
  double least = 0;
  double most = 0;
};

// A value for each of a model's parameters, in their order and within their
// limits.
using Values = absl::Span<const double>;

struct Model {
  std::string name;
  std::vector<Parameter> parameters;
  // The error that `generate` would give, without generating.
  std::function<absl::Status(Values, uint64_t memory_bytes)> check;
  std::function<absl::StatusOr<Graph>(Values, Random&, uint64_t memory_bytes)>
      generate;
  // None if the model is not fractal with these values.
  std::optional<double> (*dimension)(Values);
  // The same by its lengths. It is null for a model that has none.
  std::optional<double> (*dimension_by_lengths)(Values) = nullptr;
  // d_k, by which a fractal's hubs lose degree as boxes grow. It is 0 without
  // hubs, and none where it is not known.
  std::optional<double> (*degree_exponent)(Values) = [](Values) {
    return std::optional(0.0);
  };
};

const std::vector<Model>& AllModels();

// Null if there is none of that name.
const Model* ModelNamed(absl::string_view name);

}  // namespace boxcover::generators

#endif  // BOXCOVER_GENERATORS_MODELS_H_
