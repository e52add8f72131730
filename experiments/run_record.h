// run.textproto, and the comparison with the runs published in results/.

#ifndef BOXCOVER_EXPERIMENTS_RUN_RECORD_H_
#define BOXCOVER_EXPERIMENTS_RUN_RECORD_H_

#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "experiments/options.h"
#include "experiments/output/measurements.h"
#include "experiments/plan.h"
#include "experiments/schema/run.pb.h"

namespace boxcover::experiments {

// Gives $BOXCOVER_COMMIT if it is set, or else the checkout's commit under
// `bazel run`. It is not compiled in, since every commit would then link
// everything again.
std::string CurrentCommit();

// `figures` has the position of one figure, or of all those of a collection.
proto::Run RecordRun(const Plan& plan, const Figure& written_for,
                     const std::vector<size_t>& figures,
                     const std::vector<Measurements>& measured,
                     const ExperimentOptions& options);

// A sentence on whether each input's summary equals the published one.
// `published` is the text of a PublishedRuns.
std::string CompareWithPublished(const proto::Run& run,
                                 absl::string_view published);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_RUN_RECORD_H_
