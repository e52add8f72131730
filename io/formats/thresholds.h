// The threshold that --min-weight and --keep-strongest set.

#ifndef BOXCOVER_IO_FORMATS_THRESHOLDS_H_
#define BOXCOVER_IO_FORMATS_THRESHOLDS_H_

#include <vector>

#include "io/formats/read_network.h"

namespace boxcover::formats {

// The least weight that is kept. The share to keep is of `weights`, which
// then has one for each edge, and is rounded up.
double LeastWeightKept(const ReadOptions& options, std::vector<double> weights);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_THRESHOLDS_H_
