#include "analysis/weighted_sample.h"

#include <algorithm>
#include <numeric>

namespace boxcover::analysis {

std::vector<Drawn> DrawByImportance(absl::Span<const double> importance,
                                    NodeId count, Random& random) {
  // The last term keeps rounding from leaving the others without a draw.
  const double certain =
      count >= importance.size()
          ? 0
          : std::accumulate(importance.begin(), importance.end(), 0.0) / count *
                (1 + 1e-6);
  std::vector<Drawn> drawn;
  std::vector<NodeId> others;
  std::vector<double> ends;
  double end = 0;
  for (NodeId index = 0; index < importance.size(); ++index) {
    if (importance[index] > certain) {
      drawn.push_back({index, 1});
    } else {
      others.push_back(index);
      ends.push_back(end += importance[index]);
    }
  }
  if (others.empty()) return drawn;
  const NodeId runs = count - drawn.size();
  const double run = end / runs;
  for (NodeId i = 0; i < runs; ++i) {
    const NodeId index = others[std::upper_bound(ends.begin(), ends.end() - 1,
                                                 (i + random.Uniform()) * run) -
                                ends.begin()];
    if (drawn.empty() || drawn.back().index != index)
      drawn.push_back({index, 0});
    drawn.back().weight += run / importance[index];
  }
  return drawn;
}

}  // namespace boxcover::analysis
