// An analysis that has a plot of its own, and a section of the report on
// request. All of it is plain text and data.

#ifndef BOXCOVER_REPORT_SECTION_H_
#define BOXCOVER_REPORT_SECTION_H_

#include <string>
#include <vector>

#include "io/table.h"
#include "report/plot/plot.h"

namespace boxcover::report {

struct CaptionedPanel {
  // It tells the panels of a section apart.
  std::string name;
  Panel panel;
  std::string caption;
};

struct Section {
  // The panels side by side.
  Plot AsPlot() const {
    Plot plot;
    for (const CaptionedPanel& each : panels) plot.panels.push_back(each.panel);
    return plot;
  }

  std::string id;
  std::string heading;
  std::vector<std::string> paragraphs;
  std::vector<CaptionedPanel> panels;
  Table table;
  std::string table_caption;
  // Whom to cite.
  std::string sources;
};

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_SECTION_H_
