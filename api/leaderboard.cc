#include "api/leaderboard.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "absl/strings/str_cat.h"
#include "analysis/line_fit.h"
#include "analysis/study/permutations.h"
#include "graph/lengths.h"

namespace boxcover::api {
namespace {

// The items by a name of theirs, in the order in which the names first come.
template <typename Item>
std::vector<std::vector<Item>> GroupBy(absl::Span<const Item> items,
                                       std::string Item::*name) {
  std::vector<std::vector<Item>> groups;
  std::map<std::string, size_t> place;
  for (const Item& item : items) {
    const auto [known, is_new] = place.try_emplace(item.*name, groups.size());
    if (is_new) groups.emplace_back();
    groups[known->second].push_back(item);
  }
  return groups;
}

bool IsValid(const Standing& standing) {
  return standing.status == TrialStatus::kValid;
}

// Were two methods as good, either could have had the other's count in any
// trial.
double ChanceOfDifference(const Standing& a, const Standing& b) {
  std::vector<double> differences;
  for (size_t i = 0; i < std::min(a.terms.size(), b.terms.size()); ++i) {
    if (a.terms[i] != b.terms[i])
      differences.push_back(a.terms[i] - b.terms[i]);
  }
  return differences.empty() ? 1 : PermuteSigns(differences, {}).p.value_or(1);
}

std::optional<double> RootOfMean(const std::vector<double>& squares) {
  if (squares.empty()) return std::nullopt;
  return std::sqrt(MeanOf(squares).value);
}

void Rank(std::vector<Standing>& standings) {
  std::stable_sort(standings.begin(), standings.end(),
                   [](const Standing& a, const Standing& b) {
                     return std::tuple(!IsValid(a), a.excess, a.seconds) <
                            std::tuple(!IsValid(b), b.excess, b.seconds);
                   });
  double quickest = HUGE_VAL;
  for (size_t i = 0; i < standings.size() && IsValid(standings[i]); ++i) {
    Standing& standing = standings[i];
    const bool ties = i > 0 && standing.excess == standings[i - 1].excess;
    standing.rank = ties ? standings[i - 1].rank : static_cast<int>(i) + 1;
    standing.undominated = ties && standing.seconds == standings[i - 1].seconds
                               ? standings[i - 1].undominated
                               : standing.seconds < quickest;
    quickest = std::min(quickest, standing.seconds);
    if (i > 0)
      standings[i - 1].p_next = ChanceOfDifference(standings[i - 1], standing);
  }
}

Standing StandingOf(std::vector<BenchmarkTrial> trials,
                    const std::set<double>& common) {
  Standing standing = {trials.front().network, trials.front().method};
  const auto failed =
      std::ranges::find_if(trials, [](const BenchmarkTrial& trial) {
        return trial.status != TrialStatus::kValid;
      });
  if (failed != trials.end()) {
    standing.status = failed->status;
    standing.fault = absl::StrCat("at size ", SizeText(failed->target.box_size),
                                  ": ", failed->fault);
    return standing;
  }
  standing.sizes = static_cast<int>(common.size());
  std::ranges::sort(trials, {}, [](const BenchmarkTrial& trial) {
    return trial.target.box_size;
  });
  std::vector<double> sizes, boxes, best;
  for (const BenchmarkTrial& trial : trials) {
    if (!common.contains(trial.target.box_size)) continue;
    standing.excess += standing.terms.emplace_back(
        trial.ExcessOver(trial.target.best).value_or(0) / standing.sizes);
    if (trial.sd)
      standing.variances.push_back(std::pow(*trial.sd / trial.target.best, 2));
    standing.time_source = std::max(standing.time_source, trial.time_source);
    standing.excess_at_most +=
        trial.ExcessOver(trial.target.lower_bound).value_or(0) / standing.sizes;
    standing.seconds += trial.seconds / standing.sizes;
    sizes.push_back(trial.target.box_size);
    boxes.push_back(trial.boxes);
    best.push_back(trial.target.best);
  }
  const std::optional<LineFit> own = FitPowerLaw(sizes, boxes);
  const std::optional<LineFit> optimal = FitPowerLaw(sizes, best);
  if (own && optimal && best.front() != best.back())
    standing.slope_error = own->slope / optimal->slope - 1;
  return standing;
}

Standing Combine(const std::vector<Standing>& standings,
                 const std::string& name) {
  Standing all = {name, standings.front().method};
  if (const auto failed = std::ranges::find_if_not(standings, IsValid);
      failed != standings.end()) {
    all.status = failed->status;
    all.fault = absl::StrCat("on ", failed->network, " ", failed->fault);
    return all;
  }
  const auto count = static_cast<double>(standings.size());
  all.seconds = 1;
  double slope_errors = 0;
  int slopes = 0;
  for (const Standing& standing : standings) {
    all.sizes += standing.sizes;
    all.excess += standing.excess / count;
    all.terms.insert(all.terms.end(), standing.terms.begin(),
                     standing.terms.end());
    all.variances.insert(all.variances.end(), standing.variances.begin(),
                         standing.variances.end());
    all.time_source = std::max(all.time_source, standing.time_source);
    all.excess_at_most += standing.excess_at_most / count;
    all.seconds *= std::pow(standing.seconds, 1 / count);
    slope_errors += standing.slope_error.value_or(0);
    slopes += standing.slope_error.has_value();
  }
  if (slopes > 0) all.slope_error = slope_errors / slopes;
  return all;
}

}  // namespace

std::set<double> CommonSizes(absl::Span<const BenchmarkTrial> trials) {
  std::set<std::string> methods;
  std::map<double, std::set<std::string>> methods_at;
  for (const BenchmarkTrial& trial : trials) {
    methods.insert(trial.method);
    methods_at[trial.target.box_size].insert(trial.method);
  }
  std::set<double> sizes;
  for (const auto& [size, its_methods] : methods_at) {
    if (its_methods == methods) sizes.insert(size);
  }
  return sizes;
}

std::vector<Standing> StandingsByNetwork(
    absl::Span<const BenchmarkTrial> trials) {
  std::vector<Standing> all;
  for (const std::vector<BenchmarkTrial>& of_network :
       GroupBy(trials, &BenchmarkTrial::network)) {
    const auto by_method =
        GroupBy<BenchmarkTrial>(of_network, &BenchmarkTrial::method);
    const std::set<double> common = CommonSizes(of_network);
    if (common.empty()) continue;
    std::vector<Standing> standings;
    standings.reserve(by_method.size());
    for (const std::vector<BenchmarkTrial>& of_method : by_method)
      standings.push_back(StandingOf(of_method, common));
    Rank(standings);
    all.insert(all.end(), standings.begin(), standings.end());
  }
  return all;
}

std::vector<Standing> Overall(absl::Span<const Standing> by_network,
                              const std::string& name) {
  auto networks = GroupBy(by_network, &Standing::network);
  size_t most_methods = 0;
  for (const std::vector<Standing>& its : networks)
    most_methods = std::max(most_methods, its.size());
  std::erase_if(networks, [&](const std::vector<Standing>& its) {
    return its.size() < most_methods;
  });
  std::vector<Standing> taken;
  for (const std::vector<Standing>& its : networks)
    taken.insert(taken.end(), its.begin(), its.end());
  std::vector<Standing> standings;
  for (const std::vector<Standing>& of_method :
       GroupBy<Standing>(taken, &Standing::method)) {
    if (of_method.size() == networks.size())
      standings.push_back(Combine(of_method, name));
  }
  Rank(standings);
  return standings;
}

Table Tabulate(absl::Span<const Standing> standings) {
  constexpr double kMostChance = 0.05;
  Table table({"network", "rank", "method", "status", "sizes", "excess",
               "excess_at_most", "seconds", "slope_error", "undominated",
               "fault", "sd", "p_next", "beats_next", "time"});
  for (const Standing& standing : standings) {
    const auto if_valid = [&](const TableCell& cell) {
      return IsValid(standing) ? cell : TableCell();
    };
    table.AddRow(
        {TextCell(standing.network), if_valid(IntegerCell(standing.rank)),
         TextCell(standing.method), TextCell(StatusName(standing.status)),
         if_valid(IntegerCell(standing.sizes)),
         if_valid(NumberCell(standing.excess, 4)),
         if_valid(NumberCell(standing.excess_at_most, 4)),
         if_valid(NumberCell(standing.seconds)),
         NumberCell(standing.slope_error, 4),
         if_valid(IntegerCell(standing.undominated)),
         OptionalTextCell(standing.fault),
         NumberCell(RootOfMean(standing.variances), 4),
         NumberCell(standing.p_next, 5),
         standing.p_next ? IntegerCell(*standing.p_next < kMostChance)
                         : TableCell(),
         if_valid(TextCell(TimeSourceName(standing.time_source)))});
  }
  return table;
}

}  // namespace boxcover::api
