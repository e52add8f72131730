// The two halves of Python's benchmark(), between which a user's own method
// runs.

#include <algorithm>
#include <utility>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "api/count.h"
#include "api/leaderboard.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "api/timed_cover.h"
#include "base/option_text.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "graph/lengths.h"

namespace boxcover::api {
namespace {

// Each rival makes this many covers at a size. Each is timed from scratch, and
// verified.
constexpr uint64_t kRivalRuns = 3;

absl::StatusOr<std::vector<BenchmarkTarget>> TargetsOf(
    const proto::BenchmarkRequest& request, const Input& input,
    const Context& context) {
  proto::CountRequest counting;
  *counting.mutable_covering() = request.covering();
  if (request.has_box_sizes()) {
    counting.set_box_size(request.box_sizes());
  } else {
    // Greedy colouring quickly rules out the sizes that have too few boxes.
    BOXCOVER_ASSIGN_OR_RETURN(const std::vector<Count> greedy,
                              CountBoxes(counting, input, context));
    std::vector<std::string> sizes;
    for (const Count& count : greedy) {
      if (IsWorthATrial(count.boxes.min, input.graph().num_nodes()))
        sizes.push_back(SizeText(count.box_size));
    }
    counting.set_box_size(absl::StrJoin(sizes, ","));
  }
  std::vector<BenchmarkTarget> targets;
  if (!counting.box_size().empty()) {
    counting.set_method("optimal");
    BOXCOVER_ASSIGN_OR_RETURN(const std::vector<Count> solved,
                              CountBoxes(counting, input, context));
    for (const Count& count : solved) {
      if (request.has_box_sizes() || count.boxes.min >= kLeastBenchmarkBoxes)
        targets.push_back({count.box_size, 1.0 * count.boxes.min,
                           1.0 * count.lower_bound->boxes});
    }
  }
  if (targets.empty()) {
    context.observer->Warn(
        absl::StrCat(input.name, ": no box size has ", kLeastBenchmarkBoxes,
                     " boxes or more, so none was tried; name some with ",
                     OptionText("box_sizes")));
  }
  return targets;
}

absl::StatusOr<std::vector<BenchmarkTrial>> TrialsOf(
    Method method, const Graph& graph,
    absl::Span<const BenchmarkTarget> targets, const EnsembleOptions& options) {
  std::vector<BenchmarkTrial> trials;
  for (const BenchmarkTarget& target : targets) {
    if (!CheckBoxSize(method, target.box_size, graph.metric()).ok()) continue;
    BenchmarkTrial trial = {.method = std::string(MethodName(method)),
                            .target = target};
    const uint64_t runs = RunsOf(method, kRivalRuns);
    for (uint64_t run = 0; run < runs; ++run) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const TimedCover timed,
          CoverFromScratch(graph, method, target.box_size, run, options));
      trial.boxes += timed.cover.num_boxes;
      trial.seconds += timed.seconds;
    }
    trial.boxes /= static_cast<double>(runs);
    trial.seconds /= static_cast<double>(runs);
    trials.push_back(std::move(trial));
  }
  return trials;
}

// A rival for which the network is too large is left out, with a warning. The
// rows are those that TrialAt reads, without the network and the status.
absl::StatusOr<Table> RivalsTable(const proto::BenchmarkRequest& request,
                                  absl::Span<const BenchmarkTarget> targets,
                                  const Input& input, const Context& context) {
  const std::vector<std::string> names = absl::StrSplit(request.against(), ',');
  const std::vector<Method> rivals =
      std::ranges::count(names, "all") > 0
          ? std::vector(AllMethods().begin(), AllMethods().end())
          : MethodsIn(request.against());
  const EnsembleOptions options =
      StartCovering(request.covering(), rivals, input, context);
  const Task task(context, "covering");
  base::ShareMeter meter;
  Table table(
      {"method", "box_size", "best", "lower_bound", "seconds", "boxes"});
  for (const Method method : rivals) {
    const absl::StatusOr<std::vector<BenchmarkTrial>> trials = [&] {
      // Each trial is an ensemble, and the first would fill the bar.
      const base::ProgressScope unheard(nullptr);
      return TrialsOf(method, input.graph(), targets, options);
    }();
    meter.Add(1.0 / rivals.size());
    if (absl::IsResourceExhausted(trials.status())) {
      context.observer->Warn(
          absl::StrCat(input.name, ": ", MethodName(method),
                       " is not ranked: ", trials.status().message()));
      continue;
    }
    BOXCOVER_RETURN_IF_ERROR(trials.status());
    for (const BenchmarkTrial& trial : *trials) {
      table.AddRow({TextCell(trial.method), SizeCell(trial.target.box_size),
                    NumberCell(trial.target.best),
                    NumberCell(trial.target.lower_bound),
                    NumberCell(trial.seconds, 9), NumberCell(trial.boxes, 9)});
    }
  }
  return table;
}

absl::Status CheckBenchmark(const proto::BenchmarkRequest& request) {
  if (!request.has_box_sizes()) return absl::OkStatus();
  return ParseBoxSizes(request.box_sizes(), {Method::kOptimal},
                       MetricOf(request.source()), "box_sizes")
      .status();
}

absl::StatusOr<Answer> PerformBenchmark(const proto::BenchmarkRequest& request,
                                        const Input& input,
                                        const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<BenchmarkTarget> targets,
                            TargetsOf(request, input, context));
  Table table({"box_size", "best", "lower_bound"});
  for (const auto [box_size, best, bound] : targets)
    table.AddRow({SizeCell(box_size), NumberCell(best), NumberCell(bound)});
  BOXCOVER_ASSIGN_OR_RETURN(const Table rivals,
                            RivalsTable(request, targets, input, context));
  return [table, rivals] {
    return Parts{{"table", table}, {"rivals", rivals}};
  };
}

constexpr int kCellsOfATrial = 9;

// The order is that of python/boxcover/_benchmark.py.
BenchmarkTrial TrialAt(const proto::TrialsRequest& request, int first) {
  const auto number = [&](int cell) {
    double value = 0;
    return absl::SimpleAtod(request.cells(first + cell), &value) ? value : 0;
  };
  return {request.cells(first),
          request.cells(first + 1),
          {number(2), number(3), number(4)},
          number(5),
          number(6),
          static_cast<TrialStatus>(number(7)),
          request.cells(first + 8)};
}

absl::StatusOr<Answer> PerformTrials(const proto::TrialsRequest& request,
                                     const Input&, const Context& context) {
  std::vector<BenchmarkTrial> trials;
  for (int i = 0; i + kCellsOfATrial <= request.cells_size();
       i += kCellsOfATrial)
    trials.push_back(TrialAt(request, i));
  if (!request.ranked())
    return AnswerWith(Tabulate(trials), request.output(), context);
  const std::vector<Standing> by_network = StandingsByNetwork(trials);
  Table table;
  if (!by_network.empty() &&
      by_network.front().network != by_network.back().network)
    table = Tabulate(Overall(by_network, kAllNetworks));
  table.Append(Tabulate(by_network));
  return AnswerWith(table, request.output(), context);
}

const bool kBenchmarkIsRegistered =
    Register<proto::BenchmarkRequest>({CheckBenchmark, PerformBenchmark});
const bool kTrialsIsRegistered =
    Register<proto::TrialsRequest>({.perform = PerformTrials});

}  // namespace

}  // namespace boxcover::api
