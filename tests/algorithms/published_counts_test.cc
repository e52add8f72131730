// The later methods on real networks, against their published counts.

#include "tests/reference/published_counts.h"

#include <cmath>

#include "analysis/ensemble.h"
#include "analysis/statistics.h"
#include "graph/components.h"
#include "gtest/gtest.h"
#include "io/formats/read_network.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

Statistics Boxes(const std::string& path, Method method, double box_size,
                 uint64_t runs) {
  const Graph graph = LargestComponent(ReadNetwork(path).value().network.graph);
  return Summarize(
      RunEnsemble(graph, {{method, box_size, runs}}).value().front().boxes);
}

// docs/later-methods.md names what makes these differ by more than their noise.
double Departure(const reference::PublishedCount& published) {
  switch (published.method) {
    case Method::kObca:
    case Method::kAnnealing:
      return 0.1;
    case Method::kMcwr:
    case Method::kMaxBox:
      return 0.03;
    default:
      return 0;
  }
}

TEST(LaterMethods, HaveThePublishedMeans) {
  constexpr uint64_t kRuns = 6;
  for (const reference::PublishedCount& published :
       reference::kPublishedCounts) {
    const absl::StatusOr<std::string> path =
        test::RealNetworkFile(published.network);
    if (absl::IsNotFound(path.status()))
      GTEST_SKIP() << "needs the real network " << published.network;
    const Statistics boxes =
        Boxes(path.value(), published.method, published.box_size, kRuns);
    // The logs are of 15 runs, and a tie can change a count by one.
    const double noise =
        1 + 4 * boxes.sd.value() * std::sqrt(1.0 / kRuns + 1.0 / 15);
    EXPECT_NEAR(boxes.mean, published.boxes,
                noise + Departure(published) * published.boxes)
        << MethodName(published.method) << " on " << published.network << " at "
        << published.box_size;
  }
}

TEST(LaterMethods, TheBestComeCloseToTheOptimumOfEColi) {
  const absl::StatusOr<std::string> path = test::RealNetworkFile("ecoli");
  if (absl::IsNotFound(path.status()))
    GTEST_SKIP() << "needs the real network ecoli";
  for (const Method method :
       {Method::kGreedyOrdered, Method::kObca, Method::kHalo}) {
    const double mean = Boxes(path.value(), method, 5, 30).mean;
    EXPECT_TRUE(mean >= 127 && mean <= 134)
        << MethodName(method) << " has " << mean;
  }
}

}  // namespace
}  // namespace boxcover
