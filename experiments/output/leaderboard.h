// The tables and the plot of a `leaderboard`.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_LEADERBOARD_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_LEADERBOARD_H_

#include <map>
#include <string>

#include "experiments/output/measurements.h"
#include "io/table.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

// `all` has the optimum of each of the networks `shown`, even if the plot
// leaves that method out.
Plot DrawLeaderboard(const Measurements& shown, const Measurements& all,
                     std::map<std::string, Table>& tables);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_LEADERBOARD_H_
