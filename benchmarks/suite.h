// What the suites share.

#ifndef BOXCOVER_BENCHMARKS_SUITE_H_
#define BOXCOVER_BENCHMARKS_SUITE_H_

#include <functional>
#include <string>

#include "benchmark/benchmark.h"
#include "benchmarks/heap_meter.h"
#include "benchmarks/networks.h"
#include "tbb/task_arena.h"

namespace boxcover {

using GraphBenchmark = std::function<void(benchmark::State&, const Graph&)>;

// Runs `body` on `threads` threads; it is skipped if the network is not at
// hand.
inline auto* RegisterOnNetwork(const std::string& name,
                               const std::string& network, GraphBenchmark body,
                               int threads = 1) {
  const auto run = [=, body = std::move(body)](benchmark::State& state) {
    const absl::StatusOr<Graph>& graph = BenchmarkNetwork(network);
    if (!graph.ok()) {
      const std::string cause(graph.status().message());
      state.SkipWithError(cause.c_str());
      return;
    }
    tbb::task_arena(threads).execute([&] { body(state, *graph); });
  };
  return benchmark::RegisterBenchmark(name.c_str(), run)
      ->UseRealTime()
      ->Unit(benchmark::kMicrosecond);
}

// Times `work`, and does it once more for its peak memory.
inline void TimeWithPeakHeap(benchmark::State& state,
                             const std::function<void()>& work) {
  for ([[maybe_unused]] auto iteration : state) work();
  state.counters["peak_heap"] = benchmark::Counter(
      static_cast<double>(PeakHeapBytes(work)), benchmark::Counter::kDefaults,
      benchmark::Counter::kIs1024);
}

}  // namespace boxcover

#endif  // BOXCOVER_BENCHMARKS_SUITE_H_
