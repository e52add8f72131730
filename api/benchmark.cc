// The two halves of Python's benchmark(), between which a user's own method
// runs.

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "api/count.h"
#include "api/errors.h"
#include "api/leaderboard.h"
#include "api/output.h"
#include "api/published.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "api/timed_cover.h"
#include "api/verify.h"
#include "base/option_text.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "graph/graph_hash.h"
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
    trial.runs = RunsOf(method, kRivalRuns);
    Histogram boxes;
    for (uint64_t run = 0; run < trial.runs; ++run) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const TimedCover timed,
          CoverFromScratch(graph, method, target.box_size, run, options));
      ++boxes[timed.cover.num_boxes];
      trial.seconds += timed.seconds / static_cast<double>(trial.runs);
    }
    trial.boxes = Summarize(boxes).mean;
    trial.sd = Summarize(boxes).sd;
    trials.push_back(std::move(trial));
  }
  return trials;
}

// A rival for which the network is too large is left out, with a warning.
absl::StatusOr<std::vector<BenchmarkTrial>> RivalsOf(
    const proto::BenchmarkRequest& request,
    absl::Span<const BenchmarkTarget> targets, const Input& input,
    const Context& context) {
  const std::vector<std::string> names = absl::StrSplit(request.against(), ',');
  const std::vector<Method> rivals =
      std::ranges::count(names, "all") > 0
          ? std::vector(AllMethods().begin(), AllMethods().end())
          : MethodsIn(request.against());
  const EnsembleOptions options =
      StartCovering(request.covering(), rivals, input, context);
  const Task task(context, "covering");
  base::ShareMeter meter;
  std::vector<BenchmarkTrial> all;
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
    all.insert(all.end(), trials->begin(), trials->end());
  }
  return all;
}

constexpr char kPublished[] = "published";

absl::Status CheckBenchmark(const proto::BenchmarkRequest& request) {
  if (request.against() != kPublished &&
      absl::StrContains(request.against(), kPublished))
    return OptionError("against", "\"published\" has every method already");
  if (!request.has_box_sizes()) return absl::OkStatus();
  return ParseBoxSizes(request.box_sizes(), {Method::kOptimal},
                       MetricOf(request.source()), "box_sizes")
      .status();
}

// The rivals' rows are those that TrialAt reads, without the network.
Answer AnswerOf(absl::Span<const BenchmarkTarget> targets,
                absl::Span<const BenchmarkTrial> trials) {
  Table table({"box_size", "best", "lower_bound"});
  for (const auto [box_size, best, bound] : targets)
    table.AddRow({SizeCell(box_size), NumberCell(best), NumberCell(bound)});
  Table rivals({"method", "box_size", "best", "lower_bound", "seconds", "boxes",
                "status", "fault", "runs", "sd", "time"});
  for (const BenchmarkTrial& trial : trials) {
    rivals.AddRow(
        {TextCell(trial.method), SizeCell(trial.target.box_size),
         NumberCell(trial.target.best), NumberCell(trial.target.lower_bound),
         NumberCell(trial.seconds, 9), NumberCell(trial.boxes, 9),
         IntegerCell(static_cast<int>(trial.status)), TextCell(trial.fault),
         IntegerCell(trial.runs), NumberCell(trial.sd),
         IntegerCell(static_cast<int>(trial.time_source))});
  }
  return [table, rivals] {
    return Parts{{"table", table}, {"rivals", rivals}};
  };
}

// A model's edge list names its nodes by number, but may list them in another
// order.
absl::StatusOr<const PublishedNetwork*> PublishedAs(const Input& input) {
  const auto found = FindPublished(GraphSha256(input.graph()), input.name);
  if (found.ok()) return *found;
  std::vector<NodeId> order(input.graph().num_nodes());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](NodeId node) {
    return std::pair(input.names()[node].size(), input.names()[node]);
  });
  return FindPublished(GraphSha256(InducedSubgraph(input.graph(), order)),
                       input.name);
}

absl::StatusOr<Answer> AgainstPublished(const proto::BenchmarkRequest& request,
                                        const Input& input,
                                        const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const PublishedNetwork* const network,
                            PublishedAs(input));
  std::vector<BenchmarkTarget> targets = network->targets;
  if (request.has_box_sizes()) {
    BOXCOVER_ASSIGN_OR_RETURN(
        const SizeList sizes,
        SizeList::Parse(request.box_sizes(), Metric::kHops));
    targets = TargetsAmong(*network, sizes);
  }
  if (targets.empty()) context.observer->Warn(NoSizeIsRanked(input.name));
  BOXCOVER_ASSIGN_OR_RETURN(const double scale, TimeScale());
  return AnswerOf(targets, ScaledTrials(*network, "", scale));
}

absl::StatusOr<Answer> PerformBenchmark(const proto::BenchmarkRequest& request,
                                        const Input& input,
                                        const Context& context) {
  if (request.against() == kPublished)
    return AgainstPublished(request, input, context);
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<BenchmarkTarget> targets,
                            TargetsOf(request, input, context));
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<BenchmarkTrial> rivals,
                            RivalsOf(request, targets, input, context));
  return AnswerOf(targets, rivals);
}

absl::StatusOr<Answer> PerformPublished(const proto::PublishedRequest&,
                                        const Input&, const Context&) {
  return [] { return Parts{{"table", Tabulate(PublishedNetworks())}}; };
}

// The cover has been verified.
absl::StatusOr<Answer> PerformKeep(const proto::KeepRequest& request,
                                   const Input& input, const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const PublishedNetwork* const network,
                            PublishedAs(input));
  BOXCOVER_ASSIGN_OR_RETURN(
      const Cover cover,
      CoverOf(SplitBoxes(ArrayIn<NodeId>(request.box_nodes())), input.names()));
  for (const BenchmarkTarget& target : network->targets) {
    if (target.box_size != request.box_size()) continue;
    const BetterCover better(cover, input.names(), target, network->name,
                             request.folder());
    BOXCOVER_RETURN_IF_ERROR(WriteTo(better.path, better.text));
    context.observer->Warn(better.announcement);
  }
  return [] { return Parts(); };
}

constexpr int kCellsOfATrial = 12;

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
          request.cells(first + 8),
          static_cast<uint64_t>(number(9)),
          number(9) > 1 ? std::optional(number(10)) : std::nullopt,
          static_cast<TimeSource>(number(11))};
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
const bool kPublishedIsRegistered =
    Register<proto::PublishedRequest>({.perform = PerformPublished});
const bool kKeepIsRegistered =
    Register<proto::KeepRequest>({.perform = PerformKeep});
const bool kTrialsIsRegistered =
    Register<proto::TrialsRequest>({.perform = PerformTrials});

}  // namespace

}  // namespace boxcover::api
