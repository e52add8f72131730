// A graph in memory is read as the file with the same edges is.

#include <random>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "io/formats/in_memory/assemble.h"
#include "io/formats/in_memory/choose.h"

namespace boxcover::in_memory {
namespace {

using Cells = std::vector<std::vector<double>>;

constexpr NodeId kNodes = 7;

Cells RandomCells(std::mt19937& random, bool symmetric) {
  Cells cells(kNodes, std::vector<double>(kNodes));
  for (NodeId row = 0; row < kNodes; ++row) {
    for (NodeId column = 0; column < kNodes; ++column) {
      const int value = random() % 3 == 0 ? 1 + random() % 4 : 0;
      cells[row][column] =
          symmetric && column < row ? cells[column][row] : value;
    }
  }
  return cells;
}

bool IsLiterallySymmetricOrTriangular(const Cells& cells) {
  bool symmetric = true, upper = true, lower = true;
  for (NodeId row = 0; row < kNodes; ++row) {
    for (NodeId column = 0; column < row; ++column) {
      symmetric &= cells[row][column] == cells[column][row];
      upper &= cells[row][column] == 0;
      lower &= cells[column][row] == 0;
    }
  }
  return symmetric || upper || lower;
}

formats::NpyArray View(const std::vector<double>& values, size_t columns) {
  return *ArrayOf("=f8", values.size() / columns, columns,
                  {reinterpret_cast<const char*>(values.data()),
                   values.size() * sizeof(double)});
}

struct Forms {
  explicit Forms(const Cells& cells) {
    for (NodeId row = 0; row < kNodes; ++row) {
      for (NodeId column = 0; column < kNodes; ++column) {
        const double value = cells[row][column];
        if (value == 0) continue;
        absl::StrAppend(&pajek, row + 1, " ", column + 1, " ", value, "\n");
        edges.ends.push_back({row, column});
        edges.weights.push_back(value);
      }
      dense.insert(dense.end(), cells[row].begin(), cells[row].end());
    }
  }

  std::string pajek = absl::StrCat("*Vertices ", kNodes, "\n*Edges\n");
  Edges edges = {.names = {NodeNames::Numbered(kNodes), true}};
  std::vector<double> dense;
};

TEST(InMemory, GivesTheGraphOfTheFile) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Cells cells = RandomCells(random, trial % 2 == 0);
    const Forms forms(cells);
    for (const ReadOptions& options :
         {ReadOptions{}, {.min_weight = 2}, {.lengths = "inverse"}}) {
      const auto file = ParseNetwork("f.net", forms.pajek, options);
      const auto edges = Assemble(forms.edges, options);
      const auto matrix = Assemble(
          Matrix{"", {kNodes, kNodes}, View(forms.dense, kNodes)}, options);
      ASSERT_TRUE(file.ok() && edges.ok() && matrix.ok()) << forms.pajek;
      EXPECT_TRUE(edges->loaded.network.graph == file->network.graph);
      EXPECT_TRUE(matrix->loaded.network.graph == file->network.graph);
      EXPECT_EQ(absl::StrContains(absl::StrJoin(matrix->loaded.warnings, ""),
                                  "not symmetric"),
                !IsLiterallySymmetricOrTriangular(cells));
    }
  }
}

TEST(InMemory, RefusesArraysThatDoNotAgree) {
  const std::vector<double> one = {1};
  const formats::MatrixAxes sparse = {
      .rows = 2, .columns = 2, .is_sparse = true};
  const Matrix faulty[] = {{"", {2, 2}, View(one, 1)},
                           {"", sparse, View(one, 1), {0}, {2}},
                           {"", sparse, View(one, 1), {-1}, {1}},
                           {"", sparse, View(one, 1), {0, 1}, {1, 0}},
                           {"", sparse, View(one, 1)}};
  for (const Matrix& matrix : faulty)
    EXPECT_TRUE(absl::IsInvalidArgument(Assemble(matrix, {}).status()));
  const Names two = {NodeNames::Numbered(2), true};
  for (const Edges& edges :
       {Edges{"", two, {{0, 2}}}, Edges{"", two, {{0, 1}}, {1, 2}}})
    EXPECT_TRUE(absl::IsInvalidArgument(Assemble(edges, {}).status()));
}

}  // namespace
}  // namespace boxcover::in_memory
