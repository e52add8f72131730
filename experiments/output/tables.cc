#include "experiments/output/tables.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "api/covering.h"

namespace boxcover::experiments {
namespace {

// A table whose rows begin with a network and a method.
class MethodTable {
 public:
  explicit MethodTable(std::vector<std::string> columns) {
    columns.insert(columns.begin(), {"network", "method"});
    table_ = Table(std::move(columns));
  }

  // Calls `add_rows(network, measured)` for each method on each network.
  template <typename AddRows>
  Table Fill(const Measurements& networks, AddRows add_rows) {
    for (const MeasuredNetwork& network : networks) {
      for (const MeasuredMethod& measured : network.methods) {
        start_ = {TextCell(network.name),
                  TextCell(MethodName(measured.method))};
        add_rows(network, measured);
      }
    }
    return table_;
  }

  void Add(std::vector<TableCell> cells) {
    cells.insert(cells.begin(), start_.begin(), start_.end());
    table_.AddRow(cells);
  }

 private:
  Table table_;
  std::vector<TableCell> start_;
};

}  // namespace

TableCell DecimalCell(std::optional<double> number, int decimals) {
  if (number && !std::isfinite(*number)) return TextCell(absl::StrCat(*number));
  return NumberCell(number, decimals);
}

Table SummaryTable(const Measurements& networks) {
  MethodTable table({"box_size", "runs", "mean", "sd", "min", "max"});
  return table.Fill(networks, [&](auto&, const MeasuredMethod& measured) {
    for (const MeasuredCell& cell : measured.cells) {
      table.Add({SizeCell(cell.box_size), IntegerCell(cell.boxes.runs),
                 DecimalCell(cell.boxes.mean), DecimalCell(cell.boxes.sd),
                 IntegerCell(cell.boxes.min), IntegerCell(cell.boxes.max)});
    }
  });
}

Table HistogramTable(const Measurements& networks) {
  MethodTable table({"box_size", "boxes", "runs"});
  return table.Fill(networks, [&](auto&, const MeasuredMethod& measured) {
    for (const MeasuredCell& cell : measured.cells) {
      for (const auto& [boxes, runs] : cell.histogram) {
        table.Add(
            {SizeCell(cell.box_size), IntegerCell(boxes), IntegerCell(runs)});
      }
    }
  });
}

Table BoundsTable(const Measurements& networks) {
  MethodTable table({"box_size", "lower_bound", "upper_bound", "proof",
                     "proven", "certified_bound"});
  return table.Fill(networks, [&](auto&, const MeasuredMethod& measured) {
    for (const MeasuredCell& cell : measured.cells) {
      if (!cell.lower_bound) continue;
      table.Add({SizeCell(cell.box_size), DecimalCell(cell.lower_bound),
                 DecimalCell(cell.boxes.mean),
                 TextCell(api::ProofName(cell.proof)),
                 IntegerCell(*cell.lower_bound == cell.boxes.mean),
                 DecimalCell(cell.certified_bound)});
    }
  });
}

Table FitsTable(const Measurements& networks, const SizeList& sizes) {
  MethodTable table({"fit_from", "fit_to", "sizes", "slope", "r_squared"});
  return table.Fill(networks, [&](auto&, const MeasuredMethod& measured) {
    if (const std::optional<SizeFit> fit = FitBoxes(measured, sizes)) {
      table.Add({SizeCell(fit->from), SizeCell(fit->to),
                 IntegerCell(fit->sizes), DecimalCell(-fit->line.slope),
                 DecimalCell(fit->line.r_squared)});
    }
  });
}

Table SigmaTable(const Measurements& networks) {
  MethodTable table({"fit_from", "fit_to", "sizes", "delta", "r_squared"});
  return table.Fill(networks, [&](const MeasuredNetwork& network,
                                  const MeasuredMethod& measured) {
    if (const std::optional<SizeFit> fit =
            FitSigma(measured, network.diameter)) {
      table.Add({SizeCell(fit->from), SizeCell(fit->to),
                 IntegerCell(fit->sizes), DecimalCell(fit->line.slope),
                 DecimalCell(fit->line.r_squared)});
    }
  });
}

Table CorrectedTable(const Measurements& networks) {
  MethodTable table(
      {"box_size", "corrected_size", "mean", "plain_slope", "corrected_slope"});
  return table.Fill(networks, [&](auto&, const MeasuredMethod& measured) {
    if (!HasCorrectedSizes(measured)) return;
    const std::vector<RunningSlope> slopes = RunningSlopes(measured);
    for (size_t i = 0; i < slopes.size(); ++i) {
      const MeasuredCell& cell = measured.cells[i];
      table.Add({SizeCell(cell.box_size),
                 MeanSizeCell(cell.corrected_size,
                              measured.typical_step.value_or(1), kDecimals),
                 DecimalCell(cell.boxes.mean), DecimalCell(slopes[i].plain),
                 DecimalCell(slopes[i].corrected)});
    }
  });
}

Table SecondsTable(const Measurements& networks) {
  MethodTable table({"box_size", "nodes", "edges", "runs", "mean", "seconds"});
  return table.Fill(networks, [&](const MeasuredNetwork& network,
                                  const MeasuredMethod& measured) {
    for (const MeasuredCell& cell : measured.cells) {
      table.Add({SizeCell(cell.box_size), DecimalCell(network.nodes),
                 DecimalCell(network.edges), IntegerCell(cell.boxes.runs),
                 DecimalCell(cell.boxes.mean), DecimalCell(cell.seconds, 7)});
    }
  });
}

Table ExponentsTable(const Measurements& networks) {
  Table table({"group", "method", "from_nodes", "to_nodes", "seconds_exponent",
               "r_squared"});
  for (const std::string& group : Groups(networks)) {
    for (const Method method : AllMethods()) {
      const TimeGrowth growth = TimeGrowthOf(networks, group, method);
      if (!growth.law) continue;
      const auto [least, most] =
          std::minmax_element(growth.nodes.begin(), growth.nodes.end());
      table.AddRow({TextCell(group), TextCell(MethodName(method)),
                    DecimalCell(*least), DecimalCell(*most),
                    DecimalCell(growth.law->slope, 2),
                    DecimalCell(growth.law->r_squared)});
    }
  }
  return table;
}

}  // namespace boxcover::experiments
