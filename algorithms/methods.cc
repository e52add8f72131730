#include "algorithms/methods.h"

#include <array>
#include <cmath>
#include <iterator>
#include <limits>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "algorithms/all_methods.h"
#include "algorithms/sampled/sampled.h"
#include "base/check.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

// The signatures that a method may have.
using FromNeighborhoods = Cover(const Neighborhoods&, Random&);
using WithParameters = Cover(const Neighborhoods&, const MethodParameters&,
                             Random&);
using FromGraph = Cover(const Graph&, double radius, Random&);
using FromDepthOrder = Cover(const DepthOrder&, double radius, Random&,
                             bool is_quick);
using FromStart = Cover(const Neighborhoods&, const Cover& start, Random&,
                        const OptimalOptions&);

// The function's signature implies some of the traits.
struct MethodEntry {
  constexpr MethodEntry(const char* name, FromNeighborhoods* run,
                        MethodTraits traits = {})
      : name(name), traits(traits), from_neighborhoods(run) {}
  constexpr MethodEntry(const char* name, WithParameters* run,
                        MethodTraits traits)
      : name(name), traits(traits), with_parameters(run) {}
  constexpr MethodEntry(const char* name, FromGraph* run,
                        MethodTraits others = {})
      : name(name), traits(others), from_graph(run) {
    traits.odd_sizes_only = true;
  }
  constexpr MethodEntry(const char* name, FromDepthOrder* run,
                        MethodTraits others = {})
      : name(name), traits(others), from_depth_order(run) {
    traits.odd_sizes_only = traits.nearly_linear = true;
  }
  constexpr MethodEntry(const char* name, FromStart* run,
                        MethodTraits others = {})
      : name(name), traits(others), from_start(run) {
    traits.gives_bound = true;
  }

  const char* name;
  MethodTraits traits;
  FromNeighborhoods* from_neighborhoods = nullptr;
  WithParameters* with_parameters = nullptr;
  FromGraph* from_graph = nullptr;
  FromDepthOrder* from_depth_order = nullptr;
  FromStart* from_start = nullptr;
};

// A new method goes at the end, since its position is its number.
constexpr MethodEntry kMethods[] = {
    {"greedy",
     GreedyColoring,
     {.one_stream_for_all_sizes = true, .covers_edges = true}},
    {"burning", Burning, {.relative_cost = 2, .hops_only = true}},
    {"burning-through",
     BurningThrough,
     {.relative_cost = 5, .hops_only = true}},
    {"cbb", CompactBoxBurning, {.covers_edges = true}},
    {"random", RandomBurning},
    {"random-any", RandomBurningFromAnyNode, {.relative_cost = 5}},
    {"memb",
     MaximumExcludedMassBurning,
     {.odd_sizes_only = true,
      .has_corrected_sizes = true,
      .relative_cost = 2,
      .needs_sizes = true}},
    {"optimal",
     OptimalCover,
     {.runs_once = true, .relative_cost = 1000, .covers_edges = true}},
    {"sampled",
     SampledBurning,
     {.has_corrected_sizes = true, .relative_cost = 20}},
    {"greedy-ordered",
     OrderedGreedyColoring,
     {.relative_cost = 2, .needs_sizes = true}},
    {"obca", OverlappingBoxCovering, {.relative_cost = 10}},
    {"halo",
     HybridCovering,
     {.odd_sizes_only = true,
      .relative_cost = 20,
      .mixes_balls_and_boxes = true}},
    {"merge",
     MergedBoxes,
     {.one_stream_for_all_sizes = true,
      .relative_cost = 40,
      .hops_only = true}},
    {"annealing",
     AnnealedBoxes,
     {.relative_cost = 400,
      .hops_only = true,
      .most_nodes = kMostNodesToAnneal}},
    {"mcwr",
     MixedBurning,
     {.odd_sizes_only = true, .relative_cost = 2, .needs_sizes = true}},
    {"remcc",
     PeripheralBurning,
     {.odd_sizes_only = true, .relative_cost = 40, .needs_sizes = true}},
    {"max-box", MaxBoxSampling, {.relative_cost = 400, .samples_covers = true}},
};

bool Exists(Method method) {
  return static_cast<size_t>(method) < std::size(kMethods);
}

const MethodEntry& EntryOf(Method method) {
  BOXCOVER_CHECK(Exists(method), "there is no method number ",
                 static_cast<int>(method));
  return kMethods[static_cast<size_t>(method)];
}

const MethodEntry& EntryForSize(Method method, double box_size, Metric metric) {
  const absl::Status size_status = CheckBoxSize(method, box_size, metric);
  BOXCOVER_CHECK(size_status.ok(), size_status.message());
  return EntryOf(method);
}

// In hops a ball includes its radius, and with lengths it ends below it.
double RadiusOf(double box_size, Metric metric) {
  return metric == Metric::kHops ? std::floor(box_size / 2) : box_size / 2;
}

absl::Status CheckSizeInHops(Method method, double box_size) {
  if (box_size < 1 && IsWhole(box_size)) {
    return absl::InvalidArgumentError(
        absl::StrCat("a box size is at least 1, not ", SizeText(box_size)));
  }
  if (!IsWhole(box_size)) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "without %s, a box size is a whole number from 1 to %d, not %s",
        OptionText("lengths"), std::numeric_limits<int>::max(),
        SizeText(box_size)));
  }
  const int size = WholeSize(box_size);
  if (TraitsOf(method).odd_sizes_only && size % 2 == 0) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "%s burns by a radius r, so its box sizes 2r + 1 are odd; use %d or %d "
        "in place of %d",
        MethodName(method), size - 1, size + 1, size));
  }
  return absl::OkStatus();
}

}  // namespace

absl::Span<const Method> AllMethods() {
  static constexpr auto kAll = [] {
    std::array<Method, std::size(kMethods)> all{};
    for (size_t i = 0; i < all.size(); ++i) all[i] = static_cast<Method>(i);
    return all;
  }();
  return kAll;
}

absl::string_view MethodName(Method method) { return EntryOf(method).name; }

std::optional<Method> MethodNamed(absl::string_view name) {
  for (const Method method : AllMethods()) {
    if (name == MethodName(method)) return method;
  }
  return std::nullopt;
}

const MethodTraits& TraitsOf(Method method) { return EntryOf(method).traits; }

uint64_t RunsOf(Method method, uint64_t runs) {
  return TraitsOf(method).runs_once ? 1 : runs;
}

bool IsQuick(Method method, const MethodParameters& parameters) {
  return TraitsOf(method).nearly_linear && parameters.quick != 0;
}

absl::Status CheckTakesMetric(Method method, Metric metric) {
  if (!Exists(method)) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "there is no method number %d", static_cast<int>(method)));
  }
  if (metric == Metric::kLengths && TraitsOf(method).hops_only) {
    return absl::InvalidArgumentError(absl::StrCat(
        MethodName(method),
        " spreads hop by hop, so it has no meaning with lengths; cbb is the "
        "nearest method that has"));
  }
  return absl::OkStatus();
}

absl::Status CheckBoxSize(Method method, double box_size, Metric metric) {
  BOXCOVER_RETURN_IF_ERROR(CheckTakesMetric(method, metric));
  if (metric == Metric::kHops) return CheckSizeInHops(method, box_size);
  if (box_size > 0 && std::isnormal(box_size)) return absl::OkStatus();
  return absl::InvalidArgumentError(absl::StrCat(
      "a box size is a finite number above 0, not ", SizeText(box_size)));
}

absl::Status CheckNumberOfNodes(Method method, uint64_t nodes) {
  const NodeId most = TraitsOf(method).most_nodes;
  if (nodes <= most) return absl::OkStatus();
  return absl::ResourceExhaustedError(
      absl::StrCat(MethodName(method), " takes up to ", most,
                   " nodes, and the network has ", nodes));
}

int LargestBoxSize(Method method, int diameter) {
  BOXCOVER_CHECK(diameter >= 0 && diameter < static_cast<int>(kMaxNodes),
                 "no graph has a diameter of ", diameter);
  return (diameter + 1) | (TraitsOf(method).odd_sizes_only ? 1 : 0);
}

std::optional<double> DistanceLimit(Method method, double box_size,
                                    Metric metric) {
  const MethodEntry& entry = EntryOf(method);
  if (entry.from_graph != nullptr || entry.traits.nearly_linear)
    return std::nullopt;
  if (!TraitsOf(method).odd_sizes_only || entry.traits.mixes_balls_and_boxes)
    return box_size;
  return RadiusOf(box_size, metric) + (metric == Metric::kHops ? 1 : 0);
}

Random RunStream(uint64_t seed, Method method, double box_size, Metric metric,
                 uint64_t run) {
  const bool by_size =
      metric == Metric::kHops && !TraitsOf(method).one_stream_for_all_sizes;
  return Random({seed, static_cast<uint64_t>(method),
                 static_cast<uint64_t>(by_size ? WholeSize(box_size) : 0),
                 run});
}

Cover RunMethod(Method method, const Graph& graph, const Neighborhoods* near,
                double box_size, Random& random,
                const MethodParameters& parameters) {
  const Metric metric = graph.metric();
  const MethodEntry& entry = EntryForSize(method, box_size, metric);
  if (entry.traits.nearly_linear)
    return RunMethod(method, DepthOrder(graph), box_size, random, parameters);
  if (entry.from_graph != nullptr) {
    return entry.from_graph(graph, RadiusOf(box_size, metric), random);
  }
  BOXCOVER_CHECK(near != nullptr && near->distance_limit() ==
                                        DistanceLimit(method, box_size, metric),
                 entry.name,
                 " needs the neighbourhoods that DistanceLimit names");
  BOXCOVER_CHECK(near->graph().num_nodes() == graph.num_nodes() &&
                     near->graph().metric() == metric,
                 "the neighbourhoods are those of another graph");
  if (entry.with_parameters != nullptr) {
    const absl::Status status = CheckParameters(parameters);
    BOXCOVER_CHECK(status.ok(), status.message());
    return entry.with_parameters(*near, parameters, random);
  }
  if (entry.from_start == nullptr)
    return entry.from_neighborhoods(*near, random);
  return entry.from_start(*near, GreedyColoring(*near, random), random, {});
}

Cover RunMethod(Method method, const DepthOrder& order, double box_size,
                Random& random, const MethodParameters& parameters) {
  const Metric metric = order.graph().metric();
  const MethodEntry& entry = EntryForSize(method, box_size, metric);
  BOXCOVER_CHECK(entry.traits.nearly_linear, entry.name,
                 " takes no DepthOrder");
  return entry.from_depth_order(order, RadiusOf(box_size, metric), random,
                                IsQuick(method, parameters));
}

Cover ImproveCover(Method method, const Neighborhoods& near, const Cover& start,
                   Random& random, const OptimalOptions& options) {
  const MethodEntry& entry = EntryOf(method);
  BOXCOVER_CHECK(entry.from_start != nullptr, entry.name, " gives no bound");
  return entry.from_start(near, start, random, options);
}

}  // namespace boxcover
