#include "api/dimension_tables.h"

#include <string>
#include <utility>
#include <vector>

namespace boxcover::api {

Table DimensionTable(const Findings& findings,
                     const std::optional<Findings>& control,
                     const std::optional<NullSlopes>& null) {
  std::vector<std::string> columns;
  std::vector<TableCell> row;
  const auto add = [&](const char* column, const TableCell& cell) {
    columns.emplace_back(column);
    row.push_back(cell);
  };
  const auto number = [](std::optional<double> value) {
    return NumberCell(value, 4);
  };
  const TableCell none;
  const std::optional<Estimate>& estimate = findings.estimate();
  const std::optional<SizeRange> range = findings.range();
  const std::optional<Crossover>& bend = findings.crossover;
  const std::optional<Slope>& slope = findings.slope;
  const Estimate* const interval =
      slope && slope->interval ? &*slope->interval : nullptr;
  add("method", TextCell(MethodName(findings.method)));
  add("verdict", TextCell(VerdictName(findings.verdict())));
  add("dimension", estimate ? number(estimate->dimension) : none);
  add("low", estimate ? number(estimate->low) : none);
  add("high", estimate ? number(estimate->high) : none);
  const auto size = [&](double value) {
    return findings.model() ? MeanSizeCell(value, findings.step(), 4)
                            : SizeCell(value);
  };
  add("fit_from", range ? size(range->from) : none);
  add("fit_to", range ? size(range->to) : none);
  add("sizes", estimate ? TextCell(findings.model() ? "corrected"
                                                    : findings.slope_sizes())
                        : none);
  add("estimator", TextCell(findings.estimator()));
  add("slope", slope ? number(slope->value) : none);
  add("crossover", bend ? MeanSizeCell(bend->size, findings.step(), 4) : none);
  add("slope_below", bend ? number(bend->slope_below) : none);
  add("slope_above", bend ? number(bend->slope_above) : none);
  if (control) {
    add("control_nodes", IntegerCell(control->nodes));
    add("control_verdict", TextCell(VerdictName(control->verdict())));
    add("control_slope", control->slope ? number(control->slope->value) : none);
  }
  add("slope_sizes", TextCell(findings.slope_sizes()));
  add("reason", TextCell(GroundName(findings.ground())));
  add("slope_low", interval ? number(interval->low) : none);
  add("slope_high", interval ? number(interval->high) : none);
  add("slope_from", slope ? SizeCell(slope->range.from) : none);
  add("slope_to", slope ? SizeCell(slope->range.to) : none);
  add("fit_ratio", slope ? number(slope->fit_ratio) : none);
  add("nodes", IntegerCell(findings.nodes));
  add("share", NumberCell(findings.share()));
  if (null) {
    const bool has = null->copies > 0;
    add("null_slope", has ? number(null->slope.dimension) : none);
    add("null_low", has ? number(null->slope.low) : none);
    add("null_high", has ? number(null->slope.high) : none);
    add("null_p", has ? NumberCell(null->p) : none);
  }
  Table table(std::move(columns));
  table.AddRow(row);
  return table;
}

Table BallsTable(const Findings& findings) {
  Table table({"box_size", "balls", "model", "weight", "radius", "crossings"});
  if (!findings.finite_size) return table;
  const std::optional<FiniteSizeFit>& fit = findings.finite_size->fit;
  const TableCell none;
  for (size_t i = findings.balls.points.size(); i-- > 0;) {
    const BallPoint& point = findings.balls.points[i];
    table.AddRow(
        {fit ? MeanSizeCell(fit->points[i].size, findings.step()) : none,
         NumberCell(point.all.count),
         findings.model() ? NumberCell(fit->CountAt(fit->points[i].size))
                          : none,
         fit ? NumberCell(fit->points[i].weight) : none,
         MeanSizeCell(point.all.radius, findings.step()),
         NumberCell(point.crossings)});
  }
  return table;
}

Table CurveTable(const Findings& findings) {
  Table table(
      {"box_size", "runs", "mean", "sd", "corrected_size", "lower_bound"});
  for (const CurvePoint& point : findings.boxes.curve) {
    table.AddRow({SizeCell(point.box_size), IntegerCell(point.runs),
                  NumberCell(point.boxes),
                  point.runs > 1 ? NumberCell(point.sd) : TableCell(),
                  MeanSizeCell(point.corrected_size, point.Step()),
                  IntegerCell(point.lower_bound)});
  }
  return table;
}

}  // namespace boxcover::api
