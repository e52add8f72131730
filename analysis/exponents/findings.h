// The exponents of one network, and what they were fitted to.

#ifndef BOXCOVER_ANALYSIS_EXPONENTS_FINDINGS_H_
#define BOXCOVER_ANALYSIS_EXPONENTS_FINDINGS_H_

#include <vector>

#include "algorithms/methods.h"
#include "analysis/exponents/exponents.h"

namespace boxcover {

struct ExponentFindings {
  Exponents exponents;
  // What was fitted. There are no covers if no exponent needs them.
  std::vector<TailPoint> degrees = {};
  Method method = {};
  std::vector<BoxCensus> covers = {};
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_EXPONENTS_FINDINGS_H_
