// The plots of spectra, exponents and skeletons, and their tables.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_ANALYSES_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_ANALYSES_H_

#include <map>
#include <string>

#include "experiments/output/measurements.h"
#include "io/table.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

// A panel for each network that the plot of this name measured. Their rows are
// added to `tables`.
Plot DrawAnalyses(const std::string& plot, const Measurements& networks,
                  std::map<std::string, Table>& tables);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_ANALYSES_H_
