// Writes a network's largest component as a list of numbered edges, which every
// peer reads; or, with --floor, times the search of all its pairs; or, with
// --search, gives its nodes and the time of one plain search.

#include <chrono>
#include <cstdio>
#include <string>

#include "absl/strings/str_format.h"
#include "benchmarks/networks.h"

int main(int argc, char** argv) {
  const bool floor = argc == 3 && std::string(argv[2]) == "--floor";
  const bool search = argc == 3 && std::string(argv[2]) == "--search";
  if (argc != 2 && !floor && !search) {
    std::fputs("usage: edge_list NETWORK [--floor | --search]\n", stderr);
    return 2;
  }
  const std::string name = argv[1];
  const absl::StatusOr<boxcover::Graph>& graph =
      boxcover::BenchmarkNetwork(name);
  if (!graph.ok()) {
    absl::FPrintF(stderr, "%s\n", graph.status().message());
    return 1;
  }
  if (search) {
    absl::PrintF("%d %.4g\n", graph->num_nodes(),
                 boxcover::PlainSearchSeconds(*graph));
    return 0;
  }
  if (floor) {
    const auto start = std::chrono::steady_clock::now();
    boxcover::SearchAllPairs(*graph);
    const std::chrono::duration<double> spent =
        std::chrono::steady_clock::now() - start;
    absl::PrintF("%.4g\n", spent.count());
    return 0;
  }
  for (const auto [from, to] : graph->Edges())
    absl::PrintF("%d %d\n", from, to);
  return std::fflush(stdout) == 0 ? 0 : 1;
}
