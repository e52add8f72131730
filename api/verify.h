// Checks a stored cover, and a witness, by plain search.

#ifndef BOXCOVER_API_VERIFY_H_
#define BOXCOVER_API_VERIFY_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "api/context.h"
#include "api/network.h"
#include "io/table.h"

namespace boxcover::api {

struct VerifyRequest {
  static constexpr Component kComponent = Component::kAll;

  NetworkSource network = {};
  // Files in CSV or JSON. The witness may be left empty.
  std::string cover_path = {};
  std::string witness_path = {};
  // It has no default.
  double box_size = 0;
  // A leading apostrophe in a CSV file is always part of the name.
  bool exact_names = false;
  // These take the place of the files. They number the nodes that are kept.
  std::optional<std::vector<std::vector<NodeId>>> boxes = {};
  std::optional<std::vector<NodeId>> witness = {};
};

struct VerifyResult {
  BoxId boxes = 0;
  BoxId connected_boxes = 0;
  // The number of nodes in the witness, if there is one.
  std::optional<BoxId> lower_bound;
};

// An error if a node does not exist, or is in two boxes.
absl::StatusOr<Cover> CoverOf(const std::vector<std::vector<NodeId>>& boxes,
                              const NodeNames& names);

absl::Status Check(const VerifyRequest& request);

// A cover or witness that is not valid gives an error that names the nodes.
absl::StatusOr<VerifyResult> Run(const VerifyRequest& request,
                                 const Context& context = {});

std::string Describe(const VerifyResult& result);

Table Tabulate(const VerifyResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_VERIFY_H_
