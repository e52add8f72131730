#include "algorithms/optimal/regional_cover_search.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "algorithms/optimal/dominance.h"
#include "algorithms/optimal/growing_box_search.h"
#include "tbb/parallel_for.h"

namespace boxcover::optimal {
namespace {

// The number is fixed, so that the threads have no say in the result.
constexpr BoxId kMostRegionsAtOnce = 64;

// A region is given up when it has found no smaller cover in this much work for
// each of its vertices and for each block of their neighbourhoods.
constexpr uint64_t kPatiencePerRegionVertex = 20'000;
constexpr uint64_t kPatiencePerRegionBlock = 1000;

}  // namespace

struct RegionalCoverSearch::Region {
  explicit Region(uint64_t seed) : random(seed) {}

  void Reduce(uint32_t level, Work& work) {
    work.Lend(Work::kUnlimited,
              [&](Work& loan) { reduction = DropDominated(graph, loan); });
    graph = SubgraphMaker(graph).Make(reduction.left, work);
    std::vector<BoxId> labels;
    labels.reserve(graph.size());
    for (const Vertex v : reduction.left) labels.push_back(bounds.box_of[v]);
    bounds.SetCover(labels);
    search.emplace(graph, bounds);
    patience = (1 + level) * (kPatiencePerRegionVertex * graph.size() +
                              kPatiencePerRegionBlock * graph.num_blocks());
  }

  void Search(uint32_t level, Work& work) {
    if (!search) Reduce(level, work);
    while (!done() && !work.Over()) {
      const BoxId before = bounds.upper;
      spent_in_vain +=
          work.Lend(std::min(patience - spent_in_vain, work.left()),
                    [&](Work& loan) { search->Run(bounds, random, loan); });
      if (bounds.upper < before) spent_in_vain = 0;
    }
  }

  bool done() const { return bounds.closed() || spent_in_vain >= patience; }

  Random random;
  std::vector<BoxId> boxes;
  std::vector<Vertex> vertices;
  // Once the search has begun, these two are of what the reduction leaves.
  ComponentGraph graph;
  Bounds bounds;
  Reduction reduction;
  std::optional<GrowingBoxSearch> search;
  uint64_t patience = 0;
  uint64_t spent_in_vain = 0;
};

RegionalCoverSearch::RegionalCoverSearch(const ComponentGraph& graph,
                                         const Bounds& bounds,
                                         BoxId boxes_in_a_region)
    : graph_(graph),
      boxes_in_a_region_(boxes_in_a_region),
      maker_(graph),
      box_of_(bounds.box_of),
      members_(bounds.upper),
      num_boxes_(bounds.upper),
      free_(bounds.upper) {
  for (Vertex v = 0; v < graph.size(); ++v) members_[box_of_[v]].push_back(v);
  for (BoxId box = 0; box < num_boxes_; ++box) free_.Insert(box);
}

RegionalCoverSearch::~RegionalCoverSearch() = default;

// A box may be visited more than once.
template <typename Visit>
void RegionalCoverSearch::ForEachFreeBoxNear(BoxId box, Work& work,
                                             const Visit& visit) {
  for (const Vertex v : members_[box]) {
    BoxId last = box;
    ForEach(graph_.near(v), [&](Vertex u) {
      if (std::exchange(last, box_of_[u]) != box_of_[u] && free_.Contains(last))
        visit(last);
    });
    work.Spend(4 * graph_.degree(v));
  }
}

// Afterwards `box_of_` is right, but the region's `members_` are not.
void RegionalCoverSearch::ShrinkFromOutside(const Region& region,
                                            Random& random, Work& work) {
  const absl::flat_hash_set<BoxId> inside(region.boxes.begin(),
                                          region.boxes.end());
  absl::flat_hash_set<BoxId> seen;
  std::vector<Vertex> offered;
  for (const BoxId inner : region.boxes) {
    ForEachFreeBoxNear(inner, work, [&](BoxId box) {
      if (!seen.insert(box).second) return;
      std::vector<Vertex>& members = members_[box];
      const VertexSpan first = graph_.near(members.front());
      VertexSet candidates(first.begin(), first.end());
      for (const Vertex v : members) Intersect(candidates, graph_.near(v));
      offered.clear();
      ForEach(candidates, [&](Vertex v) {
        if (inside.contains(box_of_[v])) offered.push_back(v);
      });
      random.Shuffle(offered);
      for (const Vertex v : offered) {
        if (!Contains(candidates, v)) continue;
        Intersect(candidates, graph_.near(v));
        members.push_back(v);
        box_of_[v] = box;
      }
      work.Spend((32 + 4 * first.size()) * members.size());
    });
  }
}

void RegionalCoverSearch::OpenRegion(BoxId boxes, Random& random, Work& work) {
  auto region = std::make_unique<Region>(random.Bits());
  const auto take = [&](BoxId box) {
    if (region->boxes.size() == boxes) return;
    free_.Erase(box);
    region->boxes.push_back(box);
  };
  take(free_.Draw(random));
  for (size_t i = 0; i < region->boxes.size() && region->boxes.size() < boxes;
       ++i)
    ForEachFreeBoxNear(region->boxes[i], work, take);
  ShrinkFromOutside(*region, random, work);

  for (const BoxId box : region->boxes) {
    for (const Vertex v : members_[box]) {
      if (box_of_[v] == box) region->vertices.push_back(v);
    }
  }
  std::ranges::sort(region->vertices);
  region->graph = maker_.Make(region->vertices, work);
  for (const Vertex v : region->vertices)
    region->bounds.box_of.push_back(box_of_[v]);
  region->bounds.lower = 1;
  regions_.push_back(std::move(region));
}

// The region's cover takes the first of its boxes, and the rest go out of use.
void RegionalCoverSearch::TakeCover(Region& region) {
  const auto& [left, drops] = region.reduction;
  std::vector<BoxId> labels(region.vertices.size());
  for (Vertex v = 0; v < left.size(); ++v)
    labels[left[v]] = region.boxes[region.bounds.box_of[v]];
  PutBack(drops, labels);
  for (const BoxId box : region.boxes) members_[box].clear();
  for (Vertex i = 0; i < labels.size(); ++i) {
    box_of_[region.vertices[i]] = labels[i];
    members_[labels[i]].push_back(region.vertices[i]);
  }
  const BoxId saved = region.boxes.size() - region.bounds.upper;
  region.boxes.resize(region.bounds.upper);
  num_boxes_ -= saved;
  if (saved > 0) boxes_tried_in_vain_ = 0;
}

void RegionalCoverSearch::Run(Bounds& bounds, Random& random, Work& work) {
  while (num_boxes_ > bounds.lower && !work.Over()) {
    const BoxId size = boxes_in_a_region_ + boxes_in_a_region_ / 2 * level_;
    const BoxId at_once =
        std::clamp<BoxId>(num_boxes_ / size / 2, 1, kMostRegionsAtOnce);
    while (regions_.size() < at_once && !free_.empty() && !work.Stopped())
      OpenRegion(size, random, work);
    if (regions_.empty()) break;

    std::vector<Work> shares(regions_.size(),
                             work.Branch(work.left() / regions_.size() + 1));
    tbb::parallel_for(size_t{0}, regions_.size(), [&](size_t i) {
      regions_[i]->Search(level_, shares[i]);
    });
    for (const Work& share : shares) work.Charge(share.spent());

    std::erase_if(regions_, [&](const std::unique_ptr<Region>& region) {
      if (region->done() || region->bounds.upper < region->boxes.size())
        TakeCover(*region);
      if (!region->done()) return false;
      for (const BoxId box : region->boxes) free_.Insert(box);
      boxes_tried_in_vain_ += region->boxes.size();
      return true;
    });
    if (boxes_tried_in_vain_ > uint64_t{4} * num_boxes_) {
      boxes_tried_in_vain_ = 0;
      ++level_;
    }
  }
  if (num_boxes_ >= bounds.upper) return;
  bounds.SetCover(box_of_);
  work.Spend(8 * box_of_.size());
}

}  // namespace boxcover::optimal
