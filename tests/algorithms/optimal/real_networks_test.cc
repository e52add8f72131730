// The optimal method against brackets from an independent implementation.

#include <string>
#include <vector>

#include "analysis/ensemble.h"
#include "graph/components.h"
#include "gtest/gtest.h"
#include "io/formats/read_network.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

// For the largest component: the sizes of an independent set and of a cover.
struct Bracket {
  double box_size;
  BoxId lower;
  BoxId upper;
};

// With `proven`, the bounds must also meet.
void ExpectWithinBrackets(const std::string& network,
                          const std::vector<Bracket>& brackets,
                          bool proven = true, double effort = 1) {
  const absl::StatusOr<std::string> path = test::RealNetworkFile(network);
  if (absl::IsNotFound(path.status())) {
    GTEST_SKIP() << "needs the real network " << network;
  }
  ASSERT_EQ(path.status(), absl::OkStatus());
  const absl::StatusOr<LoadedNetwork> loaded = ReadNetwork(*path);
  ASSERT_EQ(loaded.status(), absl::OkStatus());

  std::vector<Cell> cells;
  cells.reserve(brackets.size());
  for (const Bracket& bracket : brackets) {
    cells.push_back({Method::kOptimal, bracket.box_size});
  }
  EnsembleOptions options;
  options.verify = true;
  options.effort = effort;
  const auto results =
      RunEnsemble(LargestComponent(loaded->network.graph), cells, options);
  ASSERT_EQ(results.status(), absl::OkStatus());
  for (size_t i = 0; i < brackets.size(); ++i) {
    SCOPED_TRACE(brackets[i].box_size);
    const BoxId upper = (*results)[i].boxes.at(0);
    const BoxId lower = (*results)[i].lower_bound.value().boxes;
    EXPECT_GE(lower, brackets[i].lower);
    EXPECT_LE(upper, brackets[i].upper);
    EXPECT_TRUE(proven ? lower == upper : lower <= upper);
  }
}

TEST(ProvenWithTheDefaultBudget, Dolphins) {
  const std::vector<Bracket> brackets = {{2, 28, 28}, {3, 13, 13}, {4, 6, 6},
                                         {5, 4, 4},   {6, 2, 2},   {7, 2, 2},
                                         {8, 2, 2}};
  ExpectWithinBrackets("dolphins", brackets);
}

TEST(ProvenWithTheDefaultBudget, Football) {
  const std::vector<Bracket> brackets = {{2, 21, 23}, {3, 7, 9}, {4, 3, 3}};
  ExpectWithinBrackets("football", brackets);
}

TEST(ProvenWithTheDefaultBudget, DoctoralAdvisers) {
  const std::vector<Bracket> brackets = {
      {2, 766, 766}, {3, 245, 245}, {4, 176, 176}, {5, 96, 96},  {6, 68, 68},
      {7, 53, 53},   {8, 39, 39},   {9, 33, 33},   {10, 24, 24}, {11, 20, 20},
      {12, 16, 16},  {13, 12, 12},  {14, 10, 10},  {15, 8, 8},   {16, 8, 8},
      {17, 6, 6},    {18, 6, 6},    {19, 5, 6},    {20, 5, 5},   {21, 5, 5},
      {22, 3, 3},    {23, 3, 3},    {24, 3, 3},    {25, 2, 2},   {26, 2, 2},
      {27, 2, 2},    {28, 2, 2}};
  ExpectWithinBrackets("csphd", brackets);
}

TEST(ProvenWithTheDefaultBudget, Yeast) {
  const std::vector<Bracket> brackets = {
      {2, 1002, 1002}, {3, 353, 353}, {4, 230, 230}, {5, 150, 150},
      {6, 100, 100},   {7, 68, 68},   {8, 49, 50},   {9, 36, 37},
      {10, 26, 26},    {11, 22, 22},  {12, 16, 16},  {13, 11, 11},
      {14, 10, 10},    {15, 6, 6},    {16, 4, 4},    {17, 3, 3},
      {18, 3, 3},      {19, 2, 2}};
  ExpectWithinBrackets("yeast", brackets);
}

TEST(ProvenWithTheDefaultBudget, EColi) {
  const std::vector<Bracket> brackets = {
      {2, 1902, 1902}, {3, 587, 587}, {4, 504, 504}, {5, 127, 127}, {6, 99, 99},
      {7, 44, 44},     {8, 37, 37},   {9, 13, 13},   {10, 11, 11},  {11, 7, 7},
      {12, 6, 6},      {13, 4, 4},    {14, 3, 3},    {15, 3, 3},    {16, 2, 2},
      {17, 2, 2},      {18, 2, 2}};
  ExpectWithinBrackets("ecoli", brackets);
}

TEST(ProvenWithTheDefaultBudget, PowerGrid) {
  const std::vector<Bracket> brackets = {{3, 1465, 1468}, {5, 636, 641},
                                         {7, 332, 334},   {9, 197, 198},
                                         {15, 54, 54},    {21, 17, 17}};
  ExpectWithinBrackets("power", brackets);
}

TEST(ProvenWithTheDefaultBudget, Internet2000) {
  const std::vector<Bracket> brackets = {
      {2, 5422, 5422}, {3, 656, 656}, {4, 446, 446}, {5, 120, 120},
      {6, 62, 62},     {7, 26, 26},   {8, 13, 13},   {9, 3, 3}};
  ExpectWithinBrackets("internet-as-2000", brackets);
}

TEST(ProvenWithTheDefaultBudget, Internet2006) {
  const std::vector<Bracket> brackets = {
      {3, 2026, 2026}, {4, 1381, 1381}, {5, 311, 312},
      {6, 169, 169},   {7, 47, 47},     {8, 23, 23},
      {9, 7, 7},       {10, 3, 3},      {11, 2, 2}};
  ExpectWithinBrackets("internet-as-2006", brackets);
}

TEST(WithinTheBrackets, MinnesotaRoads) {
  const std::vector<Bracket> brackets = {
      {3, 762, 774}, {5, 346, 365}, {7, 202, 214}, {9, 129, 133},
      {15, 45, 47},  {27, 14, 15},  {39, 7, 7}};
  ExpectWithinBrackets("minnesota", brackets, /*proven=*/false,
                       /*effort=*/0.25);
}

// Release 1.0 had covers of these sizes, and bounds of 61 and 46.
TEST(ProvenWithTheDefaultBudget, MinnesotaRoadsBySamples) {
  ExpectWithinBrackets("minnesota", {{13, 62, 62}, {15, 47, 47}});
}

}  // namespace
}  // namespace boxcover
