// A dimension in words, for the terminal and the report. All of it is plain
// text.

#ifndef BOXCOVER_REPORT_SENTENCES_H_
#define BOXCOVER_REPORT_SENTENCES_H_

#include <string>

#include "analysis/finite_size/findings.h"
#include "report/contents.h"

namespace boxcover::report {

// "2.01 (95% interval 1.90 to 2.12)".
std::string EstimateText(const Estimate& estimate);

// A clause on the slope, which names the method and the sizes that gave it.
std::string SlopeText(const Findings& findings);

// The verdict, with the dimension or else the slope, and any crossover.
std::string VerdictSentences(const Findings& findings);

std::string ControlSentence(const Findings& control);
std::string NullSentence(const NullSlopes& null);

// For a paper's methods section.
std::string MethodsParagraph(const Contents& contents);

// The number, or "at least" it.
std::string DiameterText(const Findings& findings);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_SENTENCES_H_
