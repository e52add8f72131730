// Makes NumPy arrays and Excel workbooks, for the tests and the fuzzer.

#ifndef BOXCOVER_TESTS_IO_FORMATS_BINARY_FILES_H_
#define BOXCOVER_TESTS_IO_FORMATS_BINARY_FILES_H_

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"

namespace boxcover {

// `type` and `shape` are as Python prints them: "'<f8'" and "(2, 3)".
inline std::string NpyFile(absl::string_view type, absl::string_view shape,
                           absl::string_view data, bool fortran_order = false) {
  const std::string header =
      absl::StrCat("{'descr': ", type,
                   ", 'fortran_order': ", fortran_order ? "True" : "False",
                   ", 'shape': ", shape, ", }\n");
  const std::string version_and_length = {1, 0,
                                          static_cast<char>(header.size()), 0};
  return absl::StrCat("\x93NUMPY", version_and_length, header, data);
}

// In `parts`, a line such as "== xl/workbook.xml" starts each member.
inline std::string ZipOfParts(absl::string_view parts, bool deflate = false) {
  std::string zip;
  archive* const writer = archive_write_new();
  archive_write_set_format_zip(writer);
  if (!deflate) archive_write_zip_set_compression_store(writer);
  archive_write_set_bytes_per_block(writer, 0);
  const auto append = [](archive*, void* out, const void* block, size_t size) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(block),
                                           size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_open(writer, &zip, nullptr, append, nullptr);
  for (absl::string_view part :
       absl::StrSplit(parts, "== ", absl::SkipEmpty())) {
    const std::string name{part.substr(0, part.find('\n'))};
    part.remove_prefix(std::min(name.size() + 1, part.size()));
    // After such a name libarchive's writer gives up, and leaks its buffers.
    if (name.empty() || !std::ranges::all_of(name, absl::ascii_isprint))
      continue;
    archive_entry* const member = archive_entry_new();
    archive_entry_set_mode(member, AE_IFREG);
    archive_entry_copy_pathname(member, name.c_str());
    if (archive_write_header(writer, member) == ARCHIVE_OK)
      archive_write_data(writer, part.data(), part.size());
    archive_entry_free(member);
  }
  archive_write_free(writer);
  return zip;
}

}  // namespace boxcover

#endif  // BOXCOVER_TESTS_IO_FORMATS_BINARY_FILES_H_
