#include "graph/lengths.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <iterator>
#include <limits>
#include <mutex>
#include <vector>

#include "absl/strings/str_format.h"
#include "base/check.h"
#include "graph/nth_smallest.h"
#include "graph/shared_arcs.h"

namespace boxcover {
namespace {

LengthScale MeasureScale(const Graph& graph) {
  std::vector<double> steps, lengths;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    absl::Span<const Graph::Arc> arcs = graph.arcs(node);
    while (!arcs.empty() && arcs.front().length == 0) arcs.remove_prefix(1);
    if (!arcs.empty()) steps.push_back(arcs.subspan(0, 2).back().length);
    for (const auto [length, to] : arcs) {
      if (node < to) lengths.push_back(length);
    }
  }
  if (steps.empty()) return {};
  return {NthSmallest(steps, (steps.size() - 1) / 2),
          NthSmallest(lengths, (lengths.size() - 1) / 20)};
}

}  // namespace

LengthScale ScaleOf(const Graph& graph) {
  BOXCOVER_CHECK(graph.has_lengths(), "the graph has no lengths");
  const Graph::SharedArcs& arcs = *graph.arcs_;
  std::call_once(arcs.scale_is_found,
                 [&] { arcs.scale = MeasureScale(graph); });
  return arcs.scale;
}

int WholeSize(double size) {
  using Int = std::numeric_limits<int>;
  // The order of the arguments turns NaN into the least int.
  return static_cast<int>(std::min<double>(
      Int::max(), std::max<double>(Int::min(), std::ceil(size))));
}

std::string SizeText(double size) { return absl::StrFormat("%.12g", size); }

std::string ExactText(double number) {
  // The digits of a whole number are easier to read than an exponent.
  const bool plain = std::abs(number) >= 1 && std::abs(number) < 1e15;
  char text[32];
  return {text, std::to_chars(text, std::end(text), number,
                              plain ? std::chars_format::fixed
                                    : std::chars_format::general)
                    .ptr};
}

}  // namespace boxcover
