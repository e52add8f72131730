// Translates a configuration's model into a request to generate it.

#ifndef BOXCOVER_EXPERIMENTS_CONFIG_MODEL_REQUEST_H_
#define BOXCOVER_EXPERIMENTS_CONFIG_MODEL_REQUEST_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "api/generate.h"

namespace boxcover::proto {
class Experiment;
class Model;
}  // namespace boxcover::proto

namespace boxcover::experiments {

absl::StatusOr<proto::GenerateRequest> RequestOf(const proto::Model& model);

// Refuses impossible parameters, and a model past the memory budget.
absl::StatusOr<api::ModelFacts> FactsOf(const proto::Model& model,
                                        uint64_t memory_bytes);

// Spells out the copies that the networks ask for.
void AddSpoiledCopies(proto::Experiment& experiment);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_CONFIG_MODEL_REQUEST_H_
