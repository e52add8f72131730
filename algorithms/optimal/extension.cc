#include "algorithms/optimal/extension.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <utility>

namespace boxcover::optimal {
namespace {

// Degrees are scaled by up to this many percent, so that the order varies.
constexpr uint32_t kDegreeNoise = 30;

}  // namespace

Extension Extend(const ComponentGraph& graph, absl::Span<const UsedBox> boxes,
                 Random& random, Work& work) {
  const Vertex size = graph.size();
  Extension extension = {std::vector<float>(size), std::vector<float>(size),
                         std::vector<BoxId>(size, kNoBox)};
  auto& [offered, covered, box_of] = extension;
  std::vector<VertexSet> candidates(boxes.size());
  std::vector<size_t> starts(size + 1);
  for (BoxId box = 0; box < boxes.size(); ++box) {
    const VertexSpan first = graph.near(boxes[box].members.front());
    candidates[box].assign(first.begin(), first.end());
    for (const Vertex v : boxes[box].members) {
      Intersect(candidates[box], graph.near(v));
      extension.box_of[v] = box;
      work.Spend(24 + 4 * graph.near(v).size());
    }
    ForEach(candidates[box], [&](Vertex v) {
      extension.offered[v] += static_cast<float>(boxes[box].fraction);
      ++starts[v];
    });
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<BoxId> offers(starts.back());
  for (auto box = static_cast<BoxId>(boxes.size()); box-- > 0;)
    ForEach(candidates[box], [&](Vertex v) { offers[--starts[v]] = box; });
  work.Spend(6 * offers.size() + uint64_t{128} * size);

  std::vector<std::tuple<float, uint64_t, Vertex>> order;
  for (Vertex v = 0; v < size; ++v) {
    if (box_of[v] == kNoBox) {
      order.emplace_back(
          offered[v],
          uint64_t{graph.degree(v)} * (100 + random.Below(kDegreeNoise)), v);
    } else {
      offered[v] = covered[v] = 1;
    }
  }
  std::sort(order.begin(), order.end());
  for (const auto& [amount, degree, v] : order) {
    for (size_t i = starts[v]; i < starts[v + 1] && covered[v] < kFullyCovered;
         ++i) {
      const BoxId box = offers[i];
      work.Spend(24);
      if (!Contains(candidates[box], v)) continue;
      Intersect(candidates[box], graph.near(v));
      covered[v] += static_cast<float>(boxes[box].fraction);
      box_of[v] = box;
      work.Spend(4 * graph.near(v).size());
    }
  }
  return extension;
}

std::vector<Vertex> Shortfall(const ComponentGraph& graph,
                              absl::Span<const float> amounts, uint32_t crowd,
                              Work& work) {
  std::vector<std::tuple<float, uint32_t, Vertex>> order;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (amounts[v] < kFullyCovered)
      order.emplace_back(amounts[v], graph.degree(v), v);
  }
  std::sort(order.begin(), order.end());
  work.Spend(2 * graph.size() + 64 * order.size());
  std::vector<Vertex> taken;
  std::vector<uint32_t> taken_near(graph.size());
  for (const auto& [amount, degree, v] : order) {
    if (taken_near[v] >= crowd) continue;
    taken.push_back(v);
    ForEach(graph.near(v), [&](Vertex u) { ++taken_near[u]; });
    work.Spend(2 * degree);
  }
  return taken;
}

}  // namespace boxcover::optimal
