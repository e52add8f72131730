// The plots of the analyses, and their tables.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_ANALYSES_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_ANALYSES_H_

#include <map>
#include <string>

#include "api/subcommand.h"
#include "experiments/output/measurements.h"
#include "io/table.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

// A panel for each network that the plot of this name measured. Their rows are
// added to `tables`.
Plot DrawAnalyses(const std::string& plot, const api::Subcommand& analysis,
                  const Measurements& networks,
                  std::map<std::string, Table>& tables);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_ANALYSES_H_
