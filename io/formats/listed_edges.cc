#include "io/formats/listed_edges.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace boxcover::formats {
namespace {

// This spares the parsing of most weights.
bool StartsAsNonZero(absl::string_view text) {
  for (const char c : text) {
    if (c >= '1' && c <= '9') return true;
    if (c != '0' && c != '.' && c != '-') break;
  }
  return false;
}

}  // namespace

void ListedEdges::Add(Edge edge, double weight, Place place) {
  ends_.push_back(edge);
  Weigh(weight, place);
}

bool ListedEdges::IsFault(double weight) const {
  return std::isnan(weight) || (rule_ != nullptr && !rule_->LengthOf(weight));
}

void ListedEdges::Weigh(double weight, Place place) {
  weighted_ = true;
  varied_ |= weight != 1;
  if (keep_weights_) {
    weights_.push_back(weight);
    if (IsFault(weight)) faults_.push_back(place);
  }
  if (weight != 0) return;
  zeros_.resize(ends_.size());
  zeros_.back() = true;
}

void ListedEdges::Weigh(absl::string_view weight, Place place) {
  if (!keep_weights_ && varied_ && StartsAsNonZero(weight)) return;
  if (const std::optional<double> value = parser_.Parse(weight)) {
    Weigh(*value, place);
  } else if (keep_weights_) {
    weights_.push_back(std::numeric_limits<double>::quiet_NaN());
    faults_.push_back(place);
  }
}

size_t ListedEdges::CountZeros() const {
  size_t count = 0;
  for (size_t i = 0; i < zeros_.size(); ++i)
    count += zeros_[i] && ends_[i].from != ends_[i].to;
  return count;
}

std::optional<ListedEdges::Fault> ListedEdges::FirstFault(
    bool only_missing) const {
  for (size_t i = 0, fault = 0; fault < faults_.size(); ++i) {
    if (!IsFault(weights_[i])) continue;
    if (ends_[i].from != ends_[i].to &&
        (!only_missing || std::isnan(weights_[i])))
      return Fault{faults_[fault], weights_[i], ends_[i]};
    ++fault;
  }
  return std::nullopt;
}

void ListedEdges::Filter(absl::FunctionRef<bool(size_t)> keep) {
  size_t kept = 0;
  size_t faults = 0;
  size_t kept_faults = 0;
  for (size_t i = 0; i < ends_.size(); ++i) {
    const bool is_fault = keep_weights_ && IsFault(weights_[i]);
    faults += is_fault;
    if (!keep(i)) continue;
    if (is_fault) faults_[kept_faults++] = faults_[faults - 1];
    if (keep_weights_) weights_[kept] = weights_[i];
    if (kept < zeros_.size()) zeros_[kept] = IsZero(i);
    ends_[kept++] = ends_[i];
  }
  ends_.resize(kept);
  zeros_.resize(std::min(zeros_.size(), kept));
  weights_.resize(std::min(weights_.size(), kept));
  faults_.resize(kept_faults);
}

std::vector<double> ListedEdges::MergeWeights(const Graph& graph,
                                              bool greatest) const {
  // In Edges(), a node's edges to higher nodes end just before `past[node]`.
  std::vector<size_t> past(graph.num_nodes());
  size_t edges = 0;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    const absl::Span<const NodeId> neighbors = graph.neighbors(node);
    edges += neighbors.end() -
             std::upper_bound(neighbors.begin(), neighbors.end(), node);
    past[node] = edges;
  }
  std::vector<double> merged(edges, std::numeric_limits<double>::quiet_NaN());
  for (size_t i = 0; i < ends_.size(); ++i) {
    const auto [low, high] = std::minmax(ends_[i].from, ends_[i].to);
    if (low == high) continue;
    const absl::Span<const NodeId> neighbors = graph.neighbors(low);
    const size_t from_end =
        neighbors.end() -
        std::lower_bound(neighbors.begin(), neighbors.end(), high);
    double& weight = merged[past[low] - from_end];
    weight = greatest ? std::fmax(weight, weights_[i])
                      : std::fmin(weight, weights_[i]);
  }
  return merged;
}

}  // namespace boxcover::formats
