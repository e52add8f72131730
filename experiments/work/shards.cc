#include "experiments/work/shards.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "algorithms/methods.h"
#include "base/option_text.h"

namespace boxcover::experiments {
namespace {

// Gives "shard 1 of 4 is" or "shards 1-2 of 4 are".
std::string ShardsThat(absl::Span<const int> shards, int count,
                       absl::string_view one, absl::string_view several) {
  return absl::StrFormat(
      "%s %s of %d %s", shards.size() == 1 ? "shard" : "shards",
      NumberRanges(shards), count, shards.size() == 1 ? one : several);
}

}  // namespace

absl::StatusOr<Shard> ParseShard(absl::string_view text) {
  const std::vector<absl::string_view> parts = absl::StrSplit(text, '/');
  Shard shard;
  if (parts.size() != 2 || !absl::SimpleAtoi(parts[0], &shard.index) ||
      !absl::SimpleAtoi(parts[1], &shard.count) || shard.index < 0 ||
      shard.index >= shard.count || shard.count > kMaxShards) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "\"%s\" is not a shard: write I/N, such as 0/4, with I from 0 to N - 1 "
        "and N at most %d",
        text, kMaxShards));
  }
  return shard;
}

Workload WorkloadOf(const Work& work) {
  const auto place = [&](size_t index) {
    const Unit& unit = work.units[index];
    return std::tuple(
        unit.position, unit.input,
        DistanceLimit(unit.cell.method, unit.cell.box_size,
                      work.inputs[unit.input].facts.extent.metric())
            .value_or(0),
        index);
  };
  std::vector<size_t> line(work.units.size());
  std::iota(line.begin(), line.end(), 0);
  std::sort(line.begin(), line.end(),
            [&](size_t a, size_t b) { return place(a) < place(b); });

  std::vector<double> costs(line.size());
  for (size_t unit = 0; unit < costs.size(); ++unit)
    costs[unit] = work.Cost(unit);
  return {work.Sha256(), std::move(costs), std::move(line)};
}

std::vector<int> AssignShards(const Workload& work, int count) {
  double total = 0;
  for (const size_t unit : work.line) total += work.costs[unit];
  std::vector<int> shard_of(work.line.size());
  double before = 0;
  for (const size_t unit : work.line) {
    const double middle = before + work.costs[unit] / 2;
    shard_of[unit] =
        std::min(count - 1, static_cast<int>(middle / total * count));
    before += work.costs[unit];
  }
  return shard_of;
}

std::vector<int> UnfinishedShards(const Workload& work,
                                  const std::vector<bool>& saved,
                                  absl::Span<const FinishedShard> finished,
                                  int count) {
  const std::string& plan = work.sha256;
  std::vector<bool> done(count);
  for (const auto& [shard, its_plan] : finished) {
    if (shard.count == count && its_plan == plan) done[shard.index] = true;
  }
  const std::vector<int> shard_of = AssignShards(work, count);
  for (size_t unit = 0; unit < shard_of.size(); ++unit) {
    if (!saved[unit]) done[shard_of[unit]] = false;
  }
  std::vector<int> unfinished;
  for (int index = 0; index < count; ++index) {
    if (!done[index]) unfinished.push_back(index);
  }
  return unfinished;
}

absl::Status CheckShards(const Workload& work, const std::vector<bool>& saved,
                         absl::Span<const FinishedShard> finished) {
  if (finished.empty()) {
    if (std::count(saved.begin(), saved.end(), false) == 0) {
      return absl::OkStatus();
    }
    return absl::FailedPreconditionError(
        "every shard is missing: none has finished in this folder");
  }
  // The folder may hold runs with different numbers of shards. The error is
  // about the run that has the most finished.
  const std::string& plan = work.sha256;
  std::map<int, std::pair<int, int>> matching_and_all;
  for (const auto& [shard, its_plan] : finished) {
    matching_and_all[shard.count].first += its_plan == plan;
    ++matching_and_all[shard.count].second;
  }
  int count = matching_and_all.begin()->first;
  for (const auto& [candidate, progress] : matching_and_all) {
    if (progress.first == candidate &&
        UnfinishedShards(work, saved, finished, candidate).empty()) {
      return absl::OkStatus();
    }
    if (progress > matching_and_all.at(count)) count = candidate;
  }

  std::set<int> of_another_plan;
  for (const auto& [shard, its_plan] : finished) {
    if (shard.count == count && its_plan != plan) {
      of_another_plan.insert(shard.index);
    }
  }
  std::vector<int> missing;
  std::vector<int> foreign;
  for (const int index : UnfinishedShards(work, saved, finished, count)) {
    (of_another_plan.contains(index) ? foreign : missing).push_back(index);
  }
  std::vector<std::string> faults;
  if (!missing.empty()) {
    faults.push_back(ShardsThat(missing, count, "is missing or incomplete",
                                "are missing or incomplete"));
  }
  if (!foreign.empty()) {
    faults.push_back(
        ShardsThat(foreign, count, "belongs", "belong") +
        " to another configuration, seed, input, version or SAT solver");
  }
  return absl::FailedPreconditionError(absl::StrFormat(
      "%s; run each as in %s, with the options of this merge",
      absl::StrJoin(faults, ", and "),
      OptionText("shard", absl::StrCat(missing.empty() ? foreign.front()
                                                       : missing.front(),
                                       "/", count))));
}

std::string NumberRanges(absl::Span<const int> numbers) {
  std::string text;
  for (size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
    while (last + 1 < numbers.size() &&
           numbers[last + 1] == numbers[last] + 1) {
      ++last;
    }
    absl::StrAppend(&text, first == 0 ? "" : ",", numbers[first]);
    if (last > first) absl::StrAppend(&text, "-", numbers[last]);
  }
  return text;
}

}  // namespace boxcover::experiments
