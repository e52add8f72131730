// A spectrum in words, tables and plots.

#ifndef BOXCOVER_REPORT_SPECTRUM_H_
#define BOXCOVER_REPORT_SPECTRUM_H_

#include <string>

#include "analysis/spectrum/findings.h"
#include "analysis/spectrum/spectrum.h"
#include "io/table.h"
#include "report/section.h"

namespace boxcover::report {

std::string SpectrumSentences(const SpectrumFindings& findings);

// A row for each q.
Table SpectrumTable(const SpectrumFindings& findings);

// D(q) with its interval, in ascending order of q.
Series DimensionSeries(const Spectrum& spectrum);

// D(q) of two sharp branches, over the q of `measured`.
Series BranchSeries(const Branches& branches, const Series& measured);

Section SpectrumSection(const SpectrumFindings& findings);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_SPECTRUM_H_
