// The counts of a network.

#ifndef BOXCOVER_API_INFO_H_
#define BOXCOVER_API_INFO_H_

#include <cstddef>
#include <optional>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/network.h"
#include "io/table.h"

namespace boxcover::api {

struct InfoRequest {
  static constexpr Component kComponent = Component::kAll;

  NetworkSource network = {};
  // Settles for the bounds on the diameter that a few searches give.
  bool bounds = false;
};

struct InfoResult {
  NodeId nodes = 0;
  size_t edges = 0;
  size_t components = 0;
  // These three are of the largest component.
  NodeId largest_nodes = 0;
  size_t largest_edges = 0;
  double diameter = 0;
  // If bounds were asked for, this is the upper one and `diameter` the lower.
  std::optional<double> diameter_at_most = {};
  // With lengths, that of the largest component's LengthScale.
  std::optional<double> typical_step = {};
};

absl::StatusOr<InfoResult> Run(const InfoRequest& request,
                               const Context& context = {});

Table Tabulate(const InfoResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_INFO_H_
