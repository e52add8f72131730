#include "api/benchmark.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/count.h"
#include "api/timed_cover.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "graph/lengths.h"

namespace boxcover::api {
namespace {

CountRequest CountOf(const BenchmarkRequest& request, Method method) {
  return {.network = request.network,
          .methods = {method},
          .box_sizes = request.box_sizes.value_or(kDefaultBoxSizes),
          .covering = request.covering};
}

// Greedy colouring quickly rules out the sizes that have too few boxes.
absl::StatusOr<std::string> SizesWorthSolving(const BenchmarkRequest& request,
                                              const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  BOXCOVER_ASSIGN_OR_RETURN(const CountResult greedy,
                            Run(CountOf(request, Method::kGreedy), context));
  std::vector<std::string> sizes;
  for (const Count& count : greedy.counts) {
    if (IsWorthATrial(count.boxes.min, input.graph().num_nodes()))
      sizes.push_back(SizeText(count.box_size));
  }
  return absl::StrJoin(sizes, ",");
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

}  // namespace

absl::Status Check(const BenchmarkRequest& request) {
  return Check(CountOf(request, Method::kOptimal));
}

absl::StatusOr<std::vector<BenchmarkTarget>> Run(
    const BenchmarkRequest& request, const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  CountRequest optimal = CountOf(request, Method::kOptimal);
  if (!request.box_sizes) {
    BOXCOVER_ASSIGN_OR_RETURN(optimal.box_sizes,
                              SizesWorthSolving(request, context));
  }
  std::vector<BenchmarkTarget> targets;
  if (!optimal.box_sizes.empty()) {
    BOXCOVER_ASSIGN_OR_RETURN(const CountResult solved, Run(optimal, context));
    for (const Count& count : solved.counts) {
      if (!request.box_sizes && count.boxes.min < kLeastBenchmarkBoxes)
        continue;
      targets.push_back({count.box_size, 1.0 * count.boxes.min,
                         1.0 * count.lower_bound->boxes});
    }
  }
  if (targets.empty()) {
    context.observer->Warn(absl::StrCat(
        request.network.name, ": no box size has ", kLeastBenchmarkBoxes,
        " boxes or more, so none was tried; name some with --box-size"));
  }
  return targets;
}

absl::StatusOr<std::vector<Method>> ParseRivals(
    absl::Span<const std::string> names) {
  std::vector<Method> methods;
  for (const std::string& name : names) {
    if (name == "all")
      return std::vector(AllMethods().begin(), AllMethods().end());
    BOXCOVER_ASSIGN_OR_RETURN(const Method method, ParseMethod(name));
    if (std::ranges::count(methods, method) == 0) methods.push_back(method);
  }
  return methods;
}

absl::StatusOr<std::vector<BenchmarkTrial>> Run(const RivalsRequest& request,
                                                const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  const Graph& graph = input.graph();
  const EnsembleOptions options =
      StartCovering(request.covering, request.methods, input, context);
  const Task task(context, "covering");
  std::vector<BenchmarkTrial> trials;
  base::ShareMeter meter;
  for (const Method method : request.methods) {
    const absl::StatusOr<std::vector<BenchmarkTrial>> its = [&] {
      // Each trial is an ensemble, and the first would fill the bar.
      const base::ProgressScope unheard(nullptr);
      return TrialsOf(method, graph, request.targets, options);
    }();
    meter.Add(1.0 / request.methods.size());
    if (absl::IsResourceExhausted(its.status())) {
      context.observer->Warn(
          absl::StrCat(request.network.name, ": ", MethodName(method),
                       " is not ranked: ", its.status().message()));
      continue;
    }
    BOXCOVER_RETURN_IF_ERROR(its.status());
    trials.insert(trials.end(), its->begin(), its->end());
  }
  return trials;
}

}  // namespace boxcover::api
