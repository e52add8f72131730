// One cover, node by node.

#ifndef BOXCOVER_API_COVER_H_
#define BOXCOVER_API_COVER_H_

#include <string>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"
#include "io/table.h"

namespace boxcover::api {

struct CoverRequest {
  static constexpr Component kComponent = Component::kAll;

  NetworkSource network = {};
  Method method = kDefaultMethod;
  // It has no default.
  double box_size = 0;
  // Makes it an error to choose a method that gives no witness.
  bool needs_witness = false;
  CoveringOptions covering = {};
  // Keeps any weights of the file, for Graphml.
  bool keeps_weights = false;
};

struct CoverResult {
  Input input;
  Cover cover;
};

absl::Status Check(const CoverRequest& request);

// The cover is the first run of a count with the same seed.
absl::StatusOr<CoverResult> Run(const CoverRequest& request,
                                const Context& context = {});

// The number of boxes, and what is proven of it, in one line.
std::string Describe(const CoverResult& result);

Table Tabulate(const CoverResult& result);

// It has no rows unless the method gives a bound.
Table WitnessTable(const CoverResult& result);

// The network, with the table's columns as attributes of its nodes, and with
// the weights that were kept.
std::string Graphml(const CoverResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_COVER_H_
