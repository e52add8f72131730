#include "analysis/ensemble.h"

#include <atomic>
#include <cmath>
#include <map>
#include <numeric>
#include <string>
#include <vector>

#include "base/progress.h"
#include "gtest/gtest.h"
#include "io/formats/read_network.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

const Graph& Sample() { return test::Assortment().back().graph; }

std::vector<std::vector<BoxId>> Counts(const std::vector<Cell>& cells,
                                       EnsembleOptions options = {}) {
  options.effort = 0.002;
  options.verify = true;
  const std::vector<CellResult> results =
      RunEnsemble(Sample(), cells, options).value();
  std::vector<std::vector<BoxId>> counts(results.size());
  for (size_t i = 0; i < counts.size(); ++i) counts[i] = results[i].boxes;
  return counts;
}

TEST(Ensemble, CountsDependOnNeitherThreadsNorMemoryNorOtherCells) {
  std::vector<Cell> cells;
  for (const Method method : AllMethods()) {
    for (const double size : {7, 3}) cells.push_back({method, size, 6});
  }
  const auto expected =
      tbb::task_arena(1).execute([&] { return Counts(cells); });
  const tbb::global_control allow(tbb::global_control::max_allowed_parallelism,
                                  3);
  EXPECT_EQ(tbb::task_arena(3).execute([&] { return Counts(cells); }),
            expected);
  for (size_t i = 0; cells[i].method != Method::kOptimal; ++i) {
    Cell last_runs = cells[i];
    last_runs.first_run = 4;
    last_runs.runs = 2;
    EnsembleOptions tight;
    tight.sweep.memory_bytes = 450'000;
    EXPECT_EQ(Counts({last_runs}, tight)[0],
              std::vector<BoxId>(expected[i].begin() + 4, expected[i].end()));
  }
  EnsembleOptions other_seed;
  other_seed.seed = 2;
  EXPECT_NE(Counts({cells[1]}, other_seed)[0], expected[1]);
}

TEST(Ensemble, OptimalIsNoWorseThanItsStartsEvenWhenStoppedAtOnce) {
  EnsembleOptions options;
  options.settle = [] { return true; };
  for (const double size : {1, 2, 3, 4, 5, 7, 8}) {
    const auto counts =
        Counts({{Method::kOptimal, size},
                {Method::kGreedy, size},
                {Method::kCbb, size},
                {Method::kMemb, size - (WholeSize(size) + 1) % 2}},
               options);
    for (const std::vector<BoxId>& other : counts) {
      EXPECT_LE(counts[0][0], other[0]) << size;
    }
  }
}

TEST(Ensemble, ReportsProgressFromWithinOneRun) {
  const Graph path = test::Path(3000);
  for (const Method method :
       {Method::kGreedy, Method::kCbb, Method::kMemb, Method::kSampled}) {
    std::atomic<int> reports = 0;
    std::atomic<double> done = 0;
    const base::ProgressScope scope([&](double share) {
      ++reports;
      done += share;
    });
    ASSERT_TRUE(FindCover(path, method, 5).ok());
    EXPECT_GT(reports, 100) << MethodName(method);
    EXPECT_NEAR(done, 1, 1e-9) << MethodName(method);
  }
}

TEST(Ensemble, RefusesWhatItCannotRun) {
  EXPECT_FALSE(RunEnsemble(Sample(), {{Method::kMemb, 4}}).ok());
  EXPECT_FALSE(RunEnsemble(Sample(), {{Method::kCbb, 4, 0}}).ok());
}

TEST(Ensemble, EndsWhenCancelledOrWhenACellCannotBeKept) {
  std::atomic<int> covers = 0;
  EnsembleOptions options;
  options.on_cover = [&](size_t, uint64_t, const Cover&) { ++covers; };
  options.cancel = [&] { return covers >= 5; };
  EXPECT_TRUE(absl::IsCancelled(
      RunEnsemble(Sample(), {{Method::kCbb, 3, 100000}}, options).status()));
  EXPECT_LT(covers, 1000);

  EnsembleOptions failing;
  failing.on_cell = [](size_t, const CellResult&) {
    return absl::DataLossError("full");
  };
  EXPECT_EQ(RunEnsemble(Sample(), {{Method::kCbb, 3}}, failing).status(),
            absl::DataLossError("full"));
}

TEST(Ensemble, DropsARunThatIsCancelledMidway) {
  const Graph path = test::Path(3000);
  for (const Method method :
       {Method::kGreedy, Method::kCbb, Method::kMemb, Method::kSampled}) {
    for (const uint64_t memory : {uint64_t{1} << 30, uint64_t{1} << 20}) {
      std::atomic<int> asked = 0, covers = 0;
      EnsembleOptions options;
      options.sweep.memory_bytes = memory;
      options.cancel = [&] { return ++asked > 50; };
      options.on_cover = [&](size_t, uint64_t, const Cover&) { ++covers; };
      EXPECT_EQ(FindCover(path, method, 5, options).status(),
                absl::CancelledError("interrupted"))
          << MethodName(method);
      EXPECT_EQ(covers, 0) << MethodName(method);
    }
  }
}

// The mean and standard deviation of the number of boxes, to two decimals, from
// an independent implementation that follows the paper on a distance matrix.
struct ReferenceMean {
  double box_size;
  double mean;
  double sd;
};

using MeansByMethod = std::map<std::string, std::vector<ReferenceMean>>;

void ExpectReferenceMeans(const std::string& network, uint64_t runs,
                          uint64_t reference_runs, const MeansByMethod& means) {
  const absl::StatusOr<std::string> path = test::RealNetworkFile(network);
  if (absl::IsNotFound(path.status())) {
    GTEST_SKIP() << "needs the real network " << network;
  }
  ASSERT_EQ(path.status(), absl::OkStatus());
  std::vector<Cell> cells;
  std::vector<ReferenceMean> expected;
  for (const auto& [method, sizes] : means) {
    for (const ReferenceMean& each : sizes) {
      cells.push_back({MethodNamed(method).value(), each.box_size, runs});
      expected.push_back(each);
    }
  }
  const std::vector<CellResult> results =
      RunEnsemble(ReadNetwork(*path).value().network.graph, cells).value();
  for (size_t i = 0; i < cells.size(); ++i) {
    const std::vector<BoxId>& boxes = results[i].boxes;
    const double standard_error =
        expected[i].sd * std::sqrt(1.0 / reference_runs + 1.0 / runs);
    EXPECT_NEAR(std::accumulate(boxes.begin(), boxes.end(), 0.0) / runs,
                expected[i].mean, 4 * standard_error + 0.005)
        << MethodName(cells[i].method) << " at size " << cells[i].box_size;
  }
}

TEST(Ensemble, AgreesWithIndependentMeansOnEColi) {
  // clang-format off
  const MeansByMethod means = {
      {"greedy", {
          {2, 1933.67, 4.45}, {3, 629.46, 4.82}, {4, 543.36, 4.44},
          {5, 140.83, 2.66}, {6, 115.12, 2.41}, {7, 49.73, 1.75},
          {8, 42.16, 1.46}, {9, 15.91, 0.99}, {10, 12.64, 0.88},
          {11, 8.54, 0.92}, {12, 6.74, 0.66}, {13, 4.25, 0.49},
          {14, 3.63, 0.54}, {15, 3.20, 0.40}, {16, 2.44, 0.50},
          {17, 2.19, 0.39}, {18, 2.00, 0.00}, {19, 1.00, 0.00}}},
      {"cbb", {
          {2, 1935.36, 4.57}, {3, 629.53, 4.80}, {4, 544.52, 4.41},
          {5, 141.40, 2.72}, {6, 116.45, 2.47}, {7, 49.88, 1.73},
          {8, 42.42, 1.42}, {9, 15.98, 0.99}, {10, 12.84, 0.85},
          {11, 8.61, 0.94}, {12, 6.81, 0.66}, {13, 4.30, 0.52},
          {14, 3.64, 0.54}, {15, 3.18, 0.39}, {16, 2.44, 0.50},
          {17, 2.19, 0.40}, {18, 2.00, 0.00}, {19, 1.00, 0.00}}},
      {"memb", {
          {3, 649.20, 3.72}, {5, 141.19, 1.33}, {7, 48.66, 0.72},
          {9, 15.30, 0.46}, {11, 9.00, 0.00}, {13, 4.00, 0.00},
          {15, 3.00, 0.00}, {17, 2.00, 0.00}, {19, 1.00, 0.00}}},
      {"random", {
          {3, 1555.10, 44.04}, {5, 496.33, 13.70}, {7, 225.53, 70.68},
          {9, 88.06, 10.05}, {11, 57.43, 12.26}, {13, 23.85, 6.31},
          {15, 11.67, 6.90}, {17, 5.71, 1.99}, {19, 3.81, 1.74}}},
      {"random-any", {
          {3, 1102.21, 47.14}, {5, 440.93, 47.55}, {7, 137.54, 13.41},
          {9, 58.45, 6.53}, {11, 22.29, 2.70}, {13, 14.23, 2.09},
          {15, 8.23, 1.77}, {17, 5.70, 1.43}, {19, 3.96, 1.27}}}};
  // clang-format on
  ExpectReferenceMeans("ecoli", /*runs=*/200, /*reference_runs=*/2000, means);
}

TEST(Ensemble, AgreesWithIndependentMeansOnDolphins) {
  // clang-format off
  const MeansByMethod means = {
      {"greedy", {
          {2, 31.80, 1.23}, {3, 15.94, 1.07}, {4, 7.49, 0.72},
          {5, 4.22, 0.42}, {6, 2.86, 0.35}, {7, 2.82, 0.39},
          {8, 2.00, 0.00}, {9, 1.00, 0.00}}},
      {"cbb", {
          {2, 31.85, 1.25}, {3, 16.09, 1.10}, {4, 7.57, 0.73},
          {5, 4.23, 0.43}, {6, 2.85, 0.35}, {7, 2.83, 0.38},
          {8, 2.00, 0.00}, {9, 1.00, 0.00}}},
      {"memb", {
          {3, 15.61, 0.52}, {5, 5.00, 0.00}, {7, 3.00, 0.00},
          {9, 2.00, 0.00}}},
      {"random", {
          {3, 23.68, 2.00}, {5, 9.54, 1.60}, {7, 3.91, 1.05},
          {9, 2.22, 0.46}}},
      {"random-any", {
          {3, 24.16, 2.14}, {5, 9.10, 1.71}, {7, 4.07, 1.09},
          {9, 2.54, 0.71}}}};
  // clang-format on
  ExpectReferenceMeans("dolphins", /*runs=*/5000, /*reference_runs=*/20000,
                       means);
}

}  // namespace
}  // namespace boxcover
