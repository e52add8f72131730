// A model network.

#ifndef BOXCOVER_API_GENERATE_H_
#define BOXCOVER_API_GENERATE_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/covering.h"
#include "generators/models.h"
#include "graph/network.h"

namespace boxcover::api {

struct ParameterValue {
  // As the table of models spells it: "mean-degree".
  std::string name;
  double value = 0;
};

struct GenerateRequest {
  std::string model = {};
  // One that is left out has the model's default. Of one that is given twice,
  // the last value counts.
  std::vector<ParameterValue> parameters = {};
  uint64_t seed = kDefaultSeed;
};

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

struct GenerateResult {
  std::string model;
  Graph graph;
};

std::vector<std::string> ModelNames();

// Refuses impossible parameters, and a model past the memory budget.
absl::StatusOr<ModelFacts> FactsOf(const GenerateRequest& request,
                                   uint64_t memory_bytes);

absl::Status Check(const GenerateRequest& request);

absl::StatusOr<GenerateResult> Run(const GenerateRequest& request,
                                   const Context& context = {});

std::string Describe(const GenerateResult& result);

// Each node is named by its number.
Network NetworkOf(GenerateResult result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_GENERATE_H_
