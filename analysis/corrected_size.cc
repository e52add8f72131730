#include "analysis/corrected_size.h"

#include <algorithm>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "algorithms/cover_checks.h"
#include "base/check.h"
#include "base/large_pages.h"
#include "graph/lengths.h"
#include "graph/random.h"
#include "graph/search/distances.h"
#include "graph/search/extent.h"
#include "graph/search/length_search.h"
#include "graph/unchecked.h"

namespace boxcover {
namespace {

// Searches within one box after another.
class BoxSweeper {
 public:
  BoxSweeper(const Graph& graph, const Cover& cover)
      : graph_(graph),
        box_of_(base::OnLargePages<BoxId>(cover.box_of.size())),
        queue_(new NodeId[box_of_.size() + 1]) {
    std::ranges::copy(cover.box_of, box_of_.begin());
  }

  // The number of nodes that the last search reached.
  size_t reached() const { return size_; }

  int LongestPathFound(NodeId center, bool is_quick) {
    const int radius = SearchFrom(center);
    if (radius == 0) return 0;
    const bool is_tree = ends_of_edges_ == 2 * (size_ - 1);
    const NodeId also_far = first_of_last_layer_;
    int longest = SearchFrom(queue_[size_ - 1]);
    if (is_quick || is_tree || longest == 2 * radius) return longest;
    longest = SearchFrom(queue_[size_ - 1]);
    // Two nodes of a cycle can be each other's farthest and yet not end a
    // longest path.
    return longest == 2 * radius ? longest
                                 : std::max(longest, SearchFrom(also_far));
  }

 private:
  // Returns the distance to the farthest node, which ends the queue. A node is
  // marked as reached by taking its box away for a while.
  int SearchFrom(NodeId source) {
    const BoxId box = std::exchange(box_of_[source], kNoBox);
    queue_[0] = source;
    size_t size = 1, ends = 0;
    int distance = -1;
    for (size_t next = 0; next < size; ++distance) {
      first_of_last_layer_ = queue_[next];
      for (const size_t end = size; next < end; ++next) {
        for (const NodeId neighbor :
             graph_internal::Unchecked(graph_).neighbors(queue_[next])) {
          const BoxId its_box = box_of_[neighbor];
          queue_[size] = neighbor;
          size += its_box == box;
          ends += its_box == box || its_box == kNoBox;
          box_of_[neighbor] = its_box == box ? kNoBox : its_box;
        }
      }
    }
    for (size_t i = 0; i < size; ++i) box_of_[queue_[i]] = box;
    size_ = size;
    ends_of_edges_ = ends;
    return distance;
  }

  const Graph& graph_;
  std::vector<BoxId> box_of_;
  // Only the pages that a box reaches take up memory.
  std::unique_ptr<NodeId[]> queue_;
  // These three describe the last search.
  NodeId first_of_last_layer_ = 0;
  size_t size_ = 0;
  size_t ends_of_edges_ = 0;
};

// Searches within the box of `start`, and then from the farthest node of each
// search in turn. Returns the longest distance of the last.
double SweepByLengths(const Cover& cover, NodeId start, int searches,
                      search::LengthSearch& search) {
  const BoxId box = cover.box_of[start];
  for (; searches > 0; --searches) {
    search.RunWhere({start}, HUGE_VAL, [&](NodeId node, double) {
      return cover.box_of[node] == box;
    });
    if (search.ball().size() == 1) return 0;
    start = search.Farthest();
  }
  return search.distance(start);
}

std::vector<double> DiametersByHops(const Graph& graph, const Cover& cover) {
  const Graph within = EdgesWithinBoxes(graph, cover);
  BallSearch search(within);
  std::vector<NodeId> place_in_box(graph.num_nodes(), kNoNode);
  std::vector<bool> measured(cover.num_boxes);
  std::vector<Edge> edges;
  std::vector<double> diameters(cover.num_boxes);

  for (NodeId first = 0; first < graph.num_nodes(); ++first) {
    if (place_in_box[first] != kNoNode) continue;
    BOXCOVER_CHECK(!measured[cover.box_of[first]], "box ", cover.box_of[first],
                   " is not connected");
    measured[cover.box_of[first]] = true;

    const absl::Span<const NodeId> box = search.Run({first});
    const auto size = static_cast<NodeId>(box.size());
    for (NodeId i = 0; i < size; ++i) place_in_box[box[i]] = i;
    edges.clear();
    for (const NodeId node : box) {
      for (const NodeId neighbor : within.neighbors(node)) {
        if (neighbor > node) break;
        edges.push_back({place_in_box[node], place_in_box[neighbor]});
      }
    }

    if (edges.size() + 1 == size) {
      // In a tree, the node farthest from any other ends a longest path.
      const NodeId end = box.back();
      diameters[cover.box_of[first]] =
          search.distance(search.Run({end}).back());
    } else {
      diameters[cover.box_of[first]] = Diameter(Graph::FromEdges(size, edges));
    }
  }
  for (BoxId box = 0; box < cover.num_boxes; ++box) {
    BOXCOVER_CHECK(measured[box], "box ", box, " is empty");
  }
  return diameters;
}

std::vector<double> DiametersByLengths(const Graph& graph, const Cover& cover) {
  search::LengthSearch search(graph);
  std::vector<NodeId> place_in_box(graph.num_nodes());
  std::vector<Edge> edges;
  std::vector<double> lengths;
  std::vector<double> diameters;
  BoxId box = 0;
  for (const std::vector<NodeId>& nodes : Boxes(cover)) {
    BOXCOVER_CHECK(!nodes.empty(), "box ", box, " is empty");
    edges.clear();
    lengths.clear();
    for (NodeId i = 0; i < nodes.size(); ++i) {
      place_in_box[nodes[i]] = i;
      for (const auto [length, to] : graph.arcs(nodes[i])) {
        if (to > nodes[i] || cover.box_of[to] != box) continue;
        edges.push_back({i, place_in_box[to]});
        lengths.push_back(length);
      }
    }
    // Unless the box is a tree, one search is enough to show that it is whole.
    const bool is_tree = edges.size() + 1 == nodes.size();
    const double swept =
        SweepByLengths(cover, nodes.front(), is_tree ? 2 : 1, search);
    BOXCOVER_CHECK(search.ball().size() == nodes.size(), "box ", box,
                   " is not connected");
    diameters.push_back(is_tree ? swept
                                : OwnDiameter(Graph::FromLengths(
                                      nodes.size(), edges, lengths)));
    ++box;
  }
  return diameters;
}

// One box from each of `count` equal runs of them. It is not the same one of
// each, since the boxes of a regular network may repeat in step with the runs.
std::vector<BoxId> SpreadBoxes(const Cover& cover, uint64_t count) {
  std::vector<BoxId> boxes(count);
  for (uint64_t i = 0; i < count; ++i) {
    const uint64_t first = i * cover.num_boxes / count;
    boxes[i] = first + MixBits(i) % ((i + 1) * cover.num_boxes / count - first);
  }
  return boxes;
}

std::vector<BoxId> EveryBox(const Cover& cover) {
  std::vector<BoxId> boxes(cover.num_boxes);
  std::iota(boxes.begin(), boxes.end(), 0);
  return boxes;
}

// `diameters` are those of `boxes`.
double MeanSpan(const Graph& graph, const Cover& cover,
                const std::vector<BoxId>& boxes,
                const std::vector<double>& diameters) {
  if (!graph.has_lengths())
    return 1 + std::accumulate(diameters.begin(), diameters.end(), 0.0) /
                   boxes.size();
  // Long edges leave many boxes of one node at every size. If those counted as
  // one step, the mean would hardly grow with the size.
  const double step = ScaleOf(graph).step;
  std::vector<double> gaps(cover.num_boxes, std::ranges::max(diameters));
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    const BoxId box = cover.box_of[node];
    for (const auto [length, to] : graph.arcs(node)) {
      if (length >= gaps[box]) break;
      if (cover.box_of[to] != box) gaps[box] = length;
    }
  }
  double sum = 0;
  for (size_t i = 0; i < boxes.size(); ++i)
    sum += std::max(diameters[i] + step, gaps[boxes[i]]);
  return sum / boxes.size();
}

std::vector<double> SweepBoxes(const Graph& graph, const Cover& cover,
                               const std::vector<BoxId>& boxes, bool is_quick) {
  algorithms::CheckBoxIds("SweptDiameters", graph.num_nodes(), cover.box_of,
                          cover.num_boxes);
  BOXCOVER_CHECK(cover.centers.size() == cover.num_boxes, "there are ",
                 cover.centers.size(), " centres for ", cover.num_boxes,
                 " boxes");
  for (const NodeId center : cover.centers)
    BOXCOVER_CHECK_ID("node", center, graph.num_nodes());
  std::vector<double> diameters;
  diameters.reserve(boxes.size());
  size_t reached = 0;
  if (graph.has_lengths()) {
    search::LengthSearch search(graph);
    for (const BoxId box : boxes) {
      diameters.push_back(
          SweepByLengths(cover, cover.centers[box], is_quick ? 2 : 3, search));
      reached += search.ball().size();
    }
  } else {
    BoxSweeper sweeper(graph, cover);
    for (const BoxId box : boxes) {
      diameters.push_back(
          sweeper.LongestPathFound(cover.centers[box], is_quick));
      reached += sweeper.reached();
    }
  }
  BOXCOVER_CHECK(boxes.size() < cover.num_boxes || reached == graph.num_nodes(),
                 "a box is not connected to its centre");
  return diameters;
}

}  // namespace

double CorrectedSize(const Graph& graph, const Cover& cover) {
  if (cover.num_boxes == 0) return 0;
  algorithms::CheckBoxIds(__func__, graph.num_nodes(), cover.box_of,
                          cover.num_boxes);
  return MeanSpan(graph, cover, EveryBox(cover),
                  graph.has_lengths() ? DiametersByLengths(graph, cover)
                                      : DiametersByHops(graph, cover));
}

std::vector<double> SweptDiameters(const Graph& graph, const Cover& cover) {
  return SweepBoxes(graph, cover, EveryBox(cover), /*is_quick=*/false);
}

double SweptCorrectedSize(const Graph& graph, const Cover& cover) {
  if (cover.num_boxes == 0) return 0;
  return MeanSpan(graph, cover, EveryBox(cover), SweptDiameters(graph, cover));
}

double CorrectedSizeFor(Method method, const Graph& graph, const Cover& cover,
                        const MethodParameters& parameters) {
  constexpr BoxId kLeastSample = 256, kBoxesToOneSampled = 16;
  if (!TraitsOf(method).nearly_linear) return CorrectedSize(graph, cover);
  if (!IsQuick(method, parameters) || cover.num_boxes == 0)
    return SweptCorrectedSize(graph, cover);
  const std::vector<BoxId> sample = SpreadBoxes(
      cover,
      std::min(cover.num_boxes,
               std::max(kLeastSample, cover.num_boxes / kBoxesToOneSampled)));
  return MeanSpan(graph, cover, sample,
                  SweepBoxes(graph, cover, sample, /*is_quick=*/true));
}

}  // namespace boxcover
