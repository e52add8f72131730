#include "graph/search/landmark_proof.h"

#include <algorithm>
#include <utility>

#include "graph/random.h"
#include "graph/search/distances.h"

namespace boxcover::search {
namespace {

constexpr size_t kFirstLandmarks = 8;
constexpr size_t kMostLandmarks = 192;
// So many tests for each node take about as long as a new landmark does, which
// may save many of them.
constexpr uint64_t kTestsWorthALandmark = 8;

// A run of the nodes. The branches of the tree are numbered in preorder.
struct Branch {
  size_t size() const { return end - begin; }
  size_t middle() const { return begin + size() / 2; }
  Branch left() const { return {index + 1, begin, middle()}; }
  Branch right() const { return {index + size() / 2 * 2, middle(), end}; }

  size_t index;
  size_t begin;
  size_t end;
};

class LandmarkProof {
 public:
  LandmarkProof(const Graph& graph, std::vector<NodeId> nodes,
                size_t most_landmarks, int& longest)
      : graph_(graph),
        search_(graph),
        nodes_(std::move(nodes)),
        most_landmarks_(most_landmarks),
        longest_(longest) {}

  bool Run() {
    BuildTree();
    return Settle(Root(), Root());
  }

 private:
  Branch Root() const { return {0, 0, nodes_.size()}; }

  // Returns the node that is farthest from `landmark`.
  NodeId SearchFrom(NodeId landmark) {
    const NodeId farthest = search_.Run({landmark}).back();
    longest_ = std::max(longest_, search_.distance(farthest));
    return farthest;
  }

  NodeId AnyNode() { return nodes_[random_.Below(nodes_.size())]; }

  // The middle of a random shortest path. It settles the pair, and more pairs
  // around it than either end would.
  NodeId Halfway(NodeId from, NodeId to) {
    SearchFrom(from);
    std::vector<NodeId> nearer;
    for (int steps = search_.distance(to) / 2; steps > 0; --steps) {
      nearer.clear();
      for (const NodeId neighbor : graph_.neighbors(to)) {
        if (search_.distance(neighbor) < search_.distance(to))
          nearer.push_back(neighbor);
      }
      to = nearer[random_.Below(nearer.size())];
    }
    return to;
  }

  // The first landmarks are random nodes and their opposites.
  void BuildTree() {
    std::vector<Point> points(nodes_.size());
    NodeId opposite = kNoNode;
    for (size_t axis = 0; axis < kFirstLandmarks; ++axis) {
      opposite = SearchFrom(axis % 2 == 0 ? AnyNode() : opposite);
      for (size_t i = 0; i < nodes_.size(); ++i)
        points[i].distances[axis] = search_.distance(nodes_[i]);
    }
    for (size_t i = 0; i < nodes_.size(); ++i) points[i].node = nodes_[i];
    Split(absl::MakeSpan(points));
    for (size_t i = 0; i < nodes_.size(); ++i) nodes_[i] = points[i].node;
    for (size_t axis = 0; axis < kFirstLandmarks; ++axis)
      AddLandmark([&](size_t i) { return points[i].distances[axis]; });
  }

  struct Point {
    NodeId node;
    int distances[kFirstLandmarks];
  };

  // Halves the points along the axis on which they spread the most.
  static void Split(absl::Span<Point> points) {
    if (points.size() <= 2) return;
    Point low = points.front(), high = low;
    for (const Point& point : points) {
      for (size_t i = 0; i < kFirstLandmarks; ++i) {
        low.distances[i] = std::min(low.distances[i], point.distances[i]);
        high.distances[i] = std::max(high.distances[i], point.distances[i]);
      }
    }
    size_t axis = 0;
    for (size_t i = 1; i < kFirstLandmarks; ++i) {
      if (high.distances[i] - low.distances[i] >
          high.distances[axis] - low.distances[axis])
        axis = i;
    }
    const size_t half = points.size() / 2;
    std::nth_element(points.begin(), points.begin() + half, points.end(),
                     [&](const Point& a, const Point& b) {
                       return a.distances[axis] < b.distances[axis];
                     });
    Split(points.first(half));
    Split(points.subspan(half));
  }

  template <typename Distance>
  void AddLandmark(const Distance& distance) {
    farthest_.emplace_back(2 * nodes_.size() - 1);
    Fill(Root(), distance);
    tests_ = 0;
  }

  template <typename Distance>
  int Fill(Branch branch, const Distance& distance) {
    return farthest_.back()[branch.index] =
               branch.size() == 1 ? distance(branch.begin)
                                  : std::max(Fill(branch.left(), distance),
                                             Fill(branch.right(), distance));
  }

  // Neighbouring pairs are mostly settled by one landmark, so the last one that
  // served is tried first.
  bool IsSettled(Branch a, Branch b) {
    ++tests_;
    for (size_t left = farthest_.size(); left > 0; --left) {
      const std::vector<int>& farthest = farthest_[last_served_];
      if (farthest[a.index] <= longest_ - farthest[b.index]) return true;
      if (++last_served_ == farthest_.size()) last_served_ = 0;
    }
    return false;
  }

  // Returns false if the landmarks run out.
  bool Settle(Branch a, Branch b) {
    if (a.size() < b.size()) std::swap(a, b);
    if (IsSettled(a, b)) return true;
    if (a.size() == 1 || tests_ > kTestsWorthALandmark * nodes_.size()) {
      if (farthest_.size() == most_landmarks_) return false;
      SearchFrom(a.size() == 1 ? Halfway(nodes_[a.begin], nodes_[b.begin])
                               : AnyNode());
      AddLandmark([&](size_t i) { return search_.distance(nodes_[i]); });
      if (a.size() == 1) return true;
    }
    if (a.index != b.index) return Settle(a.left(), b) && Settle(a.right(), b);
    return Settle(a.left(), a.right()) && Settle(a.left(), a.left()) &&
           Settle(a.right(), a.right());
  }

  const Graph& graph_;
  BallSearch search_;
  // It affects only the time taken.
  Random random_{1};
  std::vector<NodeId> nodes_;
  const size_t most_landmarks_;
  int& longest_;
  // For each landmark and branch, the distance to its farthest node.
  std::vector<std::vector<int>> farthest_;
  size_t last_served_ = 0;
  uint64_t tests_ = 0;
};

}  // namespace

bool ProveLongestDistance(const Graph& graph, std::vector<NodeId> nodes,
                          uint64_t memory_bytes, int& longest) {
  if (nodes.empty()) return true;
  const uint64_t each = 2 * sizeof(int) * nodes.size();
  const size_t most_landmarks = std::min(kMostLandmarks, memory_bytes / each);
  // Building the tree takes the room of as many landmarks again.
  if (most_landmarks < 2 * kFirstLandmarks) return false;
  return LandmarkProof(graph, std::move(nodes), most_landmarks, longest).Run();
}

}  // namespace boxcover::search
