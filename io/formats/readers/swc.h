// SWC, in which neurons are traced: each line is a point, with its id, type, x,
// y, z, radius and parent. An edge is as long as its ends are apart.

#ifndef BOXCOVER_IO_FORMATS_READERS_SWC_H_
#define BOXCOVER_IO_FORMATS_READERS_SWC_H_

#include "io/formats/format.h"

namespace boxcover::formats {

extern const Format kSwc;

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_READERS_SWC_H_
