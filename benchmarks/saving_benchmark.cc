// What it costs to save work as it is finished, beside doing that work.

#include <unistd.h>

#include <chrono>
#include <filesystem>
#include <numeric>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "benchmark/benchmark.h"
#include "experiments/plan.h"
#include "experiments/work/compute.h"

namespace boxcover::experiments {
namespace {

using Clock = std::chrono::steady_clock;

// Does the work of fig_comp_all in a new folder, and adds to `saving` the time
// spent in looking for records and in writing them. That counts in full, though
// the other threads go on meanwhile.
absl::Status CoverAndSave(Clock::duration& saving, size_t& records) {
  const std::filesystem::path out = std::filesystem::temp_directory_path() /
                                    absl::StrCat("boxcover-saving-", getpid());
  const absl::Cleanup remove = [&] { std::filesystem::remove_all(out); };
  BOXCOVER_ASSIGN_OR_RETURN(const Configuration figure,
                            LoadConfiguration("fig_comp_all", UINT64_MAX));
  BOXCOVER_ASSIGN_OR_RETURN(const Plan plan,
                            MakePlan(figure, {.out = out}, /*clear=*/true));
  const Clock::time_point start = Clock::now();
  records = LoadResults(plan).size();
  saving += Clock::now() - start;

  std::vector<size_t> units(records);
  std::iota(units.begin(), units.end(), 0);
  return ComputeUnits(plan.work, units, {},
                      [&](size_t unit, const UnitResult& result) {
                        const Clock::time_point before = Clock::now();
                        const absl::Status saved =
                            plan.store.SaveRuns(plan.work.Key(unit), result);
                        saving += Clock::now() - before;
                        return saved;
                      });
}

void SavingInFigCompAll(benchmark::State& state) {
  Clock::duration saving = {};
  size_t records = 0;
  const Clock::time_point start = Clock::now();
  for (auto _ : state) {
    const absl::Status status = CoverAndSave(saving, records);
    if (!status.ok()) return state.SkipWithError(status.ToString().c_str());
  }
  state.counters["records"] = static_cast<double>(records);
  state.counters["saving_percent"] = 100.0 * saving / (Clock::now() - start);
}
BENCHMARK(SavingInFigCompAll)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace boxcover::experiments

BENCHMARK_MAIN();
