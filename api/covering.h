// What all the requests that make covers share.

#ifndef BOXCOVER_API_COVERING_H_
#define BOXCOVER_API_COVERING_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "algorithms/methods.h"
#include "analysis/ensemble.h"
#include "analysis/size_list.h"
#include "api/context.h"
#include "api/network.h"

namespace boxcover::api {

// A proto::Covering, with its parameters read.
struct CoveringOptions {
  uint64_t seed = 0;
  double effort = 0;
  std::optional<double> time_limit = {};
  MethodParameters parameters = {};

  friend bool operator==(const CoveringOptions&,
                         const CoveringOptions&) = default;
};

absl::StatusOr<CoveringOptions> CoveringOf(
    const proto::Covering& covering, const MethodParameters& defaults = {});

// "mcwr.p=0.5, ..."
std::string DefaultParametersText();

// The names of all the methods, or of those that have `trait`.
std::vector<std::string> MethodNames(bool MethodTraits::*trait = nullptr);

// For a message: "--method memb or --method sampled".
std::string MethodsWith(bool MethodTraits::*trait);

// Those of a list with commas, each once. A word that is no method is left out.
std::vector<Method> MethodsIn(absl::string_view list);

// An error of `option` if the text is no list, or names a size that a method
// lacks.
absl::StatusOr<SizeList> ParseBoxSizes(absl::string_view text,
                                       absl::Span<const Method> methods,
                                       Metric metric,
                                       absl::string_view option = "box_size");

// "witness" or "search".
absl::string_view ProofName(Proof proof);

// `bytes_in_use` is what the caller holds of the budget besides the graph.
EnsembleOptions EnsembleOptionsOf(const CoveringOptions& options,
                                  uint64_t memory_bytes, uint64_t bytes_in_use);

// The same for covering `input` now, by a checked request. The observer can end
// the work early.
EnsembleOptions StartCovering(const proto::Covering& covering,
                              absl::Span<const Method> methods,
                              const Input& input, const Context& context,
                              const MethodParameters& defaults = {});

// The extent that SizeList::For takes; an empty one if it needs none.
absl::StatusOr<Extent> ExtentFor(const SizeList& sizes,
                                 absl::Span<const Method> methods,
                                 const Graph& graph,
                                 const EnsembleOptions& options,
                                 const Context& context);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_COVERING_H_
