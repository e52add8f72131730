// Excess against time, with a line through the methods that nothing dominates.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_LEADERBOARD_PLOT_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_LEADERBOARD_PLOT_H_

#include <optional>
#include <string>
#include <vector>

#include "api/leaderboard.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

// There is none if no method is valid.
std::optional<Panel> LeaderboardPanel(std::vector<api::Standing> standings,
                                      const std::string& title);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_LEADERBOARD_PLOT_H_
