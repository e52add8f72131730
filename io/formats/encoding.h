// Character encodings: iconv converts them, and utfcpp checks UTF-8.

#ifndef BOXCOVER_IO_FORMATS_ENCODING_H_
#define BOXCOVER_IO_FORMATS_ENCODING_H_

#include <string>

#include "absl/status/status.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

// Turns the bytes in `file.text` into UTF-8: as a byte-order mark says, or else
// `options`, or else an XML declaration. Without any, they must be UTF-8.
absl::Status DecodeToUtf8(const TextOptions& options, TextFile& file);

// Replaces "&#233;", "&#xE9;", "&amp;" and the like, as in GML and Pajek.
std::string DecodeEntities(absl::string_view text);

bool IsUtf8(absl::string_view text);

// `code` must be at most 0x10FFFF, and not a surrogate.
void AppendUtf8(char32_t code, std::string& text);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_ENCODING_H_
