#include "api/trials.h"

#include <cmath>

namespace boxcover::api {
namespace {

TableCell CountCell(double count) {
  return count == std::floor(count) ? IntegerCell(std::llround(count))
                                    : NumberCell(count, 3);
}

}  // namespace

bool IsWorthATrial(double boxes, double nodes) {
  return boxes >= kLeastBenchmarkBoxes && boxes < nodes;
}

absl::string_view StatusName(TrialStatus status) {
  switch (status) {
    case TrialStatus::kValid:
      return "valid";
    case TrialStatus::kInvalid:
      return "invalid";
    case TrialStatus::kCrashed:
      return "crashed";
    case TrialStatus::kTimedOut:
      return "timed-out";
  }
  return "";
}

absl::string_view TimeSourceName(TimeSource source) {
  switch (source) {
    case TimeSource::kMeasured:
      return "measured";
    case TimeSource::kScaled:
      return "scaled";
    case TimeSource::kSelfReported:
      return "self-reported";
  }
  return "";
}

std::optional<double> BenchmarkTrial::ExcessOver(double least) const {
  if (status != TrialStatus::kValid) return std::nullopt;
  return boxes / least - 1;
}

Table Tabulate(absl::Span<const BenchmarkTrial> trials) {
  Table table({"network", "method", "box_size", "status", "boxes", "best",
               "lower_bound", "excess", "excess_at_most", "seconds", "fault",
               "runs", "sd", "time"});
  for (const BenchmarkTrial& trial : trials) {
    const auto [box_size, best, lower_bound] = trial.target;
    table.AddRow({TextCell(trial.network), TextCell(trial.method),
                  SizeCell(box_size), TextCell(StatusName(trial.status)),
                  trial.status == TrialStatus::kValid ? CountCell(trial.boxes)
                                                      : TableCell(),
                  CountCell(best), CountCell(lower_bound),
                  NumberCell(trial.ExcessOver(best), 4),
                  NumberCell(trial.ExcessOver(lower_bound), 4),
                  NumberCell(trial.seconds), OptionalTextCell(trial.fault),
                  IntegerCell(trial.runs), NumberCell(trial.sd, 3),
                  TextCell(TimeSourceName(trial.time_source))});
  }
  return table;
}

}  // namespace boxcover::api
