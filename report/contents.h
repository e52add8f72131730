// All that a report on a dimension shows, as plain data. api/report.h measures
// it; this folder only lays it out.

#ifndef BOXCOVER_REPORT_CONTENTS_H_
#define BOXCOVER_REPORT_CONTENTS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/methods.h"
#include "analysis/curve.h"
#include "analysis/dimension.h"
#include "analysis/finite_size/findings.h"
#include "analysis/local_slopes.h"
#include "analysis/renormalization.h"
#include "report/section.h"

namespace boxcover::report {

// Where a result came from. All of it is plain text.
struct Provenance {
  std::string network_name;
  // Sentences on what was read.
  std::vector<std::string> reading;
  // What may have been misread.
  std::vector<std::string> warnings = {};
  std::string command;
  std::string version;
  uint64_t seed = 0;
  NodeId nodes = 0;
  size_t edges = 0;
  // The rule that made lengths of the weights, if there was one.
  std::string lengths = {};
};

// A curve and its fit, against the plain or the corrected sizes.
struct FittedCurve {
  MethodCurve measured;
  DimensionFit fit;
  bool corrected = false;
  std::vector<LocalSlope> step_slopes;
  std::vector<LocalSlope> smoothed_slopes;
};

struct Comparison {
  // The method of the dimension comes first.
  std::vector<MethodCurve> methods;
  // The curve of `memb` or `sampled`, whose connected boxes have corrected
  // sizes.
  MethodCurve connected;
  // Sentences on what was too costly for this network.
  std::vector<std::string> left_out;
};

// The one cover, by the method of `Comparison::connected`, that is drawn.
struct ShownCover {
  double box_size = 0;
  Cover cover;
  std::vector<BoxSummary> boxes;
};

struct Contents {
  Provenance provenance;
  Findings findings;
  Findings control;
  std::optional<NullSlopes> null;
  FittedCurve fitted;
  Comparison comparison;
  ShownCover shown;
  // The further analyses that were asked for.
  std::vector<Section> sections;
};

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_CONTENTS_H_
