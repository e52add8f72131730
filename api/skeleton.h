// A network's spanning tree of the greatest betweenness.

#ifndef BOXCOVER_API_SKELETON_H_
#define BOXCOVER_API_SKELETON_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "analysis/skeleton/betweenness.h"
#include "api/context.h"
#include "api/dimension.h"
#include "io/table.h"
#include "report/skeleton.h"

namespace boxcover::api {

inline constexpr NodeId kSampledSources = 1000;

struct SkeletonRequest {
  static constexpr Component kComponent = Component::kLargest;

  NetworkSource network = {};
  // By default, DefaultSources. With as many as there are nodes, the
  // betweenness is exact.
  std::optional<uint64_t> sources = {};
  // Also covers the network and its skeleton.
  bool curves = false;
  uint64_t seed = kDefaultSeed;
};

struct SkeletonResult {
  Input input;
  Betweenness betweenness;
  // It has the network's nodes.
  Graph tree;
  // These two are there if the curves were measured.
  std::optional<DimensionResult> dimension = {};
  std::optional<SkeletonFindings> findings = {};
};

// Every node of the core while that takes seconds, and else kSampledSources.
NodeId DefaultSources(CoreSize core, Metric metric);

absl::Status Check(const SkeletonRequest& request);

absl::StatusOr<SkeletonResult> Run(const SkeletonRequest& request,
                                   const Context& context = {});

// The same with the curves, for a network whose dimension has been measured.
absl::StatusOr<SkeletonResult> SkeletonAfter(DimensionResult dimension,
                                             const Context& context = {});

std::string Describe(const SkeletonResult& result);

// The skeleton's edges, with any lengths. An isolated node is a loop.
Table Tabulate(const SkeletonResult& result);

// Every edge of the network, and whether the skeleton has it.
Table BetweennessTable(const SkeletonResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_SKELETON_H_
