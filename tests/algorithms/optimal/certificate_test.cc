// Certificates, and their checker against brute force.

#include <algorithm>
#include <string>
#include <vector>

#include "algorithms/verify_certificate.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/algorithms/optimal/solve.h"
#include "tests/reference/brute_force.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

// The heaviest box is one of the maximal ones.
uint64_t HeaviestLoad(const reference::DistanceMatrix& distance, int box_size,
                      const Certificate& certificate) {
  uint64_t heaviest = 0;
  for (const uint32_t box : AllMaximalBoxes(distance, box_size)) {
    uint64_t load = 0;
    for (const auto [node, weight] : certificate.weights)
      load += uint64_t{box >> node & 1} * weight;
    heaviest = std::max(heaviest, load);
  }
  return heaviest;
}

Certificate CertificateOf(const Graph& graph, int box_size) {
  return Solve(graph, box_size).lower_bound.value().certificate;
}

Certificate Altered(Certificate certificate, NodeId nodes, Random& random) {
  auto& weights = certificate.weights;
  Certificate::Entry& entry = weights[random.Below(weights.size())];
  const NodeId other = random.Below(nodes);
  const bool is_new =
      std::ranges::count(weights, other, &Certificate::Entry::node) == 0;
  switch (random.Below(5)) {
    case 0:
      entry.weight += 1 + random.Below(certificate.capacity);
      break;
    case 1:
      entry.weight = random.Below(entry.weight + 1);
      break;
    case 2:
      certificate.capacity = 1 + random.Below(certificate.capacity);
      break;
    case 3:
      if (is_new) entry.node = other;
      break;
    default:
      if (is_new)
        weights.push_back({other, 1 + random.Below(certificate.capacity)});
  }
  return certificate;
}

TEST(Certificate, PassesJustWhenNoBoxIsOverfullAndThenIsTrue) {
  Random random(3);
  int passed = 0, refused = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const NodeId nodes = 6 + random.Below(7);
    const int size = 2 + trial % 3;
    const auto draw = [&] {
      return test::RandomGraph(nodes, nodes + random.Below(nodes), random);
    };
    const Graph graph = draw();
    const reference::DistanceMatrix distance(graph);
    const int optimum = FewestBoxes(distance, size);
    // The last two are of another box size, and of another network.
    for (Certificate certificate :
         {CertificateOf(graph, size), CertificateOf(graph, size - 1),
          CertificateOf(draw(), size)}) {
      for (int change = 0; change < 5; ++change) {
        const absl::StatusOr<BoxId> bound =
            VerifyCertificate(graph, certificate, size);
        ASSERT_EQ(bound.ok(), HeaviestLoad(distance, size, certificate) <=
                                  certificate.capacity)
            << trial;
        EXPECT_LE(bound.value_or(0), optimum) << trial;
        ++(bound.ok() ? passed : refused);
        certificate = Altered(certificate, nodes, random);
      }
    }
  }
  EXPECT_GT(passed, 300);
  EXPECT_GT(refused, 300);
}

TEST(Certificate, HasTheHeaviestBoxAsItsLeastCapacityInEitherMetric) {
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    const NodeId nodes = 8 + random.Below(7);
    const int size = 2 + trial % 3;
    const Graph graph = test::RandomGraph(
        nodes, nodes + random.Below(4 * nodes) / size, random);
    // Sums of tenths are rounded, and must still tie with the box size.
    const Graph tenths = Graph::FromLengths(
        nodes, graph.Edges(), std::vector(graph.num_edges(), 0.1));
    Certificate certificate;
    for (NodeId node = 0; node < nodes; ++node)
      certificate.weights.push_back(
          {node, node == 0 ? 2 : random.Below(3) * random.Below(50)});
    certificate.capacity =
        HeaviestLoad(reference::DistanceMatrix(graph), size, certificate);
    const BoxId bound = VerifyCertificate(graph, certificate, size).value();
    EXPECT_EQ(VerifyCertificate(tenths, certificate, size / 10.0).value(),
              bound);
    --certificate.capacity;
    EXPECT_FALSE(VerifyCertificate(graph, certificate, size).ok());
    EXPECT_FALSE(VerifyCertificate(tenths, certificate, size / 10.0).ok());
  }
}

TEST(Certificate, FindsABoxOfManyWords) {
  Certificate certificate = {.weights = {}, .capacity = 150};
  for (NodeId node = 0; node < 400; ++node)
    certificate.weights.push_back({node, 1});
  EXPECT_EQ(VerifyCertificate(test::Ring(400), certificate, 130).value(), 3);
  certificate.capacity = 129;
  EXPECT_THAT(std::string(VerifyCertificate(test::Ring(400), certificate, 130)
                              .status()
                              .message()),
              testing::HasSubstr("a weight of 130"));
}

TEST(Certificate, RoundsUpEachPartThatIsFarFromTheRest) {
  const LowerBound bound =
      Solve(Copies(test::Ring(5), 4), 2).lower_bound.value();
  EXPECT_EQ(bound.witness.size(), 8);
  EXPECT_EQ(bound.certified, 12);
}

TEST(Certificate, IsRefusedIfMalformedOrPastTheMemory) {
  const Graph ring = test::Ring(300);
  for (const Certificate& certificate :
       {Certificate{{{0, 1}}, 0}, Certificate{{{300, 1}}, 1},
        Certificate{{{0, 1}, {0, 1}}, 5},
        Certificate{{{0, UINT32_MAX}, {1, UINT32_MAX}}, UINT32_MAX}})
    EXPECT_FALSE(VerifyCertificate(ring, certificate, 2).ok());
  Certificate all = {.weights = {}, .capacity = 300};
  for (NodeId node = 0; node < 300; ++node) all.weights.push_back({node, 1});
  EXPECT_TRUE(absl::IsResourceExhausted(
      VerifyCertificate(ring, all, 200, nullptr, 100'000).status()));
}

}  // namespace
}  // namespace boxcover
