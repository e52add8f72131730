#include "io/formats/unicode.h"

#include <utf8proc.h>

#include <cstdlib>
#include <memory>

namespace boxcover::formats {

namespace {

std::string Normalized(absl::string_view text, utf8proc_uint8_t* (*normalize)(
                                                   const utf8proc_uint8_t*)) {
  // No real name is longer, and sorting a long run of accents is slow.
  constexpr size_t kLongest = 1 << 10;
  if (text.size() > kLongest) return std::string{text};
  const std::string ended{text};
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> form(
      normalize(reinterpret_cast<const utf8proc_uint8_t*>(ended.c_str())),
      &std::free);
  return form ? reinterpret_cast<const char*>(form.get()) : ended;
}

}  // namespace

std::string ComposedForm(absl::string_view text) {
  return Normalized(text, utf8proc_NFC);
}

std::string FoldedForm(absl::string_view text) {
  return Normalized(text, utf8proc_NFKC_Casefold);
}

}  // namespace boxcover::formats
