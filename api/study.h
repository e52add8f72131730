// What a study measures of one network at one threshold. experiments/study/
// finds the networks, and divides and saves that work.

#ifndef BOXCOVER_API_STUDY_H_
#define BOXCOVER_API_STUDY_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/schema/requests.pb.h"
#include "io/formats/read_network.h"
#include "io/table.h"

namespace boxcover::api {

// It is raised when a file may give other rows, so that saved ones are not
// reused.
inline constexpr int kStudyVersion = 1;

// The errors that need no network.
absl::Status CheckStudy(const proto::Study& study, Metric metric);

// The thresholds of a checked study.
class Sweep {
 public:
  explicit Sweep(const proto::Study& study);

  // The option whose values they are, if the study has any.
  const std::string& option() const { return option_; }
  // They ascend. Without an option there is one, which is NaN.
  const std::vector<double>& thresholds() const { return thresholds_; }
  // Whether the first of them keeps the most edges, and not the last.
  bool StartsLoosest() const { return option_ == "min_weight"; }

  // `reading`, with all the study's limits on the weights at that threshold.
  proto::Reading At(size_t threshold, proto::Reading reading) const;

 private:
  proto::Reading fixed_;
  std::string option_;
  std::vector<double> thresholds_;
};

// Each table starts with the column `component`.
struct StudyUnit {
  bool HasFault() const;

  Table rows;
  Table curves;
};

// Each component gets the row that `dimension` gives it.
absl::StatusOr<StudyUnit> MeasureUnit(const proto::Study& study,
                                      const Graph& graph,
                                      const std::vector<std::string>& warnings,
                                      const Context& context);

// It has one row, with nothing but the fault.
StudyUnit FaultyUnit(const proto::Study& study, absl::string_view fault);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_STUDY_H_
