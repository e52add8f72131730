// benchmark(): the targets of each network, and then the table of the trials.

#include "api/benchmark.h"

#include "python/requests/work.h"

namespace boxcover::python {
namespace {

// A trial crosses as a list, in the order of python/boxcover/_benchmark.py.
api::BenchmarkTrial TrialOf(std::vector<Value> items) {
  items.resize(9);
  const auto count = [&](size_t i) {
    return static_cast<BoxId>(items[i].number);
  };
  api::BenchmarkTrial trial = {items[0].text,
                               items[1].text,
                               {items[2].number, count(3), count(4)},
                               items[5].number};
  if (items[6].kind == Value::kWhole) trial.boxes = count(6);
  trial.crashed = items[7].number != 0;
  trial.fault = items[8].text;
  return trial;
}

}  // namespace

void PrepareTargets(Keywords& keywords, Work& work) {
  api::BenchmarkRequest request;
  request.network = TakeNetwork(keywords, request.kComponent, work);
  keywords.Take("box_sizes", request.box_sizes);
  request.covering = TakeCovering(keywords);
  // The table is written later, but must not replace this network.
  TakeOutput(keywords, work);
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    Table table({"box_size", "best", "lower_bound"});
    for (const auto [box_size, best, bound] : RunIn(setting, request))
      table.AddRow({SizeCell(box_size), IntegerCell(best), IntegerCell(bound)});
    return TableAnswer(std::move(table), {}, setting);
  };
}

void PrepareBenchmark(Keywords& keywords, Work& work) {
  std::vector<api::BenchmarkTrial> trials;
  if (const std::optional<Value> given =
          keywords.Take("trials", Value::kList)) {
    for (const Value& trial : given->items)
      trials.push_back(TrialOf(trial.items));
  }
  const api::Output output = TakeOutput(keywords, work);
  work.run = [=](const Setting& setting) {
    return TableAnswer(api::Tabulate(trials), output, setting);
  };
}

}  // namespace boxcover::python
