#include "api/benchmark.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/count.h"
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
    if (count.boxes.min >= kLeastBenchmarkBoxes &&
        count.boxes.min < input.graph().num_nodes())
      sizes.push_back(SizeText(count.box_size));
  }
  return absl::StrJoin(sizes, ",");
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
      targets.push_back(
          {count.box_size, count.boxes.min, count.lower_bound->boxes});
    }
  }
  if (targets.empty()) {
    context.observer->Warn(absl::StrCat(
        request.network.name, ": no box size has ", kLeastBenchmarkBoxes,
        " boxes or more, so none was tried; name some with --box-size"));
  }
  return targets;
}

Table Tabulate(absl::Span<const BenchmarkTrial> trials) {
  Table table({"network", "method", "box_size", "status", "boxes", "best",
               "lower_bound", "excess", "excess_at_most", "seconds", "fault"});
  for (const BenchmarkTrial& trial : trials) {
    const auto excess_over = [&](BoxId least) {
      return trial.boxes ? NumberCell(1.0 * *trial.boxes / least - 1, 4)
                         : TableCell();
    };
    const auto [box_size, best, lower_bound] = trial.target;
    table.AddRow(
        {TextCell(trial.network), TextCell(trial.method), SizeCell(box_size),
         TextCell(trial.boxes     ? "valid"
                  : trial.crashed ? "crashed"
                                  : "invalid"),
         IntegerCell(trial.boxes), IntegerCell(best), IntegerCell(lower_bound),
         excess_over(best), excess_over(lower_bound), NumberCell(trial.seconds),
         OptionalTextCell(trial.fault)});
  }
  return table;
}

}  // namespace boxcover::api
