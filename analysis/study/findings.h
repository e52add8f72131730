// What a study found: its networks at each threshold, and how its groups
// differ.

#ifndef BOXCOVER_ANALYSIS_STUDY_FINDINGS_H_
#define BOXCOVER_ANALYSIS_STUDY_FINDINGS_H_

#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "analysis/curve.h"
#include "analysis/dimension.h"
#include "analysis/study/common_slope.h"
#include "analysis/study/permutations.h"

namespace boxcover {

struct StudyNetwork {
  std::string name;
  // Its place among the groups, if it is in one.
  std::optional<size_t> group = {};
  // If it is empty, the network is a subject of its own.
  std::string subject = {};
};

// One component of one network at one threshold.
struct StudyRow {
  size_t network = 0;
  size_t threshold = 0;
  // The largest is 1. It is 0 if none was measured.
  int component = 0;
  // There are none if the network could not be read.
  double nodes = 0;
  double edges = 0;
  double share = 0;
  std::optional<Method> method = {};
  Verdict verdict = Verdict::kUndecided;
  std::optional<Estimate> dimension = {};
  std::optional<double> slope = {};
  std::optional<double> common_slope = {};
  bool has_fault = false;
};

// One side of a comparison. A subject's networks count as one, by their mean.
struct ComparedGroup {
  size_t group = 0;
  size_t subjects = 0;
  // Those that have no common slope, or do not fit the design.
  size_t left_out = 0;
  // The means of the components that were measured.
  double slope = 0;
  double nodes = 0;
  double degree = 0;
};

struct GroupComparison {
  size_t threshold = 0;
  std::array<ComparedGroup, 2> sides = {};
  bool is_paired = false;
  // There is none if a side has no subject.
  std::optional<PermutationTest> test = {};
  std::optional<double> p_adjusted = {};
  // What else differs: any of "size", "density" and "method".
  std::vector<std::string> confounds = {};
};

struct StudyFindings {
  bool IsSweep() const { return thresholds.size() > 1; }

  std::vector<StudyNetwork> networks;
  // They are in alphabetical order.
  std::vector<std::string> groups;
  // They ascend. A study without any has one, which is NaN.
  std::vector<double> thresholds;
  // They are ordered by network, threshold and component.
  std::vector<StudyRow> rows = {};
  // One for each threshold.
  std::vector<CommonRange> common_ranges = {};
  // Whether the slopes are against corrected sizes.
  bool corrected = false;
  std::vector<GroupComparison> comparisons = {};
  // The curves are too many to hold, so each is loaded when it is wanted.
  std::function<Curve(const StudyRow&)> curve_of = {};
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_STUDY_FINDINGS_H_
