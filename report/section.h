// An analysis that has a plot of its own, and a section of the report on
// request. All of it is plain text and data.

#ifndef BOXCOVER_REPORT_SECTION_H_
#define BOXCOVER_REPORT_SECTION_H_

#include <string>
#include <vector>

#include "io/table.h"
#include "report/plot/plot.h"

namespace boxcover::report {

// A report's panels are small, so that their labels can be read on a phone.
inline constexpr int kPanelWidth = 440;
inline constexpr int kPanelHeight = 330;

struct CaptionedPanel {
  // It tells the panels of a section apart.
  std::string name;
  Panel panel;
  std::string caption;
};

struct Section {
  // The panels side by side.
  Plot AsPlot() const {
    Plot plot = {.panel_width = kPanelWidth, .panel_height = kPanelHeight};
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
