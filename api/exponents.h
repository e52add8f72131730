// The exponents that link a network's degrees to the masses of its boxes.

#ifndef BOXCOVER_API_EXPONENTS_H_
#define BOXCOVER_API_EXPONENTS_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/dimension.h"
#include "io/table.h"
#include "report/exponents.h"

namespace boxcover::api {

struct ExponentsRequest {
  static constexpr Component kComponent = DimensionRequest::kComponent;

  NetworkSource network = {};
  // One whose boxes are connected; by default that of the dimension.
  std::optional<Method> method = {};
  uint64_t seed = kDefaultSeed;
};

struct ExponentsResult {
  DimensionResult dimension;
  ExponentFindings findings;
};

absl::Status Check(const ExponentsRequest& request);

absl::StatusOr<ExponentsResult> Run(const ExponentsRequest& request,
                                    const Context& context = {});

// The same for a network whose dimension has been measured.
absl::StatusOr<ExponentsResult> ExponentsAfter(DimensionResult dimension,
                                               const Context& context = {});

std::string Describe(const ExponentsResult& result);

Table Tabulate(const ExponentsResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_EXPONENTS_H_
