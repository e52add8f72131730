#include "io/formats/csv.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/atomic_file.h"
#include "base/memory.h"
#include "base/status_macros.h"
#include "io/formats/readers/xlsx.h"
#include "io/formats/records.h"
#include "io/formats/tables/sample.h"
#include "io/formats/text_file.h"

namespace boxcover {
namespace {

// Returns the first separator outside quotes in the first line.
char FindSeparator(const formats::TextFile& file) {
  formats::RecordReader records(file, {.separator = '\n'});
  if (!records.Next()) return ',';
  bool quoted = false;
  for (const char c : records.text()) {
    quoted ^= c == '"';
    if (!quoted && absl::StrContains(",;\t", c)) return c;
  }
  return ',';
}

absl::StatusOr<std::vector<CsvRow>> AllRecords(const formats::TextFile& file,
                                               formats::Dialect dialect) {
  formats::RecordReader reader(file, dialect);
  const std::string task = absl::StrCat("reading ", file.name);
  uint64_t needed = 2 * file.size();
  std::vector<CsvRow> records;
  while (reader.Next()) {
    // A spreadsheet drops the quotes from a name such as "#1".
    reader.set_comments(formats::Comments::kNone);
    const auto& fields = reader.fields();
    // The rows are held twice while they grow, and each allocation has a head.
    constexpr size_t kAllocationBytes = 16;
    needed += 2 * sizeof(CsvRow) + kAllocationBytes +
              fields.size() * sizeof(std::string);
    BOXCOVER_RETURN_IF_ERROR(CheckMemory(task, needed, file.memory_bytes));
    records.push_back({reader.line(), {fields.begin(), fields.end()}});
  }
  BOXCOVER_RETURN_IF_ERROR(reader.status());
  return records;
}

}  // namespace

std::string CsvField(absl::string_view text) {
  const bool plain = text.find_first_of(",;\"\t\r\n") == text.npos &&
                     formats::TrimBlanks(text) == text &&
                     !absl::StartsWith(text, "#") &&
                     !absl::StartsWith(text, "%") &&
                     !absl::StartsWith(text, formats::kByteOrderMark);
  return plain ? std::string{text} : formats::Quoted(text);
}

bool NeedsGuard(absl::string_view text) {
  const size_t start = text.find_first_not_of("' ");
  if (start == text.npos) return false;
  text.remove_prefix(start);
  return absl::StrContains("=+-@\t\r", text.front()) &&
         !(text.front() == '-' && formats::IsNumber(text) &&
           !absl::StrContains(text, ','));
}

std::string GuardFormula(absl::string_view text) {
  return absl::StrCat(NeedsGuard(text) ? "'" : "", text);
}

std::string UnguardFormula(absl::string_view text) {
  const bool guarded = absl::StartsWith(text, "'") && NeedsGuard(text);
  return std::string{text.substr(guarded ? 1 : 0)};
}

absl::StatusOr<std::vector<CsvRow>> ReadCsv(const std::string& path,
                                            uint64_t memory_bytes) {
  BOXCOVER_ASSIGN_OR_RETURN(std::string bytes,
                            ReadWholeFile(path, memory_bytes));
  return ParseCsv(InputName(path), std::move(bytes), memory_bytes);
}

absl::StatusOr<std::vector<CsvRow>> ParseCsv(const std::string& name,
                                             std::string bytes,
                                             uint64_t memory_bytes) {
  BOXCOVER_ASSIGN_OR_RETURN(
      const formats::TextFile file,
      formats::MakeTextFile(name, std::move(bytes), {memory_bytes}));
  return AllRecords(file, {.separator = file.separator ? file.separator
                                                       : FindSeparator(file)});
}

absl::StatusOr<std::vector<CsvRow>> ReadTable(const std::string& path,
                                              const ReadOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(std::string bytes,
                            ReadWholeFile(path, options.memory_bytes));
  const formats::TextOptions text = {options.memory_bytes, options.encoding};
  BOXCOVER_ASSIGN_OR_RETURN(
      formats::TextFile file,
      formats::OpenFile(InputName(path), std::move(bytes), text));
  BOXCOVER_RETURN_IF_ERROR(formats::kXlsx.fits_bytes(file)
                               ? formats::kXlsx.unwrap({}, file)
                               : formats::DecodeFile(text, file));
  return AllRecords(file, formats::TakeSample(file, {}).dialect);
}

size_t FindColumn(const CsvRow& header, absl::string_view name) {
  const auto is_named = [&](const std::string& field) {
    return absl::EqualsIgnoreCase(absl::StripAsciiWhitespace(field), name);
  };
  return std::find_if(header.fields.begin(), header.fields.end(), is_named) -
         header.fields.begin();
}

}  // namespace boxcover
