// Tells a matrix from a list of edges, by the shape of its table.

#ifndef BOXCOVER_IO_FORMATS_MATRIX_SHAPE_H_
#define BOXCOVER_IO_FORMATS_MATRIX_SHAPE_H_

#include <string>

#include "io/formats/format.h"

namespace boxcover::formats {

Fit FitsMatrix(const Source& source);

// Looks within the table for a square whose labels match, and gives the options
// that leave out all around it. It is empty if there is none, or nothing
// around.
std::string OptionsForInnerSquare(const Source& source);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_MATRIX_SHAPE_H_
