// The edges as a file lists them, with their loops, repeats and weights.

#ifndef BOXCOVER_IO_FORMATS_LISTED_EDGES_H_
#define BOXCOVER_IO_FORMATS_LISTED_EDGES_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/strings/string_view.h"
#include "base/large_pages.h"
#include "graph/graph.h"
#include "io/formats/length_rules.h"
#include "io/formats/tables/cells.h"

namespace boxcover::formats {

// Where an edge stands in the file's text. A reader gives one of the two, and
// a graph in memory neither.
struct Place {
  size_t line = 0;
  size_t offset = 0;
};

class ListedEdges {
 public:
  // Without `keep_weights`, it keeps only which weights are 0. `rule` is null
  // unless the weights are to become lengths.
  explicit ListedEdges(bool keep_weights, const LengthRule* rule = nullptr,
                       absl::string_view decimal = "")
      : keep_weights_(keep_weights), rule_(rule), parser_(decimal) {}

  // The peak memory for each edge, until the graph is made.
  uint64_t BytesPerEdge() const {
    return rule_ != nullptr ? 96 : keep_weights_ ? 56 : 16;
  }

  bool full() const { return ends_.size() == ends_.capacity(); }
  void Reserve(size_t capacity) { base::ReserveLargePages(ends_, capacity); }

  void Add(Edge edge) { Add(edge, absl::string_view(), {}); }
  void Add(Edge edge, double weight, Place place);
  // A text that is no number counts as a missing weight.
  void Add(Edge edge, absl::string_view weight, Place place) {
    ends_.push_back(edge);
    if (keep_weights_ || !weight.empty()) Weigh(weight, place);
  }

  // An end may be changed to kNoNode, which makes the other a lone node.
  std::vector<Edge>& ends() { return ends_; }
  const std::vector<Edge>& ends() const { return ends_; }
  bool IsZero(size_t edge) const {
    return edge < zeros_.size() && zeros_[edge];
  }
  // It is NaN if it is missing. The weights must have been kept.
  double weight(size_t edge) const { return weights_[edge]; }

  // A weight that is missing, or that gives no length.
  struct Fault {
    Place place;
    double weight;
    Edge edge;
  };

  // These two leave out loops.
  size_t CountZeros() const;
  std::optional<Fault> FirstFault(bool only_missing) const;
  // Whether any edge has a weight, and whether any has one other than 1.
  bool weighted() const { return weighted_; }
  bool varied() const { return varied_; }

  WeightParser& parser() { return parser_; }

  // Keeps the edges for whose position `keep` is true.
  void Filter(absl::FunctionRef<bool(size_t)> keep);

  // Returns the greatest weight listed for each of `graph.Edges()`, or the
  // least; NaN if there is none. The graph must be made of these edges, and the
  // weights must have been kept.
  std::vector<double> MergeWeights(const Graph& graph, bool greatest) const;

 private:
  void Weigh(absl::string_view weight, Place place);
  void Weigh(double weight, Place place);
  bool IsFault(double weight) const;

  bool keep_weights_;
  const LengthRule* rule_;
  WeightParser parser_;
  bool weighted_ = false;
  bool varied_ = false;
  std::vector<Edge> ends_;
  std::vector<bool> zeros_;  // It ends at the last zero.
  std::vector<double> weights_;
  // Only the edges with a fault have their places kept.
  std::vector<Place> faults_;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_LISTED_EDGES_H_
