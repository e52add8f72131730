// Times the methods published after 2007 from scratch, beside their published
// times, which are from another machine and in Python.

#include <cstdint>

#include "absl/strings/str_cat.h"
#include "analysis/ensemble.h"
#include "benchmarks/suite.h"
#include "tests/reference/published_counts.h"

namespace boxcover {
namespace {

using reference::PublishedCount;

// The counter `speedup` is the published seconds over those of one cover here.
void Register(Method method, const PublishedCount& published) {
  RegisterOnNetwork(
      absl::StrCat("later/", MethodName(method), "/", published.network, "/",
                   published.box_size),
      published.network, [=](benchmark::State& state, const Graph& graph) {
        uint64_t runs = 0;
        double boxes = 0;
        for ([[maybe_unused]] auto iteration : state)
          boxes += RunEnsemble(graph,
                               {{method, 1.0 * published.box_size, 1, runs++}})
                       ->front()
                       .boxes.front();
        state.counters["boxes"] = boxes / static_cast<double>(runs);
        if (method == published.method)
          state.counters["published_boxes"] = published.boxes;
        state.counters["speedup"] = benchmark::Counter(
            published.seconds, benchmark::Counter::kIsIterationInvariantRate);
      });
}

// Two methods have no log, and are held to that of the method they build on.
[[maybe_unused]] const bool kLaterMethodsRegistered = [] {
  for (const PublishedCount& published : reference::kPublishedCounts) {
    Register(published.method == Method::kGreedy ? Method::kGreedyOrdered
                                                 : published.method,
             published);
    if (published.method == Method::kObca) Register(Method::kHalo, published);
  }
  return true;
}();

}  // namespace

}  // namespace boxcover
