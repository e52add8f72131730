// The plot of a renormalization.

#ifndef BOXCOVER_REPORT_RENORMALIZATION_H_
#define BOXCOVER_REPORT_RENORMALIZATION_H_

#include "analysis/renormalization.h"
#include "report/plot/plot.h"

namespace boxcover::report {

// The degree distributions of the steps together. Those of a self-similar
// network keep their shape. Of many steps, some are shown at even distances.
Plot DegreesPlot(const Renormalization& made);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_RENORMALIZATION_H_
