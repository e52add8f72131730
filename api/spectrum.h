// A network's multifractal spectrum, and each node's local dimension.

#ifndef BOXCOVER_API_SPECTRUM_H_
#define BOXCOVER_API_SPECTRUM_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/dimension.h"
#include "io/table.h"
#include "report/spectrum.h"

namespace boxcover::api {

inline constexpr char kDefaultQ[] = "-10:10";
inline constexpr char kSandbox[] = "sandbox";

struct SpectrumRequest {
  static constexpr Component kComponent = DimensionRequest::kComponent;

  NetworkSource network = {};
  // Numbers, and ranges FROM:TO or FROM:TO:STEP, with commas between them.
  std::string q = kDefaultQ;
  // The sandbox, or a method whose boxes are connected.
  std::string method = kSandbox;
  bool local_dimensions = false;
  // For the GraphML of those.
  bool keeps_weights = false;
  uint64_t seed = kDefaultSeed;
};

struct LocalDimensionsFound {
  // They are NaN if there are too few sizes, and there is then no range.
  std::vector<double> of_node;
  std::optional<SizeRange> range = {};
};

struct SpectrumResult {
  DimensionResult dimension;
  SpectrumFindings findings;
  std::optional<LocalDimensionsFound> local = {};
};

std::vector<std::string> SpectrumMethodNames();

absl::StatusOr<std::vector<double>> ParseQ(absl::string_view text);

absl::Status Check(const SpectrumRequest& request);

absl::StatusOr<SpectrumResult> Run(const SpectrumRequest& request,
                                   const Context& context = {});

// The same for a network whose dimension has been measured. The network and the
// seed of the request give way to that one's.
absl::StatusOr<SpectrumResult> SpectrumAfter(DimensionResult dimension,
                                             const SpectrumRequest& request,
                                             const Context& context = {});

std::string Describe(const SpectrumResult& result);

Table Tabulate(const SpectrumResult& result);

// These two need the local dimensions.
Table NodeTable(const SpectrumResult& result);
std::string Graphml(const SpectrumResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_SPECTRUM_H_
