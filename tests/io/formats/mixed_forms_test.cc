// Writes random graphs as tables in random mixtures of forms. Each must be read
// right or refused.

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using Row = std::vector<std::string>;

class RandomTable {
 public:
  explicit RandomTable(int seed) : random_(seed) {
    MakeGraph();
    AddOddRows();
    AddColumns();
    AddRowsAround();
  }

  std::string Text() {
    const std::string separator = Pick({",", ";", "\t", " "});
    const int form = Below(12);
    std::string text;
    for (const Row& row : rows_) {
      if (form == 0) {
        absl::StrAppend(&text, "\"", absl::StrJoin(row, ","), "\"\r\n");
      } else if (form == 1) {
        absl::StrAppend(&text, "('", absl::StrJoin(row, "', '"), "')\n");
      } else if (form == 2) {
        absl::StrAppend(&text, "\"", absl::StrJoin(row, "\",\""), "\"\n");
      } else {
        const bool has_empty = std::ranges::count(row, "") > 0;
        absl::StrAppend(&text, absl::StrJoin(row, separator), "\n");
        if (has_empty && separator == " ") return Text();
      }
    }
    return text;
  }

  // Names may be spelled otherwise, so the degrees stand for the graph.
  std::vector<size_t> degrees() const {
    std::vector<size_t> sorted = degrees_;
    std::ranges::sort(sorted);
    return sorted;
  }

 private:
  int Below(int bound) { return static_cast<int>(random_() % bound); }
  bool OneIn(int cases) { return Below(cases) == 0; }
  std::string Pick(const Row& choices) {
    return choices[random_() % choices.size()];
  }

  std::string Name(int node) {
    if (naming_ == 0) return absl::StrCat(node + 1);
    if (naming_ == 1) return absl::StrCat(1000 + node * 7919 % 90001);
    if (naming_ == 2) return absl::StrFormat("YAL%03dW", node);
    return absl::StrFormat("%c%co%c", 'B' + node % 20, 'a' + node / 20,
                           'k' + node % 7);
  }

  void MakeGraph() {
    const int nodes = 20 + Below(80);
    naming_ = Below(4);
    two_mode_ = naming_ == 0 && OneIn(4);
    const int users = two_mode_ ? nodes / 3 : 0;
    std::set<std::pair<int, int>> edges;
    for (int node = 0; node < nodes; ++node) {
      for (int k = 1 + Below(3); k > 0 && node > 0; --k) {
        if (!two_mode_) {
          edges.insert({Below(node), node});
        } else if (node >= users) {
          edges.insert({Below(users), node});
        }
      }
      if (node < users) edges.insert({node, users + Below(nodes - users)});
    }
    const bool flips = !two_mode_ && OneIn(2);
    const bool floats = naming_ < 2 && OneIn(8);
    degrees_.resize(nodes);
    for (auto [a, b] : edges) {
      ++degrees_[a];
      ++degrees_[b];
      if (flips && OneIn(2)) std::swap(a, b);
      rows_.push_back({Name(a), Name(b - users) + (floats ? ".0" : "")});
    }
    if (OneIn(2)) return;
    for (int i = static_cast<int>(rows_.size()); i > 1; --i)
      std::swap(rows_[i - 1], rows_[Below(i)]);
  }

  void AddOddRows() {
    edge_rows_ = rows_.size();
    if (OneIn(5)) {
      const std::string mark = Pick({"NA", "#N/A", "-", "\\N", ""});
      for (int k = 1 + Below(4); k > 0; --k)
        rows_.push_back({rows_[Below(10)][0], mark});
    } else if (!two_mode_ && OneIn(8)) {
      zeros_ = true;
      for (size_t k = 0; k < edge_rows_ / 2; ++k)
        rows_.push_back({rows_[k][0], rows_[edge_rows_ - 1 - k][1]});
    }
    const std::vector<Row> one_mode = {{"source", "target"},
                                       {"i", "j"},
                                       {"giver", "taker"},
                                       {"Knoten_A", "Knoten_B"}};
    header_ = two_mode_ ? Row{"userId", "movieId"} : one_mode[Below(4)];
    types_ = {"str", "str"};
  }

  template <typename Cell>
  void AddColumn(bool first, const std::string& name, Cell cell) {
    const auto add = [first](Row& row, const std::string& text) {
      row.insert(first ? row.begin() : row.end(), text);
    };
    add(header_, name);
    add(types_, "object");
    for (size_t i = 0; i < rows_.size(); ++i) add(rows_[i], cell(i));
  }

  void AddColumns() {
    if (zeros_ || OneIn(3)) {
      const bool whole = OneIn(2);
      AddColumn(false, Pick({"weight", "tie"}), [&](size_t i) -> std::string {
        if (zeros_ && i >= edge_rows_) return "0";
        return whole ? absl::StrCat(1 + Below(5))
                     : absl::StrCat((1 + Below(999)) / 1000.0);
      });
    }
    if (OneIn(4)) {
      AddColumn(OneIn(2), Pick({"kind", "via"}), [&](size_t) {
        return Pick({"work", "home", "club"});
      });
    }
    if (OneIn(6)) {
      AddColumn(true, Pick({"layer", "plex"}), [&](size_t i) {
        return absl::StrCat(1 + 3 * i / rows_.size());
      });
    }
    if (OneIn(4)) {
      const int start = OneIn(2) ? 1'400'000'000 : 20;
      AddColumn(!OneIn(3), Pick({"time", "when"}),
                [&](size_t i) { return absl::StrCat(start + 20 * (i / 3)); });
    }
    if (OneIn(5)) {
      const int start = Below(2);
      AddColumn(true, Pick({"id", "", "entry"}),
                [&](size_t i) { return absl::StrCat(start + i); });
    }
  }

  void AddRowsAround() {
    if (OneIn(8)) {
      Row total(header_.size(), "0");
      total[0] = "Total";
      rows_.push_back(total);
    }
    // Without a header, two kinds of node can look just like one.
    if (!two_mode_ && OneIn(2)) return;
    if (OneIn(6)) rows_.insert(rows_.begin(), types_);
    rows_.insert(rows_.begin(), header_);
  }

  std::mt19937 random_;
  int naming_ = 0;
  bool two_mode_ = false;
  bool zeros_ = false;
  size_t edge_rows_ = 0;
  Row header_;
  Row types_;
  std::vector<Row> rows_;
  std::vector<size_t> degrees_;
};

std::vector<size_t> SortedDegrees(const Graph& graph) {
  std::vector<size_t> degrees(graph.num_nodes());
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    degrees[node] = graph.degree(node);
  std::ranges::sort(degrees);
  return degrees;
}

TEST(MixedForms, AreReadRightOrRefused) {
  constexpr int kTables = 1000;
  int right = 0;
  for (int seed = 0; seed < kTables; ++seed) {
    RandomTable table(seed);
    const std::string text = table.Text();
    const absl::StatusOr<LoadedNetwork> loaded = ParseNetwork("f", text);
    const bool is_right =
        loaded.ok() && SortedDegrees(loaded->network.graph) == table.degrees();
    if (!loaded.ok()) continue;
    right += is_right;
    EXPECT_TRUE(is_right) << "seed " << seed << ": " << loaded->note << "\n"
                          << text.substr(0, 200);
  }
  // A reader that refuses everything would pass the check above.
  EXPECT_GT(right, kTables / 4);
}

}  // namespace
}  // namespace boxcover
