#include "report/study_sentences.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "analysis/study/groups.h"
#include "base/option_text.h"
#include "base/version.h"
#include "io/formats/network_builder.h"

namespace boxcover::report {
namespace {

using formats::Counted;

// The tables have the rest.
constexpr size_t kMostTold = 6;

std::string ExtentSentences(const StudyFindings& study) {
  std::set<size_t> faulty;
  std::map<Verdict, size_t> verdicts;
  size_t measured = 0;
  for (const StudyRow& row : study.rows) {
    if (row.has_fault) faulty.insert(row.network);
    measured += row.component > 0;
    verdicts[row.verdict] += row.component > 0;
  }
  return absl::StrCat(
      Counted(study.networks.size(), "network"), " in ",
      Counted(study.groups.size(), "group"),
      study.IsSweep() ? ", at " + Counted(study.thresholds.size(), "threshold")
                      : "",
      faulty.empty()
          ? ""
          : absl::StrCat("; ", faulty.size(), " could not be read or measured"),
      ". Of ", Counted(measured, "component"),
      " measured: ", verdicts[Verdict::kFractal], " fractal, ",
      verdicts[Verdict::kNotFractal], " not fractal, ",
      verdicts[Verdict::kUndecided], " undecided.");
}

std::string BreakupSentence(const StudyFindings& study,
                            const std::string& threshold_name) {
  const GroupValues shares = ValuesByGroup(study, ShareOf);
  std::vector<std::string> places;
  for (size_t group = 0;
       group < study.groups.size() && places.size() < kMostTold; ++group) {
    if (const auto ends = Breakup(study, shares, group)) {
      places.push_back(absl::StrCat(
          "from ", (*ends)[0], " to ", (*ends)[1],
          study.groups.size() > 1 ? " in " + study.groups[group] : ""));
    }
  }
  if (places.empty())
    return "The largest component does not pass half of the nodes within these "
           "thresholds.";
  return absl::StrCat(
      "The largest component falls below half of the nodes as the ",
      threshold_name, " goes ", absl::StrJoin(places, ", and "), ".");
}

std::string RangeSentences(const StudyFindings& study) {
  const auto lacking =
      std::ranges::count_if(study.rows, [](const StudyRow& row) {
        return row.component == 1 && !row.common_slope;
      });
  const std::string without =
      lacking == 0
          ? ""
          : absl::StrCat(
                " Largest components that do not span it, and have none: ",
                lacking, ".");
  if (study.IsSweep())
    return "At each threshold the common slope has one range of box sizes, "
           "from common_from to common_to." +
           without;
  const auto& [sizes, ended_by] = study.common_ranges.front();
  if (sizes.empty())
    return "The networks have no two box sizes in common, so there is no "
           "common slope.";
  return absl::StrCat(
      "The common slope is fitted over box sizes ",
      SizeRange{sizes.front(), sizes.back()}.Text(), ".",
      ended_by ? absl::StrCat(" The boxes of ", study.networks[*ended_by].name,
                              " run out first; ", OptionText("common_range"),
                              " sets another range.")
               : "",
      without);
}

std::string ComparisonSentences(const StudyFindings& study,
                                const GroupComparison& compared,
                                const std::string& threshold_name) {
  const auto& [a, b] = compared.sides;
  const PermutationTest test = compared.test.value_or(PermutationTest());
  std::string text = absl::StrFormat(
      "%s against %s%s: common slope %.3f against %.3f, a difference of %.3f "
      "(95%% interval %.3f to %.3f), %s; p = %.2g, adjusted %.2g.",
      study.groups[a.group], study.groups[b.group],
      study.IsSweep() ? absl::StrCat(", where p is least, at ", threshold_name,
                                     " ", study.thresholds[compared.threshold])
                      : "",
      a.slope, b.slope, test.difference.value, test.difference.low.value_or(0),
      test.difference.high.value_or(0),
      compared.is_paired ? "in " + Counted(a.subjects, "pair")
                         : absl::StrCat("between ", a.subjects, " and ",
                                        b.subjects, " subjects"),
      test.p.value_or(1), compared.p_adjusted.value_or(1));
  if (test.least_p > 0.05)
    absl::StrAppendFormat(&text, " With so few, p cannot be below %.2g.",
                          test.least_p);
  if (a.left_out + b.left_out > 0) {
    absl::StrAppend(
        &text,
        " Left out, for lack of a slope or because only some are paired: ",
        a.left_out, " and ", b.left_out, ".");
  }
  if (compared.confounds.empty()) return text;
  return absl::StrFormat(
      "%s They also differ in %s (%.0f against %.0f nodes, mean degree %.2f "
      "against %.2f), which alone can move a slope.",
      text, absl::StrJoin(compared.confounds, " and "), a.nodes, b.nodes,
      a.degree, b.degree);
}

void AddComparisons(const StudyFindings& study,
                    const std::string& threshold_name,
                    std::vector<std::string>& paragraphs) {
  if (study.groups.size() > kMostGroupsCompared) {
    paragraphs.push_back(absl::StrCat(
        "More than ", kMostGroupsCompared,
        " groups are not compared; make fewer with ", OptionText("group_depth"),
        " or ", OptionText("groups"), "."));
  }
  std::vector<const GroupComparison*> tested;
  for (const GroupComparison& each : study.comparisons) {
    if (each.p_adjusted) tested.push_back(&each);
  }
  const auto confounded = std::ranges::count_if(
      tested, [](const auto* each) { return !each->confounds.empty(); });
  if (tested.size() != 1 && !study.comparisons.empty()) {
    paragraphs.push_back(absl::StrCat(
        "Of ", Counted(tested.size(), "test"), " between groups, ",
        std::ranges::count_if(
            tested, [](const auto* each) { return each->p_adjusted < 0.05; }),
        " had an adjusted p below 0.05.",
        confounded > 0
            ? absl::StrCat(
                  " In ", confounded,
                  " the groups also differ in size, density or method.")
            : "",
        tested.size() < study.comparisons.size()
            ? " A test needs two subjects with a common slope in each group."
            : ""));
  }
  std::ranges::stable_sort(tested, {}, [](const GroupComparison* each) {
    return each->test ? each->test->p.value_or(1) : 1;
  });
  std::set<std::pair<size_t, size_t>> told;
  for (const GroupComparison* each : tested) {
    if (told.size() < kMostTold &&
        told.emplace(each->sides[0].group, each->sides[1].group).second)
      paragraphs.push_back(ComparisonSentences(study, *each, threshold_name));
  }
}

}  // namespace

std::vector<std::string> StudySummary(const StudyFindings& study,
                                      const std::string& threshold_name) {
  std::vector<std::string> paragraphs = {ExtentSentences(study)};
  if (study.IsSweep())
    paragraphs.push_back(BreakupSentence(study, threshold_name));
  if (study.networks.size() > 1) paragraphs.push_back(RangeSentences(study));
  AddComparisons(study, threshold_name, paragraphs);
  return paragraphs;
}

std::string StudyMethods(const StudyFindings& study,
                         const std::string& threshold_name,
                         const std::string& length_rule, uint64_t seed) {
  std::set<std::string> methods;
  for (const StudyRow& row : study.rows) {
    if (row.method) methods.emplace(MethodName(*row.method));
  }
  std::string text = "The networks were taken as undirected. ";
  if (const std::vector<double>& all = study.thresholds; !std::isnan(all[0])) {
    absl::StrAppend(
        &text, "They were thresholded by the ", threshold_name, ", at ",
        study.IsSweep()
            ? absl::StrCat(all.size(), " values from ", all[0], " to ")
            : "",
        all.back(), ". ");
  }
  absl::StrAppendFormat(
      &text,
      "Distances were counted in %s. Connected components were covered with "
      "boxes, as defined by Song, Gallos, Havlin and Makse (J. Stat. Mech. "
      "2007, P03006), by the method %s of boxcover %s with seed %d. The common "
      "slope is minus the least-squares slope of the logarithm of the number "
      "of boxes against that of the %s box size, at the same box sizes for all "
      "networks%s.",
      length_rule.empty()
          ? "hops"
          : "lengths, made from the weights by the rule " + length_rule,
      absl::StrJoin(methods, " or "), kVersion, seed,
      study.corrected ? "corrected" : "plain",
      study.IsSweep() ? " at a threshold" : "");
  if (study.comparisons.empty()) return text;
  return text +
         " Groups were compared in the mean common slope of the largest "
         "components, with one value for each subject. The two-sided p comes "
         "from permuting the subjects between the groups, with Welch’s "
         "statistic, or the signs within paired subjects. It was adjusted by "
         "Holm’s method for all thresholds and pairs of groups. Intervals are "
         "from Student’s t, and are not adjusted.";
}

}  // namespace boxcover::report
