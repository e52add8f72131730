// Writes the tables, the pages and the plots of an experiment or a study.

#ifndef BOXCOVER_EXPERIMENTS_RESULT_FILES_H_
#define BOXCOVER_EXPERIMENTS_RESULT_FILES_H_

#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "experiments/options.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

struct ResultFiles {
  // Each has its path.
  std::vector<std::pair<std::string, std::string>> texts = {};
  // Each has its path without an extension.
  std::vector<std::pair<std::string, Plot>> plots = {};
  // The networks, which no result may replace.
  std::vector<std::string> inputs = {};
};

// Writes the texts and the plots' scripts, so that a machine that cannot draw
// still gets the numbers. The paths of the pictures are checked too.
absl::Status WriteTexts(const ResultFiles& files,
                        const ExperimentOptions& options);

// Writes each plot in each format. With `gives_svgs` it returns those pictures,
// whether or not they are among the formats.
absl::StatusOr<std::vector<std::string>> WritePictures(
    const ResultFiles& files, const ExperimentOptions& options,
    bool gives_svgs = false);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_RESULT_FILES_H_
