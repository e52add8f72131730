// The report on a study: one self-contained HTML page.

#ifndef BOXCOVER_REPORT_STUDY_PAGE_H_
#define BOXCOVER_REPORT_STUDY_PAGE_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "analysis/study/findings.h"
#include "io/table.h"
#include "report/study_plots.h"

namespace boxcover::report {

struct StudyContents {
  const StudyFindings& findings;
  const Table& networks;
  Table comparison;
  // Its paragraphs.
  std::vector<std::string> summary;
  std::string methods;
  std::vector<StudyFigure> figures;
};

// `svgs` has a picture of each figure. If it is an error, the page says so.
std::string StudyPage(const StudyContents& contents,
                      const absl::StatusOr<std::vector<std::string>>& svgs);

// The columns of networks.csv and of comparison.csv that fit a page or a
// terminal.
Table MainColumns(const Table& networks);
Table MainComparisons(const Table& comparison);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_STUDY_PAGE_H_
