#include "io/formats/tables/quoted_lines.h"

#include <optional>
#include <string>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "base/status_macros.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

constexpr size_t kLinesJudgedAsQuoted = 100;

// Returns what the quotes hold, if they are around the whole line and around
// more than one field. Empty cells may follow them.
std::optional<absl::string_view> QuotedLine(absl::string_view line) {
  line = line.substr(0, line.find_last_not_of(",;\t ") + 1);
  if (line.size() < 3 || line.front() != '"' || line.back() != '"')
    return std::nullopt;
  line = line.substr(1, line.size() - 2);
  for (size_t i = 0; (i = line.find('"', i)) != line.npos; i += 2) {
    if (line.substr(i, 2) != "\"\"") return std::nullopt;
  }
  if (line.find_first_of(",;\t| ") == line.npos) return std::nullopt;
  return line;
}

}  // namespace

absl::Status UnquoteWholeLines(TextFile& file) {
  RecordReader sample(file, {.separator = '\n'});
  size_t judged = 0;
  for (; judged < kLinesJudgedAsQuoted && sample.Next(); ++judged) {
    if (!QuotedLine(sample.fields()[0])) return absl::OkStatus();
  }
  if (judged < 2) return absl::OkStatus();
  BOXCOVER_RETURN_IF_ERROR(file.Afford(2 * file.text.size()));
  std::string text;
  text.reserve(file.text.size() + 1);
  RecordReader lines(file, {.separator = '\n',
                            .comments = Comments::kNone,
                            .keep_blank_lines = true});
  while (lines.Next()) {
    if (const auto inside = QuotedLine(TrimBlanks(lines.text()))) {
      text += absl::StrReplaceAll(*inside, {{"\"\"", "\""}});
    } else {
      text.append(lines.text().data(), lines.text().size());
    }
    text += '\n';
  }
  BOXCOVER_RETURN_IF_ERROR(lines.status());
  file.text = std::move(text);
  file.remarks.emplace_back("the quotes around whole lines removed");
  return absl::OkStatus();
}

}  // namespace boxcover::formats
