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

inline constexpr Method kDefaultMethod = Method::kGreedy;
inline constexpr uint64_t kDefaultSeed = 1;
inline constexpr uint64_t kDefaultRuns = 1;
inline constexpr uint64_t kMostRuns = uint64_t{1} << 32;
inline constexpr double kDefaultEffort = 1;
inline constexpr char kDefaultBoxSizes[] = "all";

struct CoveringOptions {
  uint64_t seed = kDefaultSeed;
  // These two are for a method that gives a bound. The effort multiplies its
  // budget of work, and a limit in seconds a box size replaces that budget.
  double effort = kDefaultEffort;
  std::optional<double> time_limit = {};
  MethodParameters parameters = {};

  friend bool operator==(const CoveringOptions&,
                         const CoveringOptions&) = default;
};

absl::Status Check(const CoveringOptions& options);
absl::Status CheckMethod(Method method);
absl::Status CheckRuns(uint64_t runs);

// The names of all the methods, or of those that have `trait`.
std::vector<std::string> MethodNames(bool MethodTraits::*trait = nullptr);

// A UsageError with a suggestion, if there is no such method.
absl::StatusOr<Method> ParseMethod(absl::string_view name);

// Applies a list such as "mcwr.p=0.5,max-box.n=10", or gives a UsageError.
absl::Status SetParameters(absl::string_view list,
                           MethodParameters& parameters);

// "nodes" and "edges", in the order of Covered.
std::vector<std::string> CoveredNames();
absl::StatusOr<Covered> ParseCovered(absl::string_view name);

// One size, or a UsageError.
absl::StatusOr<double> ParseBoxSize(absl::string_view text, Metric metric);

// A UsageError if the text is no list, or names a size that a method lacks.
absl::StatusOr<SizeList> ParseBoxSizes(absl::string_view text,
                                       absl::Span<const Method> methods,
                                       Metric metric);

// "witness" or "search".
absl::string_view ProofName(Proof proof);

// `bytes_in_use` is what the caller holds of the budget besides the graph.
EnsembleOptions EnsembleOptionsOf(const CoveringOptions& options,
                                  uint64_t memory_bytes, uint64_t bytes_in_use);

// The same for covering `input` now. The observer can end the work early.
EnsembleOptions StartCovering(const CoveringOptions& options,
                              absl::Span<const Method> methods,
                              const Input& input, const Context& context);

// The extent that SizeList::For takes; an empty one if it needs none.
absl::StatusOr<Extent> ExtentFor(const SizeList& sizes,
                                 absl::Span<const Method> methods,
                                 const Graph& graph,
                                 const EnsembleOptions& options,
                                 const Context& context);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_COVERING_H_
