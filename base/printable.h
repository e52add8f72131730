// Makes a user's text safe to show on a terminal.

#ifndef BOXCOVER_BASE_PRINTABLE_H_
#define BOXCOVER_BASE_PRINTABLE_H_

#include <string>

#include "absl/strings/string_view.h"

namespace boxcover {

// Spells out control and format characters, and bytes that are not UTF-8, so
// that a name cannot steer the terminal. Line breaks are kept if `keep_lines`.
std::string Printable(absl::string_view text, bool keep_lines = false);

}  // namespace boxcover

#endif  // BOXCOVER_BASE_PRINTABLE_H_
