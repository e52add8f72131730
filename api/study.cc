#include "api/study.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <memory>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "api/covering.h"
#include "api/dimension.h"
#include "api/dimension_tables.h"
#include "api/errors.h"
#include "api/network.h"
#include "api/number_list.h"
#include "api/options.h"
#include "base/option_text.h"
#include "base/printable.h"
#include "base/status_macros.h"
#include "graph/components.h"

namespace boxcover::api {
namespace {

// These are fields of both a Study and a Reading.
constexpr const char* kThresholdOptions[] = {"min_weight", "keep_strongest",
                                             "max_weight"};

absl::StatusOr<std::vector<double>> ThresholdsOf(const proto::Study& study,
                                                 const char* option) {
  const std::string text = proto::Study::GetReflection()->GetString(
      study, proto::Study::descriptor()->FindFieldByName(option));
  if (text.empty()) return std::vector<double>();
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<double> values,
                            ParseNumberList(option, text, "0.02:0.2:0.02"));
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

void SetThreshold(const std::string& option, double value,
                  proto::Reading& reading) {
  proto::Reading::GetReflection()->SetDouble(
      &reading, proto::Reading::descriptor()->FindFieldByName(option), value);
}

struct ComponentEdges {
  NodeId nodes = 0;
  std::vector<Edge> edges = {};
  std::vector<double> lengths = {};
};

// The largest comes first, with the ties and the order of nodes that
// LargestComponent has. One pass serves them all.
std::vector<ComponentEdges> SplitComponents(const Graph& graph) {
  const Components components = FindComponents(graph);
  std::vector<ComponentEdges> parts(components.sizes.size());
  std::vector<NodeId> number(graph.num_nodes());
  for (NodeId node = 0; node < number.size(); ++node)
    number[node] = parts[components.component_of[node]].nodes++;
  const std::vector<double> lengths =
      graph.has_lengths() ? graph.Lengths() : std::vector<double>();
  auto length = lengths.begin();
  for (const auto [from, to] : graph.Edges()) {
    ComponentEdges& part = parts[components.component_of[from]];
    part.edges.push_back({number[from], number[to]});
    if (graph.has_lengths()) part.lengths.push_back(*length++);
  }
  std::ranges::stable_sort(parts, std::greater(),
                           [](const ComponentEdges& part) {
                             return std::pair(part.nodes, part.edges.size());
                           });
  return parts;
}

using CellsByColumn = std::map<std::string, TableCell>;

StudyUnit EmptyUnit(const proto::Study& study) {
  std::optional<Findings> control;
  std::optional<NullSlopes> null;
  if (study.dimension().control()) control.emplace();
  if (study.dimension().has_null()) null.emplace();
  std::vector<std::string> rows = DimensionTable({}, control, null).columns();
  rows.insert(rows.begin(), {"component", "edges", "diameter"});
  rows.insert(rows.end(), {"fault", "typical_step", "warning"});
  std::vector<std::string> curves = CurveTable({}).columns();
  curves.insert(curves.begin(), "component");
  return {Table(std::move(rows)), Table(std::move(curves))};
}

void AddUnitRow(CellsByColumn cells, StudyUnit& unit) {
  std::vector<TableCell> row;
  row.reserve(unit.rows.columns().size());
  for (const std::string& column : unit.rows.columns())
    row.push_back(cells[column]);
  unit.rows.AddRow(row);
}

void AddDimension(const DimensionResult& result, CellsByColumn cells,
                  StudyUnit& unit) {
  const Findings& findings = result.findings;
  const Table printed = DimensionTable(findings, result.control, result.null);
  const std::vector<TableCell> own = printed.Row(0);
  for (size_t i = 0; i < own.size(); ++i) cells[printed.columns()[i]] = own[i];
  cells["diameter"] = SizeCell(findings.boxes.extent.diameter);
  if (findings.has_lengths()) cells["typical_step"] = SizeCell(findings.step());
  const Table curve = CurveTable(findings);
  for (size_t i = 0; i < curve.num_rows(); ++i) {
    std::vector<TableCell> row = curve.Row(i);
    row.insert(row.begin(), cells["component"]);
    unit.curves.AddRow(row);
  }
  AddUnitRow(std::move(cells), unit);
}

}  // namespace

absl::Status CheckStudy(const proto::Study& study, Metric metric) {
  BOXCOVER_RETURN_IF_ERROR(CheckOptions(study));
  BOXCOVER_RETURN_IF_ERROR(CoveringOf(study.dimension().covering()).status());
  BOXCOVER_RETURN_IF_ERROR(CheckDimension(study.dimension(), metric));
  if (study.has_common_range()) {
    BOXCOVER_RETURN_IF_ERROR(
        CheckSizeRange("common_range", study.common_range(), metric));
  }
  std::vector<std::string> swept;
  for (const char* option : kThresholdOptions) {
    BOXCOVER_ASSIGN_OR_RETURN(const std::vector<double> values,
                              ThresholdsOf(study, option));
    if (values.size() > 1) swept.push_back(OptionText(option));
  }
  if (swept.size() > 1) {
    return UsageError(absl::StrCat("a study sweeps one threshold, but ",
                                   absl::StrJoin(swept, " and "),
                                   " are lists"));
  }
  const Sweep sweep(study);
  for (size_t i = 0; i < sweep.thresholds().size(); ++i)
    BOXCOVER_RETURN_IF_ERROR(CheckReading(sweep.At(i, study.reading())));
  return absl::OkStatus();
}

Sweep::Sweep(const proto::Study& study) : thresholds_{std::nan("")} {
  for (const char* option : kThresholdOptions) {
    const std::vector<double> values = *ThresholdsOf(study, option);
    if (values.empty()) continue;
    SetThreshold(option, values.front(), fixed_);
    if (!option_.empty() && values.size() == 1) continue;
    option_ = option;
    thresholds_ = values;
  }
}

proto::Reading Sweep::At(size_t threshold, proto::Reading reading) const {
  reading.MergeFrom(fixed_);
  if (!option_.empty()) SetThreshold(option_, thresholds_[threshold], reading);
  return reading;
}

bool StudyUnit::HasFault() const {
  return rows.kind(0, rows.ColumnNamed("fault")) != TableCell::kEmpty;
}

absl::StatusOr<StudyUnit> MeasureUnit(const proto::Study& study,
                                      const Graph& graph,
                                      const std::vector<std::string>& warnings,
                                      const Context& context) {
  const bool takes_each = study.component() == "each";
  const uint64_t least_nodes =
      study.has_min_nodes() ? study.min_nodes() : 1 + takes_each;
  std::vector<ComponentEdges> parts = SplitComponents(graph);
  if (!takes_each) parts.resize(1);
  StudyUnit unit = EmptyUnit(study);
  for (size_t i = 0; i < parts.size(); ++i) {
    const NodeId nodes = parts[i].nodes;
    CellsByColumn cells = {
        {"edges", IntegerCell(parts[i].edges.size())},
        {"nodes", IntegerCell(nodes)},
        {"share", NumberCell(1.0 * nodes / graph.num_nodes())}};
    if (i == 0)
      cells["warning"] =
          OptionalTextCell(Printable(absl::StrJoin(warnings, "; ")));
    if (nodes < least_nodes) {
      // A sweep still needs the share of the largest.
      if (i == 0) AddUnitRow(cells, unit);
      break;
    }
    cells["component"] = IntegerCell(i + 1);
    const Input input = {
        .network = std::make_shared<Network>(Network{
            graph.has_lengths()
                ? Graph::FromLengths(nodes, parts[i].edges, parts[i].lengths)
                : Graph::FromEdges(nodes, parts[i].edges),
            {}}),
        .name = {},
        .note = {},
        .nodes_left_out = graph.num_nodes() - nodes};
    parts[i] = {};
    BOXCOVER_ASSIGN_OR_RETURN(const DimensionResult result,
                              Measure(study.dimension(), input, context));
    AddDimension(result, std::move(cells), unit);
  }
  return unit;
}

StudyUnit FaultyUnit(const proto::Study& study, absl::string_view fault) {
  StudyUnit unit = EmptyUnit(study);
  // A refusal has several lines, and a row of a table should have one.
  const std::vector<absl::string_view> lines =
      absl::StrSplit(fault, '\n', absl::SkipWhitespace());
  const std::string line =
      absl::StrJoin(lines, "; ", [](std::string* text, absl::string_view each) {
        *text += Printable(absl::StripAsciiWhitespace(each));
      });
  AddUnitRow({{"fault", TextCell(line)}}, unit);
  return unit;
}

}  // namespace boxcover::api
