// Refuses the configuration of a study that cannot be run, by its line.

#ifndef BOXCOVER_EXPERIMENTS_CONFIG_CHECK_STUDY_H_
#define BOXCOVER_EXPERIMENTS_CONFIG_CHECK_STUDY_H_

#include "absl/status/status.h"
#include "experiments/config/place.h"
#include "experiments/schema/experiment.pb.h"

namespace boxcover::experiments {

// A file that is missing is no error here, since it gets a row with its fault.
absl::Status CheckStudyFigure(const proto::Experiment& experiment,
                              const Place& place);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_CONFIG_CHECK_STUDY_H_
