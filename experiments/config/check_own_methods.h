// Checks the methods that a configuration brings as commands.

#ifndef BOXCOVER_EXPERIMENTS_CONFIG_CHECK_OWN_METHODS_H_
#define BOXCOVER_EXPERIMENTS_CONFIG_CHECK_OWN_METHODS_H_

#include "absl/status/status.h"
#include "experiments/config/place.h"
#include "experiments/schema/experiment.pb.h"

namespace boxcover::experiments {

absl::Status CheckOwnMethods(const proto::Experiment& experiment,
                             const Place& top);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_CONFIG_CHECK_OWN_METHODS_H_
