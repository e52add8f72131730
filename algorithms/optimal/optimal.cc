#include "algorithms/optimal/optimal.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "algorithms/optimal/certificate.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/iterated_greedy.h"
#include "algorithms/optimal/kernel.h"
#include "algorithms/optimal/regional_kernel.h"
#include "algorithms/optimal/rounds.h"
#include "algorithms/optimal/work.h"
#include "base/check.h"

namespace boxcover {
namespace optimal {
namespace {

// The default budgets, in units of Work. The reduction gets more, since it
// achieves the most per step and stops by itself when it makes little progress.
constexpr double kSearchWork = 4e9;
constexpr double kReductionWork = 2e10;

uint64_t Allowance(double default_work, const OptimalOptions& options) {
  const double work = default_work * options.effort;
  if (options.unlimited_work || work >= static_cast<double>(Work::kUnlimited)) {
    return Work::kUnlimited;
  }
  return work > 0 ? static_cast<uint64_t>(work) : 0;
}

// Stops the program unless every node has a box and every box has a node.
void CheckAssignment(const Cover& start, NodeId num_nodes) {
  BOXCOVER_CHECK(start.box_of.size() == num_nodes, "the start has ",
                 start.box_of.size(), " nodes, but the network has ",
                 num_nodes);
  BOXCOVER_CHECK(start.num_boxes <= num_nodes,
                 "the start has more boxes than nodes");
  std::vector<uint8_t> used(start.num_boxes);
  for (NodeId node = 0; node < num_nodes; ++node) {
    BOXCOVER_CHECK(start.box_of[node] < start.num_boxes, "node ", node,
                   " is in no box of the start");
    used[start.box_of[node]] = 1;
  }
  const auto empty = std::find(used.begin(), used.end(), 0);
  BOXCOVER_CHECK(empty == used.end(), "box ", empty - used.begin(),
                 " of the start is empty");
}

// Stops the program unless the nodes of each box are pairwise near. It asks the
// neighbourhoods and not the verifier, since they already hold the distances.
void CheckDistances(const Cover& start, const Neighborhoods& near) {
  const std::vector<std::vector<NodeId>> boxes = Boxes(start);
  const TwinClasses& classes = near.twin_classes();
  const std::unique_ptr<Sieve> sieve = near.NewSieve();
  ClassSet in_box = ClassSet::None(classes.size());
  std::vector<ClassId> members;
  for (BoxId box = 0; box < start.num_boxes; ++box) {
    members.clear();
    for (const NodeId node : boxes[box]) {
      const ClassId member = classes.class_of(node);
      if (in_box.Contains(member)) continue;
      in_box.Insert(member);
      members.push_back(member);
    }
    const size_t count = members.size();
    if (count > 1) {
      sieve->Open(members.front(), in_box);
      sieve->Admit(members);
    }
    BOXCOVER_CHECK(members.size() == count, "box ", box,
                   " of the start has nodes at least ",
                   SizeText(near.distance_limit()), " apart");
    for (const ClassId member : members) in_box.Erase(member);
  }
}

// The first cover of a component is `start`, restricted to it. The first
// independent set is the larger of two greedy ones: one in the order of the
// vertices, and one that takes the smallest neighbourhoods first.
Bounds FirstBounds(absl::Span<const ClassId> members,
                   const TwinClasses& classes, const Kernel& kernel,
                   const Cover& start, IteratedGreedy& greedy, Work& work) {
  std::vector<BoxId> labels;
  labels.reserve(members.size());
  for (const ClassId member : members) {
    labels.push_back(start.box_of[classes.nodes(member).front()]);
  }
  Bounds bounds;
  bounds.SetCover(labels);
  std::vector<Vertex> order(members.size());
  std::iota(order.begin(), order.end(), 0);
  greedy.FindIndependentSet(members, order, bounds, work);
  std::stable_sort(order.begin(), order.end(), [&](Vertex a, Vertex b) {
    return kernel.sizes[members[a]] < kernel.sizes[members[b]];
  });
  greedy.FindIndependentSet(members, order, bounds, work);
  return bounds;
}

// Gives each component its part of the graph of `reduced`, which then has none.
// The component takes the order of that graph's vertices.
void DealOutGraph(RegionalKernel& reduced, absl::Span<Component> components,
                  Work& work) {
  const ComponentGraph whole = *std::exchange(reduced.graph, std::nullopt);
  SubgraphMaker maker(whole);
  std::vector<Vertex> vertex_of(reduced.kernel.sizes.size());
  for (Vertex v = 0; v < whole.size(); ++v) vertex_of[reduced.classes[v]] = v;
  std::vector<Vertex> vertices;
  for (Component& component : components) {
    vertices.clear();
    for (const ClassId twin_class : component.classes)
      vertices.push_back(vertex_of[twin_class]);
    std::sort(vertices.begin(), vertices.end());
    component.graph = maker.Make(vertices, work);
    for (Vertex v = 0; v < vertices.size(); ++v) {
      component.classes[v] = reduced.classes[vertices[v]];
      reduced.kernel.sizes[component.classes[v]] = component.graph->degree(v);
    }
  }
}

// Joins the components' results into a cover and a bound for the network.
// `alone` lists the twin classes that form a component by themselves.
Cover Assemble(const Neighborhoods& near, const Kernel& kernel,
               absl::Span<const ClassId> alone,
               absl::Span<const Component> components) {
  const TwinClasses& classes = near.twin_classes();
  LowerBound bound;
  std::vector<BoxId> box_of_class(classes.size());
  BoxId boxes = 0;
  for (const ClassId twin_class : alone) {
    box_of_class[twin_class] = boxes++;
    ++bound.boxes;
    bound.witness.push_back(classes.nodes(twin_class).front());
  }
  for (const Component& component : components) {
    // In the sum, one component's gap could hide another's excess.
    BOXCOVER_CHECK(component.bounds.lower <= component.bounds.upper,
                   "a fault in boxcover: a component's lower bound of ",
                   component.bounds.lower, " exceeds its ",
                   component.bounds.upper, " boxes");
    for (Vertex v = 0; v < component.classes.size(); ++v) {
      box_of_class[component.classes[v]] = boxes + component.bounds.box_of[v];
    }
    boxes += component.bounds.upper;
    bound.boxes += component.bounds.lower;
    for (const Vertex v : component.bounds.independent_set) {
      bound.witness.push_back(classes.nodes(component.classes[v]).front());
    }
  }
  PutBack(kernel.drops, box_of_class);
  std::sort(bound.witness.begin(), bound.witness.end());
  Certify(near, alone, components, bound);
  bound.boxes = std::max(bound.boxes, bound.certified);
  if (bound.witness.size() < bound.boxes) bound.proof = Proof::kSearch;

  Cover cover;
  cover.num_boxes = boxes;
  cover.box_of.resize(near.graph().num_nodes());
  for (NodeId node = 0; node < cover.box_of.size(); ++node) {
    cover.box_of[node] = box_of_class[classes.class_of(node)];
  }
  cover.lower_bound = std::move(bound);
  return cover;
}

Cover Solve(const Neighborhoods& near, const Cover& start, Random& random,
            const OptimalOptions& options) {
  // A request to stop stays in force, whatever the caller's function says
  // later.
  std::atomic<bool> stopped = false;
  const std::function<bool()> latch = [&] {
    if (!stopped && options.stop()) stopped = true;
    return stopped.load();
  };
  const std::function<bool()>* const stop = options.stop ? &latch : nullptr;

  Work reduction(Allowance(kReductionWork, options), stop);
  RegionalKernel reduced = {WholeKernel(near)};
  if (SuitsRegions(near, options.memory_bytes))
    reduced = ReduceByRegions(near, options.memory_bytes, reduction);
  Kernel& kernel = reduced.kernel;
  if (!reduced.graph) kernel = Reduce(near, std::move(kernel), reduction);

  Work work(Allowance(kSearchWork, options), stop);
  std::vector<ClassId> alone;
  std::vector<Component> components;
  for (std::vector<ClassId>& members :
       SplitIntoComponents(near, kernel.present)) {
    if (members.size() == 1) {
      alone.push_back(members.front());
    } else {
      components.push_back({std::move(members), {}});
    }
  }
  if (reduced.graph)
    DealOutGraph(reduced, absl::MakeSpan(components), reduction);
  IteratedGreedy greedy(near);
  for (Component& component : components) {
    component.bounds = FirstBounds(component.classes, near.twin_classes(),
                                   kernel, start, greedy, work);
  }
  SolveInRounds(near, kernel, absl::MakeSpan(components), options.memory_bytes,
                random, work);
  return Assemble(near, kernel, alone, components);
}

}  // namespace
}  // namespace optimal

Cover OptimalCover(const Neighborhoods& near, const Cover& start,
                   Random& random, const OptimalOptions& options) {
  BOXCOVER_CHECK(!std::isnan(options.effort), "the effort is not a number");
  optimal::CheckAssignment(start, near.graph().num_nodes());
  if (options.verify_start) optimal::CheckDistances(start, near);
  return optimal::Solve(near, start, random, options);
}

}  // namespace boxcover
