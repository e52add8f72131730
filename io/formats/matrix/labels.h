// Matches the labels of a matrix's columns to those of its rows.

#ifndef BOXCOVER_IO_FORMATS_MATRIX_LABELS_H_
#define BOXCOVER_IO_FORMATS_MATRIX_LABELS_H_

#include <vector>

#include "graph/network.h"

namespace boxcover::formats {

// For each column, the row with its label, or kNoNode. Labels match as they are
// written, or else in any letter case and despite R's changes, as "X1.a" does
// "1 a".
std::vector<NodeId> MatchLabels(const NodeNames& rows,
                                const NodeNames& columns);

// Whether they only count, as 0, 1, 2 and V1, V2, V3 do.
bool AreNumbering(const NodeNames& labels);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_MATRIX_LABELS_H_
