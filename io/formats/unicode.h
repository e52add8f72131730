// Brings text into one of the forms that Unicode holds to be equal.

#ifndef BOXCOVER_IO_FORMATS_UNICODE_H_
#define BOXCOVER_IO_FORMATS_UNICODE_H_

#include <string>

#include "absl/strings/string_view.h"

namespace boxcover::formats {

// Returns NFC, in which an accent is one character with its letter.
std::string ComposedForm(absl::string_view text);

// The same without differences of letter case.
std::string FoldedForm(absl::string_view text);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_UNICODE_H_
