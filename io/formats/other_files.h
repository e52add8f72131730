// Refuses the formats that are not read, each by its name and with the export
// that helps.

#ifndef BOXCOVER_IO_FORMATS_OTHER_FILES_H_
#define BOXCOVER_IO_FORMATS_OTHER_FILES_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

inline constexpr absl::string_view kOpenStreetMapCause =
    "this is OpenStreetMap data; make the street network with OSMnx, as by "
    "graph_from_xml or graph_from_place, and write it with save_graphml";

// Both go by a table of extensions and first bytes. The first takes a file
// before it is decoded, and the second after.
absl::Status RefuseBinaryFormat(const TextFile& file);
absl::Status RefuseTextFormat(const TextFile& file);

// Returns the member that lists an Excel workbook's sheets, or "" if the zip is
// no workbook.
std::string WorkbookPart(const std::vector<std::string>& members);

// Refuses a zip that is another program's document.
absl::Status RefuseZippedDocument(const std::vector<std::string>& members,
                                  const TextFile& file);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_OTHER_FILES_H_
