// The figures of a study. However many networks it has, they stay small.

#ifndef BOXCOVER_REPORT_STUDY_PLOTS_H_
#define BOXCOVER_REPORT_STUDY_PLOTS_H_

#include <string>
#include <vector>

#include "analysis/study/findings.h"
#include "report/plot/plot.h"

namespace boxcover::report {

struct StudyFigure {
  // "curves", "sweep" or "groups".
  std::string name;
  Plot plot;
  std::string caption;
  // A word for each panel, by which Python picks it.
  std::vector<std::string> panel_names = {};
};

// `threshold_name` says what is swept. A figure with nothing to show is left
// out.
std::vector<StudyFigure> StudyFigures(const StudyFindings& study,
                                      const std::string& threshold_name);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_STUDY_PLOTS_H_
