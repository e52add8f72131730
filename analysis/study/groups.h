// Compares the common slopes of a study's groups, by their largest components.

#ifndef BOXCOVER_ANALYSIS_STUDY_GROUPS_H_
#define BOXCOVER_ANALYSIS_STUDY_GROUPS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/study/findings.h"

namespace boxcover {

// More would have too many pairs for any test to survive the adjustment.
inline constexpr size_t kMostGroupsCompared = 50;

// For each threshold and pair of groups.
//
// Where the two groups share subjects, those that are in both are compared
// with themselves, unless more networks belong to subjects that are in only
// one. The others are left out, since one test cannot take both kinds.
std::vector<GroupComparison> CompareGroups(const StudyFindings& study,
                                           uint64_t seed);

// Of each subject in the group, the mean of a quantity of its largest
// component. They are listed for each threshold, and there for each group.
using GroupValues = std::vector<std::vector<std::vector<double>>>;
GroupValues ValuesByGroup(const StudyFindings& study,
                          std::optional<double> (*quantity)(const StudyRow&));

// The thresholds between which the largest component, in the mean of a group,
// passes half of the nodes. The first is the one that keeps it whole.
std::optional<std::array<double, 2>> Breakup(const StudyFindings& study,
                                             const GroupValues& shares,
                                             size_t group);

// The quantities. A row lacks them if it was not read, or not measured.
inline std::optional<double> ShareOf(const StudyRow& row) {
  return row.nodes > 0 ? std::optional(row.share) : std::nullopt;
}
inline std::optional<double> OwnSlopeOf(const StudyRow& row) {
  return row.slope;
}
inline std::optional<double> CommonSlopeOf(const StudyRow& row) {
  return row.common_slope;
}

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_STUDY_GROUPS_H_
