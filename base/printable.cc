#include "base/printable.h"

#include <utf8proc.h>

#include <algorithm>

#include "absl/strings/str_format.h"

namespace boxcover {
namespace {

bool IsPrintable(utf8proc_int32_t code) {
  switch (utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_CC:  // Controls, such as U+009B.
    case UTF8PROC_CATEGORY_CF:  // Format controls, such as U+202E.
    case UTF8PROC_CATEGORY_CN:  // Unassigned code points.
    case UTF8PROC_CATEGORY_ZL:  // The separators of lines and paragraphs.
    case UTF8PROC_CATEGORY_ZP:
      return false;
    default:
      return true;
  }
}

}  // namespace

std::string Printable(absl::string_view text, bool keep_lines) {
  std::string printable;
  while (!text.empty()) {
    const auto* const bytes =
        reinterpret_cast<const utf8proc_uint8_t*>(text.data());
    utf8proc_int32_t code = 0;
    // The length is negative at a byte that is not UTF-8.
    const utf8proc_ssize_t length = utf8proc_iterate(
        bytes, static_cast<utf8proc_ssize_t>(text.size()), &code);
    if (length > 0 && (IsPrintable(code) || (keep_lines && code == '\n'))) {
      printable.append(text.data(), length);
    } else if (length <= 1) {
      absl::StrAppendFormat(&printable, "\\x%02x", bytes[0]);
    } else if (code <= 0xffff) {
      absl::StrAppendFormat(&printable, "\\u%04x", code);
    } else {
      absl::StrAppendFormat(&printable, "\\U%08x", code);
    }
    text.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
  }
  return printable;
}

}  // namespace boxcover
