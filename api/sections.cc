#include "api/sections.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_split.h"
#include "api/errors.h"
#include "api/exponents.h"
#include "api/skeleton.h"
#include "api/spectrum.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

absl::StatusOr<report::Section> MeasureSection(const std::string& name,
                                               DimensionResult& result,
                                               const Context& context) {
  if (name == "spectrum") {
    BOXCOVER_ASSIGN_OR_RETURN(SpectrumResult found,
                              SpectrumAfter(result, {}, context));
    result = std::move(found.dimension);
    return report::SpectrumSection(found.findings);
  }
  if (name == "exponents") {
    BOXCOVER_ASSIGN_OR_RETURN(ExponentsResult found,
                              ExponentsAfter(result, context));
    result = std::move(found.dimension);
    return report::ExponentSection(found.findings);
  }
  BOXCOVER_ASSIGN_OR_RETURN(const SkeletonResult found,
                            SkeletonAfter(result, context));
  return report::SkeletonSection(*found.findings);
}

}  // namespace

std::vector<std::string> SectionNames() {
  return {"spectrum", "exponents", "skeleton"};
}

absl::StatusOr<std::vector<std::string>> ParseSections(absl::string_view text) {
  std::vector<std::string> names = SectionNames();
  if (text == "all") return names;
  const std::vector<absl::string_view> asked =
      absl::StrSplit(text, ',', absl::SkipEmpty());
  for (const absl::string_view name : asked) {
    if (std::ranges::count(names, name) == 0)
      return UsageError(UnknownName("section", name, names));
  }
  std::erase_if(names, [&](const std::string& name) {
    return std::ranges::count(asked, name) == 0;
  });
  return names;
}

absl::StatusOr<std::vector<report::Section>> MeasureSections(
    absl::string_view text, DimensionResult& result, const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<std::string> names,
                            ParseSections(text));
  std::vector<report::Section> sections;
  for (const std::string& name : names) {
    BOXCOVER_ASSIGN_OR_RETURN(sections.emplace_back(),
                              MeasureSection(name, result, context));
  }
  return sections;
}

}  // namespace boxcover::api
