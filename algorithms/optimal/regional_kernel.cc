#include "algorithms/optimal/regional_kernel.h"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>

#include "algorithms/optimal/dominance.h"
#include "algorithms/optimal/region_search.h"
#include "base/thread_limit.h"
#include "graph/neighborhoods/locality.h"
#include "graph/search/distances.h"
#include "tbb/enumerable_thread_specific.h"
#include "tbb/parallel_for.h"

namespace boxcover::optimal {
namespace {

// The budget is looked at after this many regions.
constexpr size_t kRegionsAtOnce = 64;

// A block is held twice while the graph is put together.
constexpr uint64_t kBytesPerCopiedBlock = 2 * sizeof(Block);

// The searches may take a quarter of the memory, and the graph another.
constexpr uint64_t kMemoryDivisor = 4;

uint64_t ThreadsThatFit(const Neighborhoods& near, uint64_t memory_bytes) {
  return std::bit_floor(memory_bytes) / kMemoryDivisor /
         (RegionSearch::kBytesPerNode * near.twin_classes().size() + 1);
}

// Each 512 of the result lie close together, and ascend.
std::vector<ClassId> InRegions(const Neighborhoods& near,
                               const ClassSet& present) {
  std::vector<bool> wanted(present.capacity());
  for (ClassId node = 0; node < wanted.size(); ++node)
    wanted[node] = present.Contains(node);
  std::vector<ClassId> order =
      LocalityOrderOf(near.twin_classes().graph(), wanted);
  for (size_t first = 0; first < order.size(); first += kLanes)
    std::sort(order.data() + first,
              order.data() + std::min(first + kLanes, order.size()));
  return order;
}

template <typename Visit>
void ForEachLane(const Lanes& lanes, const Visit& visit) {
  for (uint32_t word = 0; word < Lanes::kWords; ++word)
    ForEach(Block{word, lanes.words[word]}, visit);
}

// The nodes of `region` that others of it dominate. `belt` has the lanes of
// each present node near the region, which a node of the region must find in
// `belt[lane]`. A node that u dominates is near all that are near u.
std::vector<Kernel::Drop> DominatedWithin(absl::Span<const ClassId> region,
                                          std::vector<Lanes>& belt,
                                          Work& work) {
  std::vector<Kernel::Drop> drops;
  Lanes left = Lanes::First(region.size());
  for (uint32_t lane = 0; lane < region.size(); ++lane) {
    if (!left.Test(lane)) continue;
    const uint32_t own_word = lane / 64;
    Lanes dominated = left;
    dominated.Clear(lane);
    // The outer nodes of the belt are the last, and tell the most apart.
    auto node = belt.rbegin();
    for (uint64_t any = 1; any != 0 && node != belt.rend(); ++node) {
      if ((node->words[own_word] & BitOf(lane)) == 0) continue;
      any = 0;
      for (size_t word = 0; word < Lanes::kWords; ++word)
        any |= dominated.words[word] &= node->words[word];
    }
    work.Spend(2 * (node - belt.rbegin()));
    ForEachLane(dominated, [&](uint32_t other) {
      drops.push_back({region[other], region[lane]});
      left.Clear(other);
      belt[other] = {};
    });
  }
  return drops;
}

void Apply(const std::vector<std::vector<Kernel::Drop>>& drops,
           Kernel& kernel) {
  for (const std::vector<Kernel::Drop>& of_region : drops) {
    for (const Kernel::Drop drop : of_region) {
      kernel.present.Erase(drop.dominated);
      kernel.drops.push_back(drop);
    }
  }
}

// The sphere rule holds up to half the box size. Each radius leaves fewer nodes
// for the longer searches of the next.
std::vector<int> SphereRadii(const Neighborhoods& near) {
  constexpr int kLeastRadius = 3;
  constexpr int kGrowth = 3;
  std::vector<int> radii;
  if (near.graph().has_lengths()) return radii;
  for (int radius = WholeSize(near.distance_limit()) / 2;
       radius >= kLeastRadius; radius /= kGrowth)
    radii.insert(radii.begin(), radius);
  return radii;
}

class Regions {
 public:
  Regions(const Neighborhoods& near, uint64_t memory_bytes, Work& work)
      : threads_(std::max<uint64_t>(1, ThreadsThatFit(near, memory_bytes))),
        most_blocks_(std::bit_floor(memory_bytes) / kMemoryDivisor /
                     kBytesPerCopiedBlock),
        work_(work),
        graph_(near.twin_classes().graph()),
        searches_(std::cref(graph_), near.distance_limit()) {}

  // Drops the nodes of `classes` that are dominated within their region. Each
  // region sees none of the others' drops, which is safe: a neighbourhood that
  // holds another still does when both lose the same nodes.
  void Thin(absl::Span<const ClassId> classes, Kernel& kernel) {
    std::vector<std::vector<Kernel::Drop>> drops(StripsFor(classes.size()));
    ForEachRegion(
        classes, [] { return true; },
        [&](size_t i, absl::Span<const ClassId> region, RegionSearch& search,
            Work& work) {
          const absl::Span<const ClassId> touched = search.Run(region, work);
          std::vector<Lanes> belt;
          belt.reserve(touched.size());
          for (const ClassId node : region) belt.push_back(search.near(node));
          const Lanes all = Lanes::First(region.size());
          for (const ClassId node : touched) {
            if (kernel.present.Contains(node) &&
                !search.near(node).Includes(all) &&
                !std::binary_search(region.begin(), region.end(), node))
              belt.push_back(search.near(node));
          }
          drops[i] = DominatedWithin(region, belt, work);
        });
    Apply(drops, kernel);
  }

  // The same by the sphere rule, which needs searches of `radius` hops only.
  void ThinBySpheres(absl::Span<const ClassId> classes, int radius,
                     Kernel& kernel) {
    std::vector<std::vector<Kernel::Drop>> drops(StripsFor(classes.size()));
    ForEachRegion(
        classes, [] { return true; },
        [&](size_t i, absl::Span<const ClassId> region, RegionSearch& search,
            Work& work) {
          const std::vector<Lanes> inside =
              search.InsideSpheres(region, radius, work);
          Lanes left = Lanes::First(region.size());
          for (uint32_t lane = 0; lane < region.size(); ++lane) {
            if (!left.Test(lane)) continue;
            ForEachLane(inside[lane], [&](uint32_t other) {
              if (other == lane || !left.Test(other)) return;
              drops[i].push_back({region[other], region[lane]});
              left.Clear(other);
            });
          }
        });
    Apply(drops, kernel);
  }

  // Nearness is mutual, so a region's lanes at a node are that part of the
  // node's neighbourhood.
  std::optional<ComponentGraph> List(absl::Span<const ClassId> classes) {
    struct Entry {
      Vertex vertex;
      uint32_t word;
      uint64_t bits;
    };
    std::vector<Vertex> vertex_of(graph_.num_nodes(), kNoNode);
    for (Vertex v = 0; v < classes.size(); ++v) vertex_of[classes[v]] = v;
    std::vector<std::vector<Entry>> entries(StripsFor(classes.size()));
    const auto fits = [&] {
      uint64_t blocks = 0;
      for (const std::vector<Entry>& some : entries) blocks += some.size();
      return blocks <= most_blocks_;
    };
    const bool whole = ForEachRegion(
        classes, fits,
        [&](size_t i, absl::Span<const ClassId> region, RegionSearch& search,
            Work& work) {
          for (const ClassId node : search.Run(region, work)) {
            if (vertex_of[node] == kNoNode) continue;
            for (uint32_t word = 0; word < Lanes::kWords; ++word) {
              if (const uint64_t bits = search.near(node).words[word];
                  bits != 0)
                entries[i].push_back(
                    {vertex_of[node],
                     static_cast<uint32_t>(i * Lanes::kWords + word), bits});
            }
          }
          entries[i].shrink_to_fit();
          work.Spend(16 * entries[i].size());
        });
    if (!whole) return std::nullopt;

    std::vector<size_t> starts(classes.size() + 1);
    for (const std::vector<Entry>& some : entries) {
      for (const Entry& entry : some) ++starts[entry.vertex];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Block> blocks(starts.back());
    for (; !entries.empty(); entries.pop_back()) {
      for (auto entry = entries.back().rbegin(); entry != entries.back().rend();
           ++entry)
        blocks[--starts[entry->vertex]] = {entry->word, entry->bits};
    }
    return ComponentGraph(std::move(starts), std::move(blocks));
  }

 private:
  // Returns false if it gave up, for the work was over or `fits` false.
  template <typename Fits, typename Visit>
  bool ForEachRegion(absl::Span<const ClassId> classes, const Fits& fits,
                     const Visit& visit) {
    const size_t regions = StripsFor(classes.size());
    return base::OnAtMost(threads_, [&] {
      for (size_t first = 0; first < regions; first += kRegionsAtOnce) {
        if (work_.Over()) return false;
        std::vector<Work> shares(std::min(kRegionsAtOnce, regions - first),
                                 work_.Branch(Work::kUnlimited));
        tbb::parallel_for(size_t{0}, shares.size(), [&](size_t i) {
          if (shares[i].Stopped()) return;
          visit(first + i, classes.subspan((first + i) * kLanes, kLanes),
                searches_.local(), shares[i]);
        });
        for (const Work& share : shares) work_.Charge(share.spent());
        if (work_.Stopped() || !fits()) return false;
      }
      return true;
    });
  }

  uint64_t threads_;
  uint64_t most_blocks_;
  Work& work_;
  const Graph& graph_;
  tbb::enumerable_thread_specific<RegionSearch> searches_;
};

}  // namespace

bool SuitsRegions(const Neighborhoods& near, uint64_t memory_bytes) {
  if (!near.FollowDistances() || ThreadsThatFit(near, memory_bytes) == 0)
    return false;
  const double limit = near.distance_limit();
  return neighborhoods::HasManyNearPairs(near.graph(), limit)
             ? neighborhoods::IsLong(near.graph())
             : neighborhoods::HasLocalNeighborhoods(near.twin_classes().graph(),
                                                    limit);
}

RegionalKernel ReduceByRegions(const Neighborhoods& near, uint64_t memory_bytes,
                               Work& work) {
  RegionalKernel result = {WholeKernel(near)};
  Kernel& kernel = result.kernel;
  Regions regions(near, memory_bytes, work);
  std::vector<ClassId>& classes = result.classes =
      InRegions(near, kernel.present);
  const size_t all = classes.size();
  for (const int radius : SphereRadii(near)) {
    regions.ThinBySpheres(classes, radius, kernel);
    classes = InRegions(near, kernel.present);
    // On a lattice the rule drops next to nothing.
    if (classes.size() > all - all / 8) break;
  }
  if (classes.size() <= all / 4) result.graph = regions.List(classes);
  // A further pass costs about as much as the list, so it is made only if the
  // list is too long and the last pass has halved the nodes.
  for (size_t before = SIZE_MAX;
       !result.graph && classes.size() < before / 2;) {
    before = classes.size();
    regions.Thin(classes, kernel);
    classes = InRegions(near, kernel.present);
    result.graph = regions.List(classes);
  }
  if (!result.graph) return result;
  for (const auto [dominated, dominator] :
       DropDominated(*result.graph, work).drops) {
    kernel.present.Erase(classes[dominated]);
    kernel.drops.push_back({classes[dominated], classes[dominator]});
  }
  return result;
}

}  // namespace boxcover::optimal
