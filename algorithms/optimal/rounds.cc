#include "algorithms/optimal/rounds.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>

#include "algorithms/optimal/component_solver.h"
#include "algorithms/optimal/iterated_greedy.h"
#include "algorithms/optimal/sieve_costs.h"

namespace boxcover::optimal {
namespace {

// A solver has two sides, one for each bound. In the first round, each side
// gets this much work per vertex.
constexpr uint64_t kFirstSlice = 256;
// The most work in one round, for each side and summed over the components. A
// side that has found a proof may wait this long for the other.
constexpr uint64_t kLongestRound = 100'000'000;

// Without an exact search the bounds may never meet. If nothing else would end
// the rounds, they end after this much work without one.
constexpr uint64_t kWorkWithoutExactSearch = 100'000'000;

// Estimates of a solver's memory, without its lists of boxes and its formulas.
// They shape the result on a tight budget, so none is taken from the size of a
// class whose layout differs between builds.
constexpr uint64_t kBytesPerSolver = 3904;
constexpr uint64_t kBytesPerVertex = 192;
// A block counts twice, since a growing vector may have that much capacity.
constexpr uint64_t kBytesPerBlock = 2 * sizeof(Block);

class Rounds {
 public:
  Rounds(const Neighborhoods& near, const Kernel& kernel, Random& random,
         Work& work)
      : kernel_(kernel),
        random_(random),
        work_(work),
        sieve_(near.NewSieve()),
        greedy_(near),
        vertex_of_(near.twin_classes().size()) {}

  void Solve(absl::Span<Component> components, uint64_t memory_bytes) {
    for (Component& component : components) {
      if (!component.bounds.closed()) waiting_.push_back(&component);
    }
    std::stable_sort(waiting_.begin(), waiting_.end(),
                     [](Component* a, Component* b) {
                       return a->classes.size() < b->classes.size();
                     });
    // After rounding, a little more or less memory seldom changes the result.
    memory_bytes = std::bit_floor(memory_bytes);
    bool admitting = true;
    uint64_t slice = 0;
    uint64_t last_exact_search = work_.spent();
    while ((!active_.empty() || !waiting_.empty()) && !work_.Over()) {
      if (active_.empty() && admitting) {
        Admit(memory_bytes);
        admitting = !active_.empty();
        slice = kFirstSlice;
      } else {
        if (!work_.endless() || HasExactSearch()) {
          last_exact_search = work_.spent();
        } else if (work_.spent() - last_exact_search >
                   kWorkWithoutExactSearch) {
          return;
        }
        RunRound(slice);
        slice = std::min(2 * slice, kLongestRound);
      }
    }
  }

 private:
  // A component that has a solver.
  struct Active {
    Component* component;
    std::unique_ptr<ComponentSolver> solver;
    uint64_t spent = 0;
  };

  bool HasExactSearch() const {
    return std::any_of(
        active_.begin(), active_.end(),
        [](const Active& active) { return !active.solver->OutOfMemory(); });
  }

  // Builds the component's graph and takes its memory from `bytes`. Returns
  // nothing if that needs more memory or work than is left.
  std::optional<ComponentGraph> Copy(Component& component, uint64_t& bytes) {
    const size_t size = component.classes.size();
    const uint64_t fixed = kBytesPerSolver + kBytesPerVertex * size;
    if (component.graph) {
      const uint64_t needed =
          fixed + kBytesPerBlock * component.graph->num_blocks();
      if (needed > bytes) return std::nullopt;
      bytes -= needed;
      return std::exchange(component.graph, std::nullopt);
    }
    uint64_t pairs = 0;
    for (Vertex v = 0; v < size; ++v) {
      vertex_of_[component.classes[v]] = v;
      pairs += kernel_.sizes[component.classes[v]];
    }
    // At best a pair costs two units of work, and 64 pairs share a block.
    if (2 * pairs > work_.left() ||
        fixed + kBytesPerBlock * pairs / 64 > bytes) {
      return std::nullopt;
    }
    ComponentGraph graph;
    std::vector<Vertex> neighbors;
    for (const ClassId twin_class : component.classes) {
      sieve_->Open(twin_class, kernel_.present);
      neighbors.clear();
      for (const ClassId other : sieve_->Candidates()) {
        neighbors.push_back(vertex_of_[other]);
      }
      graph.AddVertex(neighbors);
      work_.Spend(OpenCost(kernel_.present, neighbors.size()));
      if (work_.Over() || fixed + kBytesPerBlock * graph.num_blocks() > bytes) {
        return std::nullopt;
      }
    }
    bytes -= fixed + kBytesPerBlock * graph.num_blocks();
    return graph;
  }

  // Gives solvers to the waiting components, the smallest first, until their
  // graphs fill half the memory. The solvers divide the remaining memory in
  // proportion to their numbers of vertices.
  void Admit(const uint64_t memory_bytes) {
    uint64_t bytes = memory_bytes;
    std::vector<std::pair<Component*, ComponentGraph>> copies;
    double vertices = 0;
    std::erase_if(waiting_, [&](Component* component) {
      if (work_.Over() || bytes < memory_bytes / 2) return false;
      const bool was_listed = component->graph.has_value();
      std::optional<ComponentGraph> graph = Copy(*component, bytes);
      if (!graph) return false;
      // A listed network is large, and a pass would search all of it again.
      if (!was_listed)
        greedy_.Recolor(component->classes, component->bounds, random_, work_);
      vertices += graph->size();
      copies.emplace_back(component, *std::move(graph));
      return true;
    });
    for (auto& [component, graph] : copies) {
      const auto share = static_cast<uint64_t>(graph.size() / vertices * bytes);
      active_.push_back({component, std::make_unique<ComponentSolver>(
                                        std::move(graph), component->bounds,
                                        random_.Bits(), share)});
    }
  }

  // `slice` is the work for each vertex and side.
  void RunRound(uint64_t slice) {
    uint64_t vertices = 0;
    for (const Active& active : active_) {
      vertices += active.component->classes.size();
    }
    for (const Component* component : waiting_) {
      vertices += component->classes.size();
    }
    const uint64_t round = std::min(kLongestRound, work_.left() / 2);
    slice = std::min(slice, std::max(kFirstSlice, round / vertices));

    tbb::parallel_for(size_t{0}, active_.size(), [&](size_t i) {
      Active& active = active_[i];
      Work share = work_.Branch(2 * slice * active.component->classes.size());
      active.solver->Run(share);
      active.component->bounds.Merge(active.solver->bounds());
      active.spent = share.spent();
      if (active.solver->finished()) active.solver.reset();
    });
    for (const Active& active : active_) work_.Charge(active.spent);
    std::erase_if(active_, [](const Active& active) { return !active.solver; });

    for (Component* component : waiting_) {
      work_.Lend(2 * slice * component->classes.size(), [&](Work& loan) {
        while (!component->bounds.closed() && !loan.Over()) {
          ImproveGreedily(*component, loan);
        }
      });
    }
    std::erase_if(waiting_, [](Component* component) {
      return component->bounds.closed();
    });
  }

  // Runs the only searches that need no copy of the component's graph.
  void ImproveGreedily(Component& component, Work& work) {
    greedy_.Recolor(component.classes, component.bounds, random_, work);
    if (work.Stopped()) return;
    // The new independent set takes one random vertex, then what it can of the
    // old set, and then any other vertices that fit.
    std::vector<Vertex> order = random_.Permutation(component.classes.size());
    order.insert(order.begin() + 1, component.bounds.independent_set.begin(),
                 component.bounds.independent_set.end());
    greedy_.FindIndependentSet(component.classes, order, component.bounds,
                               work);
  }

  const Kernel& kernel_;
  Random& random_;
  Work& work_;
  std::unique_ptr<Sieve> sieve_;
  IteratedGreedy greedy_;
  std::vector<Vertex> vertex_of_;  // Each twin class's number in its component.
  std::vector<Active> active_;
  std::vector<Component*> waiting_;  // Unsolved components that have no solver.
};

}  // namespace

void SolveInRounds(const Neighborhoods& near, const Kernel& kernel,
                   absl::Span<Component> components, uint64_t memory_bytes,
                   Random& random, Work& work) {
  Rounds(near, kernel, random, work).Solve(components, memory_bytes);
}

}  // namespace boxcover::optimal
