// The CSV files of a figure. Only the last two hold timings.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_TABLES_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_TABLES_H_

#include <optional>

#include "analysis/size_list.h"
#include "experiments/output/measurements.h"
#include "io/table.h"

namespace boxcover::experiments {

inline constexpr int kDecimals = 4;

// The cell has at most `decimals` decimals. An infinite ratio is the text
// "inf".
TableCell DecimalCell(std::optional<double> number, int decimals = kDecimals);

Table SummaryTable(const Measurements& networks);
Table HistogramTable(const Measurements& networks);
Table BoundsTable(const Measurements& networks);
Table FitsTable(const Measurements& networks, const SizeList& sizes);
Table SigmaTable(const Measurements& networks);
Table CorrectedTable(const Measurements& networks);

Table SecondsTable(const Measurements& networks);
Table ExponentsTable(const Measurements& networks);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_TABLES_H_
