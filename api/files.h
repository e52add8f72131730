// The files that a result is written to, for the requests that have several.
// One whose path is empty is not written.

#ifndef BOXCOVER_API_FILES_H_
#define BOXCOVER_API_FILES_H_

#include <string>

#include "absl/status/status.h"
#include "api/context.h"
#include "api/cover.h"
#include "api/dimension.h"
#include "api/output.h"
#include "api/renormalize.h"

namespace boxcover::api {

struct CoverFiles {
  Output out = {};
  std::string witness = {};
};

// The request, asking also for what the files need.
CoverRequest ForFiles(CoverRequest request, const CoverFiles& files);

absl::Status Write(const CoverResult& result, const CoverFiles& files,
                   const Context& context);

struct DimensionFiles {
  Output out = {};
  std::string report = {};
  std::string plot = {};
  std::string counts = {};
  std::string balls = {};
  std::string control_counts = {};
  // What the report's reader should type to get the same result.
  std::string command = {};
  // The further sections of the report, as ParseSections takes them.
  std::string sections = {};
};

DimensionRequest ForFiles(DimensionRequest request,
                          const DimensionFiles& files);

absl::Status Check(const DimensionRequest& request,
                   const DimensionFiles& files);

absl::Status Write(const DimensionResult& result, const DimensionFiles& files,
                   const Context& context);

struct RenormalizeFiles {
  Output out = {};
  std::string map = {};
  std::string boxes = {};
};

absl::Status Write(const RenormalizeResult& result,
                   const RenormalizeFiles& files, const Context& context);

// What --scaling makes of a request to renormalize, if it can go with it.
absl::StatusOr<ScalingRequest> AsScaling(const RenormalizeRequest& request,
                                         const RenormalizeFiles& files);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_FILES_H_
