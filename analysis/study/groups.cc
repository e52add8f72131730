#include "analysis/study/groups.h"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "base/cancellable_for.h"

namespace boxcover {
namespace {

// A network without a subject is told apart by its number.
using SubjectKey = std::pair<std::string, size_t>;
using Subjects = std::map<SubjectKey, std::vector<const StudyRow*>>;

// Groups whose mean sizes or degrees are further apart are said to differ.
constexpr double kNotableRatio = 1.05;

// For each threshold and group, the rows of each subject's largest components.
std::vector<std::vector<Subjects>> SubjectsOf(const StudyFindings& study) {
  std::vector<std::vector<Subjects>> all(
      study.thresholds.size(), std::vector<Subjects>(study.groups.size()));
  for (const StudyRow& row : study.rows) {
    const auto& [name, group, subject] = study.networks[row.network];
    if (!group || row.component > 1) continue;
    all[row.threshold][*group][{subject, subject.empty() ? row.network : 0}]
        .push_back(&row);
  }
  return all;
}

template <typename Quantity>
std::optional<double> MeanOver(const std::vector<const StudyRow*>& rows,
                               const Quantity& quantity) {
  double sum = 0, count = 0;
  for (const StudyRow* row : rows) {
    const std::optional<double> value = quantity(*row);
    sum += value.value_or(0);
    count += value.has_value();
  }
  return count > 0 ? std::optional(sum / count) : std::nullopt;
}

// Fills in the side, and gives the slope of each subject that is compared.
std::vector<double> TakeSide(const Subjects& own, const Subjects& other,
                             bool is_paired, ComparedGroup& side,
                             std::set<std::optional<Method>>& methods) {
  std::vector<double> slopes;
  for (auto [subject, rows] : own) {
    const auto twin = other.find(subject);
    std::erase_if(rows, [](const StudyRow* row) { return !row->common_slope; });
    if (rows.empty() || (twin != other.end()) != is_paired ||
        (is_paired && !MeanOver(twin->second, CommonSlopeOf)))
      continue;
    slopes.push_back(MeanOver(rows, CommonSlopeOf).value_or(0));
    side.slope += slopes.back();
    for (const StudyRow* row : rows) {
      side.nodes += row->nodes / rows.size();
      side.degree += 2 * row->edges / row->nodes / rows.size();
      methods.insert(row->method);
    }
  }
  side.subjects = slopes.size();
  side.left_out = own.size() - slopes.size();
  for (double* sum : {&side.slope, &side.nodes, &side.degree})
    *sum /= std::max<size_t>(side.subjects, 1);
  return slopes;
}

void Compare(const Subjects& a, const Subjects& b, const Draws& draws,
             GroupComparison& comparison) {
  const size_t shared = std::ranges::count_if(
      a, [&](const auto& subject) { return b.contains(subject.first); });
  comparison.is_paired = shared > 0 && 4 * shared >= a.size() + b.size();
  auto& [first, second] = comparison.sides;
  std::set<std::optional<Method>> methods;
  std::vector<double> of_a =
      TakeSide(a, b, comparison.is_paired, first, methods);
  const std::vector<double> of_b =
      TakeSide(b, a, comparison.is_paired, second, methods);
  if (of_a.empty() || of_b.empty()) return;
  if (comparison.is_paired) {
    for (size_t i = 0; i < of_a.size(); ++i) of_a[i] -= of_b[i];
    comparison.test = PermuteSigns(of_a, draws);
  } else {
    comparison.test = PermuteLabels(of_a, of_b, draws);
  }
  const auto differ = [](double x, double y) {
    return std::max(x, y) > kNotableRatio * std::min(x, y);
  };
  if (differ(first.nodes, second.nodes))
    comparison.confounds.emplace_back("size");
  if (differ(first.degree, second.degree))
    comparison.confounds.emplace_back("density");
  if (methods.size() > 1) comparison.confounds.emplace_back("method");
}

}  // namespace

std::vector<GroupComparison> CompareGroups(const StudyFindings& study,
                                           uint64_t seed) {
  std::vector<GroupComparison> comparisons;
  const size_t groups = study.groups.size();
  if (groups > kMostGroupsCompared) return comparisons;
  for (size_t threshold = 0; threshold < study.thresholds.size(); ++threshold) {
    for (size_t a = 0; a < groups; ++a) {
      for (size_t b = a + 1; b < groups; ++b)
        comparisons.push_back({threshold, {{{a}, {b}}}});
    }
  }
  const auto subjects = SubjectsOf(study);
  // So many draws let an adjusted p fall to 0.005.
  const Draws draws = {seed, 200 * comparisons.size()};
  base::CancellableFor(comparisons.size(), [&](size_t i) {
    base::StopIfCancelled();
    GroupComparison& each = comparisons[i];
    Compare(subjects[each.threshold][each.sides[0].group],
            subjects[each.threshold][each.sides[1].group], draws, each);
  });
  std::vector<GroupComparison*> tested;
  std::vector<double> p;
  for (GroupComparison& each : comparisons) {
    if (!each.test || !each.test->p) continue;
    tested.push_back(&each);
    p.push_back(*each.test->p);
  }
  p = AdjustedByHolm(p);
  for (size_t i = 0; i < p.size(); ++i) tested[i]->p_adjusted = p[i];
  return comparisons;
}

GroupValues ValuesByGroup(const StudyFindings& study,
                          std::optional<double> (*quantity)(const StudyRow&)) {
  GroupValues values;
  for (const std::vector<Subjects>& groups : SubjectsOf(study)) {
    values.emplace_back();
    for (const Subjects& subjects : groups) {
      std::vector<double>& own = values.back().emplace_back();
      for (const auto& [subject, rows] : subjects) {
        if (const std::optional<double> mean = MeanOver(rows, quantity))
          own.push_back(*mean);
      }
    }
  }
  return values;
}

std::optional<std::array<double, 2>> Breakup(const StudyFindings& study,
                                             const GroupValues& shares,
                                             size_t group) {
  for (size_t i = 0; i + 1 < study.thresholds.size(); ++i) {
    const std::vector<double>&here = shares[i][group],
          &next = shares[i + 1][group];
    if (here.empty() || next.empty()) continue;
    const bool is_whole = MeanOf(here).value >= 0.5;
    if (is_whole != (MeanOf(next).value >= 0.5))
      return std::array{study.thresholds[i + !is_whole],
                        study.thresholds[i + is_whole]};
  }
  return std::nullopt;
}

}  // namespace boxcover
