// The network of boxes, and how it scales with the box size.

#ifndef BOXCOVER_API_RENORMALIZE_H_
#define BOXCOVER_API_RENORMALIZE_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "analysis/renormalization.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"
#include "io/table.h"

namespace boxcover::api {

struct RenormalizeRequest {
  static constexpr Component kComponent = Component::kAll;

  NetworkSource network = {};
  // One size, as analysis/size_list.h reads it. It has no default.
  std::string box_size = {};
  int steps = 1;
  // By default MEMB, whose boxes are connected, or greedy for an even size.
  std::optional<Method> method = {};
  CoveringOptions covering = {};
};

struct RenormalizeResult {
  Input input;
  Method method = {};
  int steps_asked = 0;
  Renormalization renormalization;
};

absl::Status Check(const RenormalizeRequest& request);

absl::StatusOr<RenormalizeResult> Run(const RenormalizeRequest& request,
                                      const Context& context = {});

std::string Describe(const RenormalizeResult& result);

// Each box is named by its number.
Network NetworkOfBoxes(const RenormalizeResult& result);

// Each node's box.
Table MapTable(const RenormalizeResult& result);

// Each box's mass, degree and hub.
Table BoxTable(const RenormalizeResult& result);

// One step at each of several box sizes.
struct ScalingRequest {
  static constexpr Component kComponent = RenormalizeRequest::kComponent;

  NetworkSource network = {};
  std::string box_sizes = kDefaultBoxSizes;
  // By default MEMB, or greedy if an even size is named on its own.
  std::optional<Method> method = {};
  CoveringOptions covering = {};
};

struct ScalingResult {
  NodeId nodes = 0;
  Method method = {};
  std::vector<ScalingPoint> points;
};

absl::Status Check(const ScalingRequest& request);

absl::StatusOr<ScalingResult> Run(const ScalingRequest& request,
                                  const Context& context = {});

Table Tabulate(const ScalingResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_RENORMALIZE_H_
