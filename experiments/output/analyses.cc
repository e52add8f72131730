#include "experiments/output/analyses.h"

#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "experiments/output/tables.h"
#include "report/exponents.h"
#include "report/spectrum.h"

namespace boxcover::experiments {
namespace {

using Tables = std::map<std::string, Table>;

// The network's name, the columns of `own`, and then `more`.
Table OfNetwork(const MeasuredNetwork& network, const Table& own,
                const Table& more = {}) {
  std::vector<std::string> columns = {"network"};
  for (const Table* part : {&own, &more})
    columns.insert(columns.end(), part->columns().begin(),
                   part->columns().end());
  Table table(std::move(columns));
  for (size_t i = 0; i < own.num_rows(); ++i) {
    std::vector row = {TextCell(network.name)};
    for (const Table* part : {&own, &more}) {
      if (part->columns().empty()) continue;
      for (TableCell& cell : part->Row(i)) row.push_back(std::move(cell));
    }
    table.AddRow(row);
  }
  return table;
}

// The exact value, the error relative to it, and whether the interval holds it.
std::vector<TableCell> Compared(const std::optional<Estimate>& estimate,
                                std::optional<double> exact) {
  if (!estimate || !exact) return {DecimalCell(exact), {}, {}};
  return {DecimalCell(exact), DecimalCell(estimate->dimension / *exact - 1),
          IntegerCell(estimate->low <= *exact && *exact <= estimate->high)};
}

// The error of the greatest size for -5 <= q <= 1, that at the corner, and that
// at q = 10.
Table ErrorsOf(const MeasuredNetwork& network, const SpectrumFindings& findings,
               const Branches& exact) {
  std::optional<double> in_bulk, at_corner, at_ten;
  for (const SpectrumPoint& point :
       findings.spectrum.value_or(Spectrum()).points) {
    const double error =
        point.estimate.dimension / exact.DimensionAt(point.q) - 1;
    if (point.q >= -5 && point.q <= 1 &&
        std::abs(error) >= std::abs(in_bulk.value_or(0)))
      in_bulk = error;
    if (std::abs(point.q - exact.Corner()) < 1e-4) at_corner = error;
    if (point.q == 10) at_ten = error;
  }
  const bool has_corner = exact.hubs < exact.bulk;
  Table table({"group", "nodes", "method", "verdict", "true_verdict",
               "error_from_minus_5_to_1", "error_at_corner", "error_at_10"});
  table.AddRow({TextCell(network.group), DecimalCell(network.nodes),
                TextCell(findings.method), TextCell(findings.VerdictName()),
                TextCell(FractalityName(has_corner ? Fractality::kBifractal
                                                   : Fractality::kMonofractal)),
                DecimalCell(in_bulk), DecimalCell(at_corner),
                DecimalCell(at_ten)});
  return table;
}

Panel DrawSpectrum(const MeasuredNetwork& network,
                   const SpectrumFindings& findings, Tables& tables) {
  const std::optional<Branches> exact = network.ExactSpectrum();
  Table more({"exact", "relative_error", "interval_holds_exact"});
  for (size_t i = 0; i < findings.q.size(); ++i) {
    std::optional<Estimate> estimate;
    if (findings.spectrum) estimate = findings.spectrum->points[i].estimate;
    more.AddRow(Compared(
        estimate, exact ? std::optional(exact->DimensionAt(findings.q[i]))
                        : std::nullopt));
  }
  tables["spectrum"].Append(
      OfNetwork(network, report::SpectrumTable(findings), more));

  Series measured =
      report::DimensionSeries(findings.spectrum.value_or(Spectrum()));
  measured.label = findings.method;
  Panel panel = {
      .title = absl::StrCat(network.Title(), ": ", findings.VerdictName()),
      .x = {"q"},
      .y = {.label = "D(q)", .min = 0},
      .series = {measured}};
  if (!exact) return panel;
  tables["spectrum_errors"].Append(
      OfNetwork(network, ErrorsOf(network, findings, *exact)));
  panel.series.push_back(report::BranchSeries(*exact, measured));
  panel.series.back().label = "exact";
  return panel;
}

Panel DrawExponents(const MeasuredNetwork& network, const Exponents& exponents,
                    Tables& tables) {
  Exponents exact;
  if (network.true_dimension) {
    exact = ExactExponents(*network.true_dimension,
                           network.true_degree_exponent.value_or(0));
  }
  const auto value = [](const Exponent& exponent) {
    return exponent.estimate ? std::optional(exponent.estimate->dimension)
                             : std::nullopt;
  };
  Table more({"exact", "relative_error", "interval_holds_exact", "published"});
  for (const auto& [name, symbol, member] : kExponents) {
    std::vector row =
        Compared((exponents.*member).estimate, value(exact.*member));
    row.push_back(DecimalCell(value(network.published_exponents.*member)));
    more.AddRow(row);
  }
  tables["scaling_exponents"].Append(
      OfNetwork(network, report::ExponentTable(exponents), more));
  Panel panel = network.true_dimension
                    ? report::ExponentPanel(exponents, exact, "exact")
                    : report::ExponentPanel(
                          exponents, network.published_exponents, "published");
  panel.title = network.Title();
  return panel;
}

}  // namespace

Plot DrawAnalyses(const std::string& plot, const api::Subcommand& analysis,
                  const Measurements& networks, Tables& tables) {
  Plot drawn;
  for (const MeasuredNetwork& network : networks) {
    const auto found = network.analyses.find(plot);
    if (found == network.analyses.end()) continue;
    const auto& [spectrum, exponents, table] = found->second;
    if (spectrum)
      drawn.panels.push_back(DrawSpectrum(network, *spectrum, tables));
    if (exponents)
      drawn.panels.push_back(DrawExponents(network, *exponents, tables));
    if (!table) continue;
    tables[analysis.traits().name()].Append(OfNetwork(network, *table));
    if (analysis.overview == nullptr) continue;
    drawn.panels.push_back(analysis.overview(*table));
    drawn.panels.back().title = network.Title();
  }
  return drawn;
}

}  // namespace boxcover::experiments
