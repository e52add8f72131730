// A model network.

#ifndef BOXCOVER_API_GENERATE_H_
#define BOXCOVER_API_GENERATE_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/schema/requests.pb.h"
#include "base/memory.h"
#include "graph/graph.h"

namespace boxcover::api {

// What is known of a model without generating it.
struct ModelFacts {
  // With every parameter: "ba nodes=5000 m=2". Saved work is keyed by it.
  std::string description;
  // None for a model that is not fractal.
  std::optional<double> dimension;
  bool has_lengths = false;
  // The same, when it is measured by its lengths.
  std::optional<double> dimension_by_lengths = {};
  // That of the table of models, if it is fractal by hops.
  std::optional<double> degree_exponent = {};
};

std::vector<std::string> ModelNames();
std::vector<std::string> FlawNames();

// Models that have a parameter of the same name share its option.
struct ParameterUse {
  std::string name;
  bool whole = true;
  // What it means in each model, with its default.
  std::string help = {};
};
std::vector<ParameterUse> ModelParameterUses();

// Refuses impossible parameters, and a model past the memory budget.
absl::StatusOr<ModelFacts> FactsOf(const proto::GenerateRequest& request,
                                   uint64_t memory_bytes);

absl::StatusOr<Graph> Generate(const proto::GenerateRequest& request,
                               uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover::api

#endif  // BOXCOVER_API_GENERATE_H_
