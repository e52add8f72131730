#include "report/tables.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "io/table.h"
#include "report/html.h"

namespace boxcover::report {
namespace {

TableCell CountCell(const CurvePoint& point) {
  if (point.lower_bound && *point.lower_bound < point.boxes) {
    return TextCell(
        absl::StrFormat("%d–%.0f", *point.lower_bound, point.boxes));
  }
  return FixedCell(point.boxes, point.runs > 1 ? 1 : 0);
}

}  // namespace

TableCell FixedCell(double value, int decimals) {
  if (!std::isfinite(value)) return {};
  // A zero has no sign.
  const double shown =
      std::round(value * std::pow(10, decimals)) == 0 ? 0 : value;
  return {TableCell::kReal, absl::StrFormat("%.*f", decimals, shown)};
}

std::string CurveTableHtml(const MethodCurve& measured,
                           const DimensionFit& fit) {
  const CurvePoint& first = measured.curve.front();
  std::vector<std::string> columns = {"ℓ", "N_{B}"};
  if (first.runs > 1) columns.emplace_back("s.d.");
  if (first.corrected_size) columns.emplace_back("ℓ*");
  Table table(columns);
  std::vector<bool> fitted;
  for (const CurvePoint& point : measured.curve) {
    std::vector cells = {SizeCell(point.box_size), CountCell(point)};
    if (first.runs > 1) cells.push_back(FixedCell(point.sd, 1));
    if (point.corrected_size)
      cells.push_back(
          FixedCell(*point.corrected_size,
                    2 + std::max(0, WholeSize(-std::log10(point.Step())))));
    table.AddRow(cells);
    fitted.push_back(fit.range && fit.range->Contains(point.box_size));
  }
  const std::string caption = absl::StrCat(
      "Boxes by ", MethodName(measured.method), ": ",
      first.runs > 1 ? absl::StrCat("the mean of ", first.runs, " runs")
                     : "one run",
      " at each size.", fit.range ? " The fitted range is in bold." : "");
  return TableHtml(table, caption, fitted);
}

std::string MethodsTableHtml(absl::Span<const MethodCurve> methods) {
  std::vector<std::string> columns = {"ℓ"};
  std::map<double, std::vector<TableCell>> rows;
  bool has_bounds = false;
  for (const auto& [method, curve] : methods) {
    has_bounds |= TraitsOf(method).gives_bound;
    for (const CurvePoint& point : curve) {
      std::vector<TableCell>& cells = rows[point.box_size];
      cells.resize(methods.size() + 1);
      cells[0] = SizeCell(point.box_size);
      cells[columns.size()] = CountCell(point);
    }
    columns.emplace_back(MethodName(method));
  }
  Table table(columns);
  for (const auto& [size, cells] : rows) table.AddRow(cells);
  std::string caption = "N<sub>B</sub> by each method.";
  if (has_bounds) {
    caption +=
        " The optimum is proven where it is one number; otherwise it lies "
        "between the bounds shown.";
  }
  return TableHtml(table, caption);
}

std::string LargestBoxesHtml(const NodeNames& names,
                             absl::Span<const BoxSummary> boxes) {
  constexpr size_t kMostRows = 10;
  std::vector<BoxId> order(boxes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](BoxId a, BoxId b) {
    return boxes[a].mass > boxes[b].mass;
  });
  order.resize(std::min(order.size(), kMostRows));

  Table table({"box", "nodes", "hub"});
  for (const BoxId box : order) {
    table.AddRow({IntegerCell(box), IntegerCell(boxes[box].mass),
                  TextCell(names[boxes[box].hub])});
  }
  return TableHtml(
      table,
      "The largest boxes. A box’s hub is its node of the highest degree.");
}

}  // namespace boxcover::report
