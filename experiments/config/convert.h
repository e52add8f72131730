// Turns a configuration of an earlier format into one of today's.

#ifndef BOXCOVER_EXPERIMENTS_CONFIG_CONVERT_H_
#define BOXCOVER_EXPERIMENTS_CONFIG_CONVERT_H_

#include "experiments/schema/experiment.pb.h"

namespace boxcover::experiments {

inline constexpr int kConfigurationFormat = 2;

// It then asks for the same work, so what was saved for it is still used.
void ConvertToCurrentFormat(proto::Experiment& experiment);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_CONFIG_CONVERT_H_
