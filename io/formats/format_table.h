// The one table of the formats that are read.

#ifndef BOXCOVER_IO_FORMATS_FORMAT_TABLE_H_
#define BOXCOVER_IO_FORMATS_FORMAT_TABLE_H_

#include "io/formats/all_readers.h"
#include "io/formats/format.h"

namespace boxcover::formats {

// Detection tries the formats in this order, and the help lists them so.
// clang-format off
inline constexpr const Format* kFormats[] = {
    &kEdgeList,
    &kMetis,
    &kMatrixMarket,
    &kEdgeIndex,
    &kAdjacencyMatrix,
    &kSif,
    &kAdjacencyList,
    &kPajek,
    &kGml,
    &kGraphml,
    &kGexf,
    &kDimacs,
    &kTntp,
    &kLgl,
    &kDl,
    &kPrinted,
    &kJson,
    &kCyjs,
    &kNpy,
    &kNpz,
    &kXlsx,
    &kSwc,
};
// clang-format on

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_FORMAT_TABLE_H_
