// The scaling exponents in words, tables and plots.

#ifndef BOXCOVER_REPORT_EXPONENTS_H_
#define BOXCOVER_REPORT_EXPONENTS_H_

#include <optional>
#include <string>
#include <vector>

#include "analysis/exponents/exponents.h"
#include "analysis/exponents/findings.h"
#include "io/table.h"
#include "report/section.h"

namespace boxcover::report {

// The sizes fitted, and why any exponent is empty.
std::string ExponentSentences(const ExponentFindings& findings);

Table ExponentTable(const Exponents& exponents);

// Each exponent beside its prediction, and any value that is known otherwise.
Panel ExponentPanel(const Exponents& exponents, const Exponents& others = {},
                    const std::string& label_of_others = "");

Section ExponentSection(const ExponentFindings& findings);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_EXPONENTS_H_
