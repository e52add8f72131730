#include "api/study_tables.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "analysis/size_list.h"
#include "analysis/study/groups.h"
#include "base/cancel.h"
#include "graph/lengths.h"

namespace boxcover::api {
namespace {

constexpr int kSlopeDecimals = 4;

// All is read from the printed cells, so that a user can check it by the
// tables.
StudyRow RowAt(const Table& rows, size_t i, size_t network, size_t threshold) {
  const auto number = [&](const char* column) {
    return rows.number(i, rows.ColumnNamed(column));
  };
  const auto text = [&](const char* column) {
    return rows.text(i, rows.ColumnNamed(column));
  };
  StudyRow row = {network,
                  threshold,
                  static_cast<int>(number("component").value_or(0)),
                  number("nodes").value_or(0),
                  number("edges").value_or(0),
                  number("share").value_or(0),
                  MethodNamed(text("method"))};
  for (const Verdict verdict : {Verdict::kFractal, Verdict::kNotFractal}) {
    if (text("verdict") == VerdictName(verdict)) row.verdict = verdict;
  }
  if (const std::optional<double> dimension = number("dimension"))
    row.dimension = {*dimension, number("low").value_or(0),
                     number("high").value_or(0)};
  row.slope = number("slope");
  row.has_fault = !text("fault").empty();
  return row;
}

// One for each row of the unit.
std::vector<Curve> CurvesIn(const StudyUnit& unit) {
  std::vector<Curve> curves(unit.rows.num_rows());
  for (size_t i = 0; i < unit.curves.num_rows(); ++i) {
    const auto number = [&](const char* column) {
      return unit.curves.number(i, unit.curves.ColumnNamed(column));
    };
    const auto row = static_cast<size_t>(number("component").value_or(1)) - 1;
    curves.at(row).push_back({.box_size = number("box_size").value_or(0),
                              .boxes = number("mean").value_or(0),
                              .corrected_size = number("corrected_size"),
                              .typical_step = unit.rows.number(
                                  row, unit.rows.ColumnNamed("typical_step"))});
  }
  return curves;
}

TableCell ThresholdCell(const StudyFindings& findings, size_t threshold) {
  const double value = findings.thresholds[threshold];
  return std::isnan(value) ? TableCell()
                           : TableCell{TableCell::kReal, ExactText(value)};
}

// Puts the network, its group and the threshold before a row or a header.
std::vector<TableCell> WithKeys(const StudyFindings& findings, size_t network,
                                size_t threshold, std::vector<TableCell> row) {
  const auto& [name, group, subject] = findings.networks[network];
  row.insert(
      row.begin(),
      {TextCell(name), group ? TextCell(findings.groups[*group]) : TableCell(),
       ThresholdCell(findings, threshold)});
  return row;
}

std::vector<std::string> WithKeys(std::vector<std::string> columns) {
  columns.insert(columns.begin(), {"network", "group", "threshold"});
  return columns;
}

StudyFindings NoFindingsYet(const proto::Study& study,
                            const std::vector<NamedNetwork>& networks) {
  std::set<std::string> groups;
  for (const NamedNetwork& network : networks) groups.insert(network.group);
  groups.erase("");
  StudyFindings findings = {
      {}, {groups.begin(), groups.end()}, Sweep(study).thresholds()};
  for (const auto& [name, group, subject] : networks) {
    findings.networks.push_back({name, {}, subject});
    if (group.empty()) continue;
    findings.networks.back().group =
        std::ranges::lower_bound(findings.groups, group) -
        findings.groups.begin();
  }
  return findings;
}

// Only the largest components are compared, so only they decide.
CommonRange FindCommonRange(const proto::Study& study,
                            const StudyFindings& findings, size_t threshold,
                            const UnitLoader& load) {
  CommonRangeFinder finder;
  for (size_t network = 0; network < findings.networks.size(); ++network) {
    base::StopIfCancelled();
    if (findings.networks[network].group || findings.groups.empty())
      finder.Add(CurvesIn(load(network, threshold)).front(), network);
  }
  return finder.Find(ParseSizeRange(study.has_common_range()
                                        ? study.common_range()
                                        : study.dimension().fit_range()));
}

void AddUnit(const StudyUnit& unit, size_t network, size_t threshold,
             StudyResult& result) {
  StudyFindings& findings = result.findings;
  const auto fault = static_cast<ptrdiff_t>(unit.rows.ColumnNamed("fault"));
  if (result.networks.columns().empty()) {
    std::vector<std::string> columns = unit.rows.columns();
    columns.insert(columns.begin() + fault, "common_slope");
    columns.insert(columns.end(), {"subject", "common_from", "common_to"});
    result.networks = Table(WithKeys(std::move(columns)));
  }
  const std::vector<double>& sizes = findings.common_ranges[threshold].sizes;
  const std::vector<Curve> curves = CurvesIn(unit);
  for (size_t i = 0; i < curves.size(); ++i) {
    StudyRow row = RowAt(unit.rows, i, network, threshold);
    const bool corrected =
        unit.rows.text(i, unit.rows.ColumnNamed("slope_sizes")) == "corrected";
    findings.corrected |= corrected;
    std::vector<TableCell> cells = unit.rows.Row(i);
    const std::optional<double> slope = SlopeAt(curves[i], sizes, corrected);
    cells.insert(cells.begin() + fault, NumberCell(slope, kSlopeDecimals));
    cells.insert(cells.end(),
                 {OptionalTextCell(findings.networks[network].subject),
                  slope ? SizeCell(sizes.front()) : TableCell(),
                  slope ? SizeCell(sizes.back()) : TableCell()});
    result.networks.AddRow(WithKeys(findings, network, threshold, cells));
    row.common_slope = result.networks.number(
        findings.rows.size(), result.networks.ColumnNamed("common_slope"));
    findings.rows.push_back(row);
  }
}

// A small p keeps its digits.
TableCell ProbabilityCell(std::optional<double> p) {
  if (!p) return {};
  return {TableCell::kReal, absl::StrFormat("%.6g", *p)};
}

}  // namespace

StudyResult PoolStudy(const proto::Study& study,
                      const std::vector<NamedNetwork>& networks,
                      const UnitLoader& load) {
  StudyResult result = {NoFindingsYet(study, networks), {}};
  StudyFindings& findings = result.findings;
  const size_t thresholds = findings.thresholds.size();
  for (size_t threshold = 0; threshold < thresholds; ++threshold)
    findings.common_ranges.push_back(
        FindCommonRange(study, findings, threshold, load));
  for (size_t network = 0; network < networks.size(); ++network) {
    base::StopIfCancelled();
    for (size_t threshold = 0; threshold < thresholds; ++threshold)
      AddUnit(load(network, threshold), network, threshold, result);
  }
  findings.comparisons =
      CompareGroups(findings, study.dimension().covering().seed());
  findings.curve_of = [load](const StudyRow& row) {
    return CurvesIn(load(row.network, row.threshold))
        .at(std::max(row.component, 1) - 1);
  };
  return result;
}

Table CurvesTable(const StudyFindings& findings, size_t network,
                  const UnitLoader& load) {
  Table table;
  for (size_t threshold = 0; threshold < findings.thresholds.size();
       ++threshold) {
    const Table own = load(network, threshold).curves;
    if (threshold == 0) table = Table(WithKeys(own.columns()));
    for (size_t i = 0; i < own.num_rows(); ++i)
      table.AddRow(WithKeys(findings, network, threshold, own.Row(i)));
  }
  return table;
}

Table ComparisonTable(const StudyFindings& findings) {
  Table table({"threshold", "group_a", "group_b", "networks_a", "networks_b",
               "difference", "low", "high", "p", "p_adjusted", "design",
               "mean_a", "mean_b", "nodes_a", "nodes_b", "degree_a", "degree_b",
               "also_differ_in"});
  for (const GroupComparison& each : findings.comparisons) {
    const auto& [a, b] = each.sides;
    const PermutationTest test =
        each.test.value_or(PermutationTest{{std::nan("")}});
    std::vector<TableCell> row = {
        ThresholdCell(findings, each.threshold),
        TextCell(findings.groups[a.group]),
        TextCell(findings.groups[b.group]),
        IntegerCell(a.subjects),
        IntegerCell(b.subjects),
        NumberCell(test.difference.value),
        NumberCell(test.difference.low),
        NumberCell(test.difference.high),
        ProbabilityCell(test.p),
        ProbabilityCell(each.p_adjusted),
        TextCell(each.is_paired ? "paired" : "independent")};
    for (const auto mean : {&ComparedGroup::slope, &ComparedGroup::nodes,
                            &ComparedGroup::degree}) {
      for (const ComparedGroup& side : each.sides)
        row.push_back(side.subjects > 0 ? NumberCell(side.*mean, kSlopeDecimals)
                                        : TableCell());
    }
    row.push_back(OptionalTextCell(absl::StrJoin(each.confounds, " and ")));
    table.AddRow(row);
  }
  return table;
}

}  // namespace boxcover::api
