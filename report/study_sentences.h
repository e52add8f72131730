// What a study found, in words.

#ifndef BOXCOVER_REPORT_STUDY_SENTENCES_H_
#define BOXCOVER_REPORT_STUDY_SENTENCES_H_

#include <cstdint>
#include <string>
#include <vector>

#include "analysis/study/findings.h"

namespace boxcover::report {

// A few paragraphs: what was measured, where the networks fall apart, the range
// of the common slope, and how the groups differ.
std::vector<std::string> StudySummary(const StudyFindings& study,
                                      const std::string& threshold_name);

// For a paper's methods section. Without a `length_rule`, distances are hops.
std::string StudyMethods(const StudyFindings& study,
                         const std::string& threshold_name,
                         const std::string& length_rule, uint64_t seed);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_STUDY_SENTENCES_H_
