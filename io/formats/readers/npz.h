// SciPy's sparse matrices, as save_npz writes them: a zip of NumPy arrays.

#ifndef BOXCOVER_IO_FORMATS_READERS_NPZ_H_
#define BOXCOVER_IO_FORMATS_READERS_NPZ_H_

#include "io/formats/format.h"

namespace boxcover::formats {

extern const Format kNpz;

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_READERS_NPZ_H_
