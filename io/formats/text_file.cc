#include "io/formats/text_file.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/memory.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/decompress.h"
#include "io/formats/encoding.h"
#include "io/formats/other_files.h"

namespace boxcover::formats {
namespace {

// Reads Excel's first line "sep=;", and blanks it so that the other lines keep
// their numbers.
void TakeSeparatorLine(TextFile& file) {
  absl::string_view line = file.text;
  if (absl::StartsWith(line, "\"")) line.remove_prefix(1);
  if (!absl::StartsWithIgnoreCase(line, "sep=") || line.size() < 5) return;
  line = line.substr(0, line.find_first_of("\r\n"));
  if (line.size() < 5 || !absl::StrContains(",;|: \t", line[4]) ||
      line.find_first_not_of(",;\t \"", 5) != line.npos) {
    return;
  }
  file.separator = line[4];
  file.text.erase(0, line.end() - file.text.data());
}

}  // namespace

absl::Status TextFile::Error(size_t line, absl::string_view cause) const {
  return absl::InvalidArgumentError(absl::StrCat(Where(line), ": ", cause));
}

std::string RemedyText(const Remedy& remedy) {
  return absl::StrCat(kRemedyStart, remedy.options, "  if ", remedy.condition);
}

absl::Status TextFile::Refuse(size_t line, absl::string_view cause,
                              const std::vector<Remedy>& remedies) const {
  std::string message = absl::StrCat(
      cause, preview.empty() ? "" : "\n  the table starts:", preview);
  for (const Remedy& remedy : remedies) message += RemedyText(remedy);
  return Error(line, message);
}

std::string TextFile::Where(size_t line) const {
  return line == 0 ? name : absl::StrCat(name, ":", line);
}

size_t TextFile::size() const {
  return grid
             ? grid->cells.MemoryBytes() + grid->rows.size() * sizeof(Grid::Row)
             : text.size();
}

absl::Status TextFile::Afford(uint64_t bytes) const {
  const uint64_t held = size() + node_table.size();
  if (held <= memory_bytes && bytes <= memory_bytes - held)
    return absl::OkStatus();
  return absl::ResourceExhaustedError(absl::StrCat(
      name, ": reading it needs more than the memory budget of ",
      FormatBytes(memory_bytes), "; raise it with ", OptionText("memory")));
}

absl::Status TextFile::ErrorAt(size_t offset, absl::string_view cause) const {
  return Error(LineAt(text, offset), cause);
}

absl::Status TextFile::Error(absl::string_view cause) const {
  return absl::InvalidArgumentError(absl::StrCat(name, ": ", cause));
}

absl::StatusOr<TextFile> OpenFile(const std::string& name, std::string bytes,
                                  const TextOptions& options) {
  TextFile file;
  file.name = name;
  file.text = std::move(bytes);
  file.memory_bytes = options.memory_bytes;
  BOXCOVER_RETURN_IF_ERROR(Decompress(options, file));
  return file;
}

absl::Status DecodeFile(const TextOptions& options, TextFile& file) {
  BOXCOVER_RETURN_IF_ERROR(RefuseBinaryFormat(file));
  BOXCOVER_RETURN_IF_ERROR(DecodeToUtf8(options, file));
  TakeSeparatorLine(file);
  if (absl::StripLeadingAsciiWhitespace(file.text).empty()) {
    return file.Error("the file is empty");
  }
  return absl::OkStatus();
}

absl::StatusOr<TextFile> MakeTextFile(const std::string& name,
                                      std::string bytes,
                                      const TextOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(TextFile file,
                            OpenFile(name, std::move(bytes), options));
  BOXCOVER_RETURN_IF_ERROR(DecodeFile(options, file));
  return file;
}

size_t LineAt(absl::string_view text, size_t offset) {
  size_t line = 1;
  for (size_t i = 0; i < std::min(offset, text.size()); ++i) {
    line +=
        text[i] == '\n' || (text[i] == '\r' && text.substr(i + 1, 1) != "\n");
  }
  return line;
}

std::string Excerpt(absl::string_view text) {
  constexpr size_t kLongest = 60;
  size_t end = std::min(text.size(), kLongest);
  while (end < text.size() && end > 0 && (text[end] & 0xC0) == 0x80) --end;
  std::string shown(text.substr(0, end));
  std::replace_if(shown.begin(), shown.end(), absl::ascii_iscntrl, ' ');
  return absl::StrCat("\"", shown, end < text.size() ? "...\"" : "\"");
}

}  // namespace boxcover::formats
