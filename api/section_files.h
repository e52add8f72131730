// The files of the analyses that have a section of the report. One whose path
// is empty is not written.

#ifndef BOXCOVER_API_SECTION_FILES_H_
#define BOXCOVER_API_SECTION_FILES_H_

#include <string>

#include "absl/status/status.h"
#include "api/context.h"
#include "api/exponents.h"
#include "api/output.h"
#include "api/skeleton.h"
#include "api/spectrum.h"

namespace boxcover::api {

struct SectionFiles {
  Output out = {};
  std::string plot = {};
  // The dimension's report, with this section.
  std::string report = {};
  // What the report's reader should type to get the same result.
  std::string command = {};
};

struct SpectrumFiles : SectionFiles {
  // It is GraphML if it is named so.
  std::string nodes = {};
};

struct SkeletonFiles : SectionFiles {
  std::string betweenness = {};
  std::string counts = {};
};

absl::Status Check(const SectionFiles& files);

// The request, asking also for what the files need.
SpectrumRequest ForFiles(SpectrumRequest request, const SpectrumFiles& files);
inline ExponentsRequest ForFiles(ExponentsRequest request,
                                 const SectionFiles&) {
  return request;
}
SkeletonRequest ForFiles(SkeletonRequest request, const SkeletonFiles& files);

absl::Status Write(const SpectrumResult& result, const SpectrumFiles& files,
                   const Context& context);
absl::Status Write(const ExponentsResult& result, const SectionFiles& files,
                   const Context& context);
absl::Status Write(const SkeletonResult& result, const SkeletonFiles& files,
                   const Context& context);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_SECTION_FILES_H_
