// Flaws of real data that leave a model's dimension as it is. Each takes a
// connected graph by its hops.

#ifndef BOXCOVER_GENERATORS_SPOIL_H_
#define BOXCOVER_GENERATORS_SPOIL_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover::generators {

struct Spoiler {
  absl::string_view name;
  Graph (*spoil)(const Graph&, Random&);
  bool gives_lengths = false;
};

absl::Span<const Spoiler> AllSpoilers();

// Null if there is none of that name.
const Spoiler* SpoilerNamed(absl::string_view name);

// Spoils the largest component.
absl::StatusOr<Graph> Spoiled(const Graph& graph, const Spoiler& spoiler,
                              Random& random, uint64_t memory_bytes);

}  // namespace boxcover::generators

#endif  // BOXCOVER_GENERATORS_SPOIL_H_
