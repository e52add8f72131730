// The leaderboard, and the commands that users enter in it.

#include "api/leaderboard.h"

#include <tuple>

#include "absl/strings/str_cat.h"
#include "api/published.h"
#include "gmock/gmock.h"
#include "io/table_text.h"
#include "tests/experiments/runner/scratch.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;
using ::testing::Not;

TEST(Standings, AreMeansOverTheCommonSizes) {
  const api::BenchmarkTarget at_3 = {3, 100, 80}, at_4 = {4, 50, 50},
                             at_9 = {9, 10, 10};
  const std::vector<api::BenchmarkTrial> trials = {
      {"a", "odd", at_3, 1, 200},
      {"a", "odd", at_9, 3, 20},
      {"a", "slow", at_3, 9, 100},
      {"a", "slow", at_4, 9, 999},
      {"a", "slow", at_9, 9, 11},
      {"a", "poor", at_3, 5, 1000},
      {"a", "poor", at_9, 5, 10},
      {"b", "odd", at_3, 8, 150},
      {"b", "poor", at_3, 5, 1000},
      {"b", "slow", at_3, 1, 0, api::TrialStatus::kTimedOut, "late"},
      {"even", "slow", at_4, 1, 50}};
  const std::vector<api::Standing> standings = api::StandingsByNetwork(trials);
  ASSERT_EQ(standings.size(), 7);
  const api::Standing &slow = standings[0], &odd = standings[1],
                      &poor = standings[2];
  EXPECT_EQ(std::tuple(slow.method, slow.rank, slow.sizes, slow.undominated),
            std::tuple("slow", 1, 2, true));
  EXPECT_NEAR(slow.excess, 0.05, 1e-12);
  EXPECT_NEAR(slow.excess_at_most, 0.175, 1e-12);
  EXPECT_EQ(std::tuple(odd.rank, odd.seconds, odd.undominated),
            std::tuple(2, 2, true));
  EXPECT_NEAR(odd.slope_error.value(), 0, 1e-12);
  EXPECT_NEAR(poor.slope_error.value(), 1, 1e-12);
  EXPECT_FALSE(poor.undominated);

  const std::vector<api::Standing> overall = api::Overall(standings, "all");
  ASSERT_EQ(overall.size(), 3);
  EXPECT_NEAR(overall[0].excess, 0.75, 1e-12);
  EXPECT_NEAR(overall[0].seconds, 4, 1e-12);
  EXPECT_EQ(std::tuple(overall[2].rank, overall[2].fault),
            std::tuple(0, "on b at size 3: late"));
}

TEST(Standings, GiveTheSpreadAndTheChanceOfEachDifference) {
  std::vector<api::BenchmarkTrial> trials;
  for (int size = 2; size < 10; ++size) {
    const api::BenchmarkTarget target = {1.0 * size, 100, 100};
    trials.push_back(
        {.network = "a", .method = "best", .target = target, .boxes = 100});
    trials.push_back({.network = "a",
                      .method = "even",
                      .target = target,
                      .boxes = 110.0 + size,
                      .runs = 3,
                      .sd = 2});
    trials.push_back({.network = "a",
                      .method = "like",
                      .target = target,
                      .boxes = 110.0 + size + (size % 2 == 0 ? 5 : -4)});
  }
  const Table table =
      api::Tabulate(api::Overall(api::StandingsByNetwork(trials), "all"));
  const auto cell = [&](size_t row, const char* column) {
    return table.number(row, table.ColumnNamed(column));
  };
  // Of the 256 ways to swap in eight trials, two are as one-sided.
  EXPECT_NEAR(cell(0, "p_next").value(), 2.0 / 256, 1e-5);
  EXPECT_EQ(cell(0, "beats_next"), 1);
  EXPECT_EQ(cell(1, "beats_next"), 0);
  EXPECT_EQ(cell(2, "p_next"), std::nullopt);
  EXPECT_EQ(cell(0, "sd"), std::nullopt);
  EXPECT_EQ(cell(1, "sd"), 0.02);
}

TEST(Latex, KeepsTextAsText) {
  Table table({"a_b", "n"});
  table.AddRow({TextCell(R"([\input{x} 5% & $#^~)"), NumberCell(-0.5)});
  EXPECT_EQ(FormatLatex(table), R"(\begin{tabular}{lr}
\hline
a\_b & n \\
\hline
{[}\textbackslash{}input\{x\} 5\% \& \$\#\textasciicircum{}\textasciitilde{} & $-0.5$ \\
\hline
\end{tabular}
)");
}

TEST(BetterCover, IsNamedByItsTextAndAnnounced) {
  const auto of = [](const std::vector<BoxId>& box_of) {
    return api::BetterCover({box_of, 2, {}, {}}, NodeNames::Numbered(3),
                            {5, 3, 1}, "mesh", "out");
  };
  EXPECT_EQ(of({0, 0, 1}).text, "node,box\n0,0\n1,0\n2,1\n");
  EXPECT_NE(of({0, 0, 1}).path, of({0, 1, 1}).path);
  EXPECT_THAT(of({0, 0, 1}).announcement,
              HasSubstr("2 boxes, and the best published one 3; it is saved as "
                        "out/cover-mesh-5-"));
}

class LeaderboardTest : public ScratchTest {
 protected:
  // The ring needs 20 boxes of size 3, and 12 of size 5.
  std::string Configuration(const std::string& own_methods) {
    return Write("e.textproto",
                 absl::StrCat("format_version: 1 methods: ['greedy', "
                              "'optimal'] box_sizes: '1,3,5,9'\n"
                              "networks { name: 'ring' model { lattice { side: "
                              "60 dim: 1 } } } plots { leaderboard {} }\n",
                              own_methods));
  }

  // A method that is a shell script, with the box size and the nodes as
  // arguments.
  std::string Script(const std::string& name, const std::string& script,
                     const std::string& more = "") {
    Write(name + ".sh", script);
    return absl::StrCat("own_methods { name: '", name, "' command: ['sh', '",
                        name, ".sh', '{box_size}', '{nodes}'] ", more, "}\n");
  }

  ExperimentOptions Allowing() {
    ExperimentOptions options = Into("out");
    options.allow_commands = true;
    return options;
  }
};

TEST_F(LeaderboardTest, GivesEveryOutcomeOfACommandItsRow) {
  const std::string path = Configuration(absl::StrCat(
      Script("exact", "[ $(wc -l) = 60 ] && seq 0 $(($2 - 1)) | xargs -n $1",
             "runs: 2"),
      Script("leaves-child", "sleep 100 & seq 0 59"),
      Script("wide", "echo $(seq 0 59)"), Script("partial", "seq 1 59"),
      Script("twice", "seq 0 59; echo 7"), Script("words", "echo 0; echo box"),
      Script("beyond", "echo 60"), Script("flood", "yes 1"),
      Script("chatty", "yes | head -c 5000000 >&2; seq 0 59"),
      Script("clock", "seq 0 59; echo seconds 0.25"),
      Script("bad-clock", "seq 0 59; echo seconds nan"),
      Script("crash", "echo first >&2; echo broken >&2; exit 3"),
      Script("late", "exec >&-; sleep 100", "time_limit: 0.05"),
      "own_methods { name: 'absent' command: ['./absent', '{box_size}'] }\n"
      "own_methods { name: 'text' command: ['echo', '$(touch "
      "made);{box_size}'] }\n"));
  ASSERT_EQ(RunExperiment(path, Allowing()).status(), absl::OkStatus());
  const std::string trials = Read("out/e/trials.csv");
  for (const char* part :
       {"ring,exact,3,valid,20,20,20,0,0,", "ring,exact,5,valid,12,12,12,0,0,",
        "ring,leaves-child,5,valid,60,12,12,4,4,",
        "ring,wide,3,invalid,,20,20,,,", "share a box but are",
        "node 0 is in no box", "is in two boxes", "line 2 of its output",
        "from 0 to 59", "ring,crash,3,crashed,", "status 3: broken",
        "ring,late,3,timed-out,", "ring,absent,3,crashed,",
        "ring,text,3,invalid,", "sh wrote more than 1050496 bytes",
        "ring,chatty,3,valid,", ",0.25,,1,,self-reported",
        "is not a number of seconds"})
    EXPECT_THAT(trials, HasSubstr(part));
  EXPECT_THAT(trials, Not(HasSubstr("ring,greedy,9")));
  EXPECT_THAT(trials, Not(HasSubstr("ring,greedy,1")));
  EXPECT_FALSE(fs::exists(folder_ / "made"));
  EXPECT_THAT(Read("out/e/leaderboard.csv"),
              HasSubstr("all,1,exact,valid,2,0,0,"));
  EXPECT_THAT(Read("out/e/leaderboard.csv"), HasSubstr("all,,late,timed-out,"));
  EXPECT_THAT(Read("out/e/e.svg"), HasSubstr("leaves-child"));
}

TEST_F(LeaderboardTest, RunsACommandOnlyWithLeaveAndAlwaysAfresh) {
  const std::string path = Configuration(
      Script("mine", "touch ran; seq 0 59", "odd_sizes_only: true"));
  EXPECT_THAT(std::string(RunExperiment(path, Into("out")).status().message()),
              HasSubstr("--allow-commands"));
  EXPECT_FALSE(RunShard(path, {0, 1}, Into("out")).ok());
  EXPECT_FALSE(fs::exists(folder_ / "ran") || fs::exists(folder_ / "out"));
  ASSERT_EQ(RunExperiment(path, Allowing()).status(), absl::OkStatus());
  EXPECT_THAT(Read("out/e/trials.csv"), HasSubstr("mine,3,valid,60"));

  Write("mine.sh", "exit 1");
  ASSERT_EQ(RunShard(path, {0, 1}, Allowing()), absl::OkStatus());
  ASSERT_EQ(MergeShards(path, Into("out")).status(), absl::OkStatus());
  EXPECT_THAT(Read("out/e/trials.csv"), HasSubstr("mine,3,crashed"));
}

TEST_F(LeaderboardTest, RanksACommandAmongThePublishedRows) {
  const std::string entry =
      "format_version: 2 methods: 'optimal' plots { leaderboard { "
      "against_published: true } }" +
      Script("singles", "seq 0 $(($2 - 1))");
  ExperimentOptions options = Allowing();
  // Only the fractal model, and any of three real networks at hand, are quick.
  options.quick = true;
  ASSERT_EQ(RunExperiment(Write("e.textproto", entry), options).status(),
            absl::OkStatus());
  const std::string ranks = Read("out/e/leaderboard_networks.csv");
  EXPECT_THAT(ranks, HasSubstr("fractal-model,1,optimal,valid,"));
  EXPECT_THAT(ranks, HasSubstr("fractal-model,18,singles,valid,"));
  EXPECT_THAT(ranks, HasSubstr(",scaled\n"));
  EXPECT_EQ(Read("out/e/summary.csv"),
            "network,method,box_size,runs,mean,sd,min,max\n");
  EXPECT_THAT(Read("out/e/leaderboard.tex"), HasSubstr("& singles &"));
  EXPECT_THAT(Read("out/e/e.svg"), HasSubstr("your own"));

  const std::string other = Write(
      "e.textproto",
      entry +
          "networks { name: 'fractal-model' model { lattice { side: 9 } } }");
  EXPECT_THAT(std::string(RunExperiment(other, options).status().message()),
              HasSubstr("no graph with this one's hash"));
}

TEST_F(LeaderboardTest, RefusesAWrongMethodByItsLine) {
  for (const auto& [line, cause] :
       std::vector<std::pair<std::string, std::string>>{
           {"own_methods { command: ['a', '{box_size}'] }", "empty"},
           {"own_methods { name: 'obca' command: ['a', '{box_size}'] }",
            "another method"},
           {"own_methods { name: 'a' }", "needs a program"},
           {"own_methods { name: 'a' command: 'a' }", "{box_size}"},
           {"own_methods { name: 'a' command: 'a {box_size}' }", "no shell"},
           {"own_methods { name: 'a' command: ['a', '{box_size}'] time_limit: "
            "0 }",
            "positive"},
           {"own_methods { name: 'a' command: ['a', '{box_size}'] folder: 'b' "
            "}",
            "no folder"},
           {"parameters: 'mcwr.q=1'", "mcwr.p"}}) {
    const std::string error(
        RunExperiment(Configuration(line), Allowing()).status().message());
    EXPECT_THAT(error, HasSubstr("e.textproto:3: ")) << line;
    EXPECT_THAT(error, HasSubstr(cause)) << line;
  }
}

TEST_F(LeaderboardTest, KeepsWorkApartByParametersAndByWhatIsCovered) {
  const auto run = [&](const std::string& more) {
    notes_.clear();
    return RunExperiment(Write("e.textproto",
                               "format_version: 1 methods: ['mcwr', 'optimal'] "
                               "box_sizes: '3,5' "
                               "networks { name: 'ring' model { lattice { "
                               "side: 60 dim: 1 } } }" +
                                   more),
                         Into("out"))
        .status();
  };
  ASSERT_EQ(run(""), absl::OkStatus());
  ASSERT_EQ(run("parameters: 'mcwr.p=0.5,max-box.n=1'"), absl::OkStatus());
  EXPECT_THAT(notes_, HasSubstr("reused 2 of 4"));
  ASSERT_EQ(run("plots { edges {} } claims { statement: 's' edge_slope { "
                "by_longest_distance: true } at_least: 0.99 at_most: 1.01 }"),
            absl::OkStatus());
  EXPECT_THAT(notes_, HasSubstr("reused 4 of 6"));
  EXPECT_THAT(Read("out/e/edge_boxes.csv"),
              HasSubstr("ring,optimal,3,1,30,,30,30,30\nring,optimal,5,1,15,"));
  EXPECT_THAT(Read("out/e/claims.csv"),
              HasSubstr(",reproduced,\"edges 1.00; nodes 1.00"));
}

}  // namespace
}  // namespace boxcover::experiments
