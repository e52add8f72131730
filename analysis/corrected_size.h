// The box-size correction (Song, Gallos, Havlin and Makse 2007, section 4).
//
// A box size is only a limit, which most boxes of an uneven network stay well
// below. The corrected size is what the boxes really span.

#ifndef BOXCOVER_ANALYSIS_CORRECTED_SIZE_H_
#define BOXCOVER_ANALYSIS_CORRECTED_SIZE_H_

#include <vector>

#include "algorithms/cover.h"
#include "algorithms/methods.h"
#include "graph/graph.h"

namespace boxcover {

// The mean, over the boxes, of the box's own diameter plus one, with paths kept
// inside the box. It is 0 if there are no boxes. A box that is empty or not
// connected stops the program; MEMB's boxes are neither.
//
// With lengths, the typical step takes the place of the one. A box also counts
// as at least the shortest edge that leaves it, up to the largest diameter.
//
// Time: two searches of a box that is a tree, and a few of most others.
double CorrectedSize(const Graph& graph, const Cover& cover);

// A lower bound on each box's own diameter, for a cover with centres: the
// longest path that a few searches from far nodes find. That is exact for a
// tree. A box that is not connected stops the program.
//
// Time: at most four searches of the graph.
std::vector<double> SweptDiameters(const Graph& graph, const Cover& cover);

// The lower bound on CorrectedSize that those give.
double SweptCorrectedSize(const Graph& graph, const Cover& cover);

// SweptCorrectedSize for a nearly linear method, and else CorrectedSize. Of a
// quick cover it sweeps every sixteenth box, but at least 256, and each only
// twice.
double CorrectedSizeFor(Method method, const Graph& graph, const Cover& cover,
                        const MethodParameters& parameters = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_CORRECTED_SIZE_H_
