// However an experiment is divided, interrupted or damaged, it ends the same.

#include <sys/resource.h>

#include <atomic>
#include <csignal>
#include <set>
#include <vector>

#include "absl/strings/str_cat.h"
#include "experiments/work/store.h"
#include "gmock/gmock.h"
#include "graph/random.h"
#include "tests/experiments/runner/scratch.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;
using ::testing::Not;

// Several units to a cell, an ensemble, corrected sizes and bounds.
constexpr char kExperiment[] = R"(
  format_version: 1
  runs: 1100
  methods: ["greedy", "memb", "random", "optimal"]
  box_sizes: "3-5"
  networks { model { ba { nodes: 30 m: 1 } } }
  networks { model { er_critical { nodes: 200 } realizations: 2 } runs: 3 }
  claims { statement: "s" corrected_error {} below: 1 }
)";

class ResumeTest : public ScratchTest {
 protected:
  void SetUp() override {
    ASSERT_EQ(RunExperiment(path_, Into("whole")).status(), absl::OkStatus());
    expected_ = Numbers("whole");
    ASSERT_EQ(expected_.size(), 3);
    notes_.clear();
  }

  void ExpectToFinish(const std::string& out) {
    ASSERT_EQ(RunExperiment(path_, Into(out)).status(), absl::OkStatus());
    EXPECT_EQ(Numbers(out), expected_);
  }

  std::string MergeError(const ExperimentOptions& options) {
    return absl::StrCat(MergeShards(path_, options).status().message());
  }

  std::vector<fs::path> Records(const std::string& out) {
    std::set<fs::path> sorted(fs::directory_iterator(folder_ / out / "e/work"),
                              {});
    std::erase_if(sorted, [](const fs::path& path) {
      return !absl::StartsWith(path.filename().string(), "runs-");
    });
    return {sorted.begin(), sorted.end()};
  }

  const std::string path_ = Write("e.textproto", kExperiment);
  std::map<std::string, std::string> expected_;
};

TEST_F(ResumeTest, AnyNumberOfShardsInAnyOrder) {
  Random random(1);
  for (const int count : {1, 2, 3, 7, 64}) {
    const std::string out = "shards" + std::to_string(count);
    for (const int index : random.Permutation(count)) {
      EXPECT_THAT(MergeError(Into(out)), HasSubstr("missing"));
      ASSERT_EQ(RunShard(path_, {index, count}, Into(out)), absl::OkStatus());
    }
    ASSERT_EQ(MergeError(Into(out)), "");
    EXPECT_EQ(Numbers(out), expected_);
  }
  EXPECT_THAT(notes_, Not(HasSubstr("reused"))) << "shards overlap";
}

TEST_F(ResumeTest, MergeNamesTheShardsAtFault) {
  ExperimentOptions other = Into("out");
  other.seed = 2;
  ASSERT_TRUE(RunShard(path_, {0, 5}, Into("out")).ok());
  ASSERT_TRUE(RunShard(path_, {3, 5}, other).ok());
  EXPECT_THAT(MergeError(Into("out")),
              HasSubstr("shards 1-2,4 of 5 are missing or incomplete, and "
                        "shard 3 of 5 belongs to another configuration"));
  EXPECT_TRUE(Numbers("out").empty());
}

TEST_F(ResumeTest, MergeRefusesADamagedRecord) {
  ASSERT_TRUE(RunShard(path_, {0, 1}, Into("out")).ok());
  fs::resize_file(Records("out").front(), 20);
  EXPECT_THAT(MergeError(Into("out")), HasSubstr("shard 0 of 1 is missing"));
  EXPECT_THAT(notes_, HasSubstr(Records("out").front().string()));
}

TEST_F(ResumeTest, GoesOnAfterInterruptions) {
  Random random(2);
  for (int round = 0; round < 4; ++round) {
    std::atomic<int> units_left = 2 + static_cast<int>(random.Below(3));
    ExperimentOptions options = Into("out");
    options.progress = [&](double) { --units_left; };
    options.cancel = [&] { return units_left <= 0; };
    EXPECT_TRUE(absl::IsCancelled(RunExperiment(path_, options).status()));
    EXPECT_GT(Records("out").size(), round);
  }
  ExpectToFinish("out");
  EXPECT_THAT(notes_, HasSubstr("reused"));
}

TEST_F(ResumeTest, DamagedRecordsAreNamedAndDoneAgain) {
  Random random(3);
  const std::vector<fs::path> records = Records("whole");
  Write(records[0], Read(records[1]));
  for (size_t i = 1; i < records.size(); ++i) {
    std::string bytes = Read(records[i]);
    const size_t at = random.Below(bytes.size());
    if (i % 2 == 0) {
      bytes.resize(at);
    } else {
      bytes[at] ^= 1;
    }
    Write(records[i], bytes);
  }
  ExpectToFinish("whole");
  for (const fs::path& record : records) {
    EXPECT_THAT(notes_, HasSubstr(record.string()));
  }
}

TEST_F(ResumeTest, AFullDiskIsAnErrorThatLeavesNoPartialFile) {
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  rlimit usual = {};
  getrlimit(RLIMIT_FSIZE, &usual);
  // Room for no record, for some, and for all the records but not the tables.
  for (const rlim_t bytes : {0, 240, 600}) {
    const rlimit small = {bytes, usual.rlim_max};
    setrlimit(RLIMIT_FSIZE, &small);
    const absl::Status status = RunExperiment(path_, Into("out")).status();
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_THAT(status.ToString(), HasSubstr("cannot write"));
    for (const auto& [name, text] : Numbers("out")) {
      EXPECT_EQ(text, expected_[name]);
    }
  }
  std::signal(SIGXFSZ, handler);
  ExpectToFinish("out");
  EXPECT_THAT(notes_, Not(HasSubstr("damaged")));
}

TEST_F(ResumeTest, ReusesOnlyWorkThatMatches) {
  const auto reuses = [&](const ExperimentOptions& options) {
    notes_.clear();
    EXPECT_EQ(RunExperiment(path_, options).status(), absl::OkStatus());
    return absl::StrContains(notes_, "reused");
  };
  ExperimentOptions options = Into("whole");
  EXPECT_TRUE(reuses(options));
  options.seed = 7;
  EXPECT_FALSE(reuses(options));
  EXPECT_NE(Numbers("whole"), expected_);
  options.fresh = true;
  EXPECT_FALSE(reuses(options));

  Write("e.textproto",
        R"(format_version: 1 methods: "greedy" networks { file: "n.txt" })");
  Write("n.txt", "a b\nb c\n");
  EXPECT_FALSE(reuses(Into("file")));
  EXPECT_TRUE(reuses(Into("file")));
  Write("n.txt", "a b\nb c\nc a\n");
  EXPECT_FALSE(reuses(Into("file")));
}

Work EvenWork(int sizes, int blocks) {
  Work work = {{{"graph", {1000, 2000, {1.0 * sizes}, "hash"}, {}}}, {}};
  for (int size = 1; size <= sizes; ++size) {
    for (uint64_t i = 0; i < static_cast<uint64_t>(blocks); ++i) {
      work.units.push_back({.cell = {Method::kGreedy, 1.0 * size, 10, 10 * i},
                            .settings = {},
                            .position = 1.0 * i / blocks});
    }
  }
  return work;
}

TEST(ShardsTest, FewShardsGetTheSameMixAndManyGetFewSizes) {
  const Work work = EvenWork(20, 10);
  for (const auto& [count, sizes] : {std::pair(5, 20), std::pair(100, 2)}) {
    const std::vector<int> shard_of = AssignShards(WorkloadOf(work), count);
    std::vector<std::set<int>> sizes_of(count);
    for (size_t unit = 0; unit < shard_of.size(); ++unit) {
      sizes_of[shard_of[unit]].insert(work.units[unit].cell.box_size);
    }
    for (int shard = 0; shard < count; ++shard) {
      EXPECT_EQ(std::count(shard_of.begin(), shard_of.end(), shard),
                200 / count);
      EXPECT_EQ(sizes_of[shard].size(), sizes);
    }
  }
}

TEST(ShardsTest, KeysHoldTheVersionOfTheMethods) {
  EXPECT_THAT(EvenWork(1, 1).Key(0),
              HasSubstr("methods=" + std::to_string(kMethodsVersion) + " "));
}

// The samples are never written again: every later release must open them.
TEST(ShardsTest, OnlyTheKeysOfOptimalHoldTheSatSolver) {
  Work work = EvenWork(2, 1);
  work.units[1].cell.method = Method::kOptimal;
  work.sat_solver = kFirstSatSolver;
  const Work first = work;
  work.sat_solver = "cadical-9";
  EXPECT_EQ(work.Key(0), first.Key(0));
  EXPECT_EQ(work.Key(1), first.Key(1) + " sat=cadical-9");
}

TEST_F(ScratchTest, OpensRecordsOfVersion1) {
  fs::create_directory(folder_ / "work");
  for (const auto& sample :
       fs::directory_iterator("tests/stored/1.0/sample/work")) {
    fs::copy_file(sample, folder_ / "work" / sample.path().filename());
  }
  const absl::StatusOr<Store> store =
      Store::Open(folder_ / "work", Into("").note);
  ASSERT_TRUE(store.ok());
  const std::string ring =
      "3af429f86db2622fbac4eeaf19e5e2e73750b1bb260778ccbc84ff1fe39eafed";
  EXPECT_EQ(store->LoadFacts("graph=" + ring),
            (GraphFacts{9, 9, {4, 4}, ring}));
  const UnitResult optimal =
      store
          ->LoadRuns("methods=1 graph=" + ring +
                     " seed=1 method=optimal box_size=3 first_run=0 runs=1 "
                     "effort=1")
          .value_or(UnitResult());
  EXPECT_EQ(optimal.boxes, (Histogram{{3, 1}}));
  EXPECT_EQ(optimal.lower_bound, 3);
  ASSERT_EQ(store->LoadShards().size(), 1);
  EXPECT_EQ(store->LoadShards().front().shard, (Shard{0, 1}));
  EXPECT_EQ(notes_, "");
}

TEST_F(ScratchTest, MergesShardsOfVersion1ButSearchesAgainInANewRun) {
  const std::string samples = "tests/stored/1.0/sample/";
  const fs::path work = folder_ / "out/sample/work";
  fs::create_directories(work);
  for (const auto& sample : fs::directory_iterator(samples + "work"))
    fs::copy_file(sample, work / sample.path().filename());
  ASSERT_EQ(MergeShards(samples + "sample.textproto", Into("out")).status(),
            absl::OkStatus());
  EXPECT_THAT(notes_, HasSubstr("an earlier search"));
  EXPECT_EQ(Read("out/sample/summary.csv"),
            *ReadWholeFile(samples + "summary.csv"));
  ASSERT_EQ(RunExperiment(samples + "sample.textproto", Into("out")).status(),
            absl::OkStatus());
  EXPECT_THAT(notes_, HasSubstr("reused 1 of 2 units"));
}

}  // namespace
}  // namespace boxcover::experiments
