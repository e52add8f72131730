// benchmark(): the targets of each network, and then the table of the trials.

#include "api/benchmark.h"

#include "api/leaderboard.h"
#include "python/requests/work.h"

namespace boxcover::python {
namespace {

// A trial crosses as a list, in the order of python/boxcover/_benchmark.py.
api::BenchmarkTrial TrialOf(std::vector<Value> items) {
  items.resize(9);
  return {items[0].text,
          items[1].text,
          {items[2].number, items[3].number, items[4].number},
          items[5].number,
          items[6].number,
          static_cast<api::TrialStatus>(items[7].number),
          items[8].text};
}

// Without the network's name, that is the list that TrialOf reads.
Table RivalsTable(absl::Span<const api::BenchmarkTrial> trials) {
  Table table(
      {"method", "box_size", "best", "lower_bound", "seconds", "boxes"});
  for (const api::BenchmarkTrial& trial : trials) {
    table.AddRow({TextCell(trial.method), SizeCell(trial.target.box_size),
                  NumberCell(trial.target.best),
                  NumberCell(trial.target.lower_bound),
                  NumberCell(trial.seconds, 9), NumberCell(trial.boxes, 9)});
  }
  return table;
}

Table Leaderboard(absl::Span<const api::BenchmarkTrial> trials) {
  const std::vector<api::Standing> by_network = api::StandingsByNetwork(trials);
  Table table;
  if (!by_network.empty() &&
      by_network.front().network != by_network.back().network)
    table = api::Tabulate(api::Overall(by_network, api::kAllNetworks));
  table.Append(api::Tabulate(by_network));
  return table;
}

}  // namespace

void PrepareTargets(Keywords& keywords, Work& work) {
  api::BenchmarkRequest request;
  request.network = TakeNetwork(keywords, request.kComponent, work);
  keywords.Take("box_sizes", request.box_sizes);
  request.covering = TakeCovering(keywords);
  std::vector<std::string> against;
  keywords.Take("against", against);
  const std::vector<Method> rivals = OrThrow(api::ParseRivals(against));
  // The table is written later, but must not replace this network.
  TakeOutput(keywords, work);
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    Table table({"box_size", "best", "lower_bound"});
    const std::vector<api::BenchmarkTarget> targets = RunIn(setting, request);
    for (const auto [box_size, best, bound] : targets)
      table.AddRow({SizeCell(box_size), NumberCell(best), NumberCell(bound)});
    Answer answer = TableAnswer(std::move(table), {}, setting);
    answer["rivals"] = RivalsTable(RunIn(
        setting, api::RivalsRequest{{}, targets, rivals, request.covering}));
    return answer;
  };
}

void PrepareBenchmark(Keywords& keywords, Work& work) {
  std::vector<api::BenchmarkTrial> trials;
  if (const std::optional<Value> given =
          keywords.Take("trials", Value::kList)) {
    for (const Value& trial : given->items)
      trials.push_back(TrialOf(trial.items));
  }
  bool ranked = false;
  keywords.Take("ranked", ranked);
  const api::Output output = TakeOutput(keywords, work);
  work.run = [=](const Setting& setting) {
    return TableAnswer(ranked ? Leaderboard(trials) : api::Tabulate(trials),
                       output, setting);
  };
}

}  // namespace boxcover::python
