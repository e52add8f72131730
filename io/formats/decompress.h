// Opens compressed files and archives: gzip, bzip2, xz, zstd, zip and tar. They
// are recognized by their first bytes.

#ifndef BOXCOVER_IO_FORMATS_DECOMPRESS_H_
#define BOXCOVER_IO_FORMATS_DECOMPRESS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

// Replaces compressed or archived bytes in `file.text` by what they hold, and
// sets `file.extension` from the innermost name. It is an error if they are
// damaged or truncated, or if the result does not fit the memory budget. A zip
// that is an Excel workbook or a sparse matrix stays as it is.
absl::Status Decompress(const TextOptions& options, TextFile& file);

// If a zip holds a sparse matrix, returns what the names of its arrays start
// with: nothing as SciPy saves it, and "adj_" in the data sets of graph
// learning.
std::optional<std::string> SparsePrefix(
    const std::vector<std::string>& members);

// These two open the zip in `file.text`, for a format that is made of parts.
absl::StatusOr<std::vector<std::string>> ListZip(const TextFile& file);
// The caller holds `held_bytes` of the memory budget beside the file.
absl::StatusOr<std::string> ExtractFromZip(const TextFile& file,
                                           const std::string& member,
                                           uint64_t held_bytes);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_DECOMPRESS_H_
