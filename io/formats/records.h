// Splits text into records of fields, for every format that is made of lines. A
// record is one line, or several if a quoted field holds a line break.
//
//   RecordReader records(file, {.separator = ','});
//   while (records.Next()) Use(records.fields());
//   return records.status();
//
// Lines end in LF, CRLF or CR. Blanks around a field and empty fields at the
// end of a record are dropped. The text is read once, and plain fields are not
// copied.

#ifndef BOXCOVER_IO_FORMATS_RECORDS_H_
#define BOXCOVER_IO_FORMATS_RECORDS_H_

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

inline constexpr size_t kMaxLineBytes = size_t{64} << 20;

// A file that starts with this line is read as edges split at blanks, with no
// guessing.
inline constexpr absl::string_view kPlainEdgeListMark =
    "# Edge list with no header";

using Fields = std::vector<absl::string_view>;

// Which lines are comments.
enum class Comments {
  kAll,  // Those that start with # or %.
  // The same, except where a name follows the mark directly, as in "#tag".
  kSpaced,
  kNone,
};

enum class Quotes {
  kCsv,  // RFC 4180: "" is a quote, and a field may span lines.
  // A field ends at the next quote before a blank, and cannot span lines.
  kSimple,
};

struct Dialect {
  char separator = ' ';  // ' ' is any run of blanks; '\n' leaves lines whole.
  Comments comments = Comments::kAll;
  Quotes quotes = Quotes::kCsv;
  bool keep_blank_lines = false;
};

class RecordReader {
 public:
  // `file` outlives the reader.
  RecordReader(const TextFile& file, Dialect dialect)
      : file_(&file), dialect_(dialect) {}

  // Moves to the next record. Returns false at the end, or at an error, which
  // `status` then holds.
  bool Next();

  // These describe the current record, until the next call of Next.
  const Fields& fields() const { return fields_; }
  absl::string_view text() const { return text_; }
  size_t line() const { return line_; }
  // The number of fields, counting the empty ones at the end.
  size_t width() const { return width_; }
  absl::Status Error(absl::string_view cause) const {
    return file_->Error(line_, cause);
  }

  const absl::Status& status() const { return status_; }
  void set_comments(Comments comments) { dialect_.comments = comments; }

  // Whether the current record starts with a quote, and whether it ends the
  // text with no line break.
  bool is_quoted() const {
    return !file_->grid && !text_.empty() && text_[0] == '"';
  }
  bool ends_text() const {
    return !file_->grid && position_ > file_->text.size();
  }

  // Moves to the next line if that holds only two plain numbers of nodes and
  // perhaps a third number, which is most of many large files. It fills no
  // fields.
  struct Numbers {
    uint32_t first;
    uint32_t second;
    absl::string_view third;
  };
  bool NextNumbers(Numbers& numbers);

  // The first comments that were passed, of those with a name right after their
  // mark.
  struct Comment {
    size_t line;
    absl::string_view text;
  };
  const std::vector<Comment>& tight_comments() const { return tight_comments_; }

  // Passes over so many records.
  void Skip(size_t records);
  // Goes on from that share of the table, if it lies ahead. Lines are then no
  // longer counted.
  void JumpTo(double share);

  // Makes Next continue from line `line`, which must lie ahead.
  void SkipTo(size_t line);

 private:
  bool NextOfGrid(const Grid& grid);
  size_t LineEnd(size_t from);
  void PassLineEnd(size_t end);
  bool Afford(size_t start, size_t end, size_t earlier_bytes);
  bool SplitAtBlanks(size_t at, size_t& end);
  bool SplitAtSeparator(size_t at, size_t& end);
  bool TakeQuoted(size_t& at, size_t& end);
  bool TakeTuple(size_t& at, size_t end);
  bool EndsField(size_t at, size_t end) const;

  const TextFile* file_;
  Dialect dialect_;
  size_t position_ = 0;
  size_t next_line_ = 1;
  // The next LF and CR are remembered, so that no text is searched twice.
  size_t next_lf_ = 0;
  size_t next_cr_ = 0;
  size_t line_ = 0;
  size_t width_ = 0;
  size_t unstored_ = 0;  // Empty fields at the end that `fields_` never held.
  absl::string_view text_;
  Fields fields_;
  std::deque<std::string> unescaped_;
  std::vector<Comment> tight_comments_;
  absl::Status status_;
};

// Counts the records from line `first_line` on, and stops at `most`.
size_t CountRecords(const TextFile& file, Dialect dialect, size_t first_line,
                    size_t most);

// Returns where the line after the one that holds `text[offset]` starts.
size_t NextLineStart(absl::string_view text, size_t offset);

// Whether `word` is in a list such as " from to ", with a space around each.
bool IsOneOf(absl::string_view word, absl::string_view spaced_words);

bool IsComment(absl::string_view line, Comments comments);

// Removes leading and trailing spaces, tabs and no-break spaces.
absl::string_view TrimBlanks(absl::string_view text);

// Puts `text` in double quotes, and doubles the quotes inside it.
std::string Quoted(absl::string_view text);

// Whether `text` is one or more digits and nothing else.
bool IsDigits(absl::string_view text);

// Parses a string of digits. A number too large for 64 bits gives the largest
// value.
std::optional<uint64_t> ParseCount(absl::string_view text);

// Parses a finite number, with a decimal point or a decimal comma.
std::optional<double> ParseNumber(absl::string_view text);
inline bool IsNumber(absl::string_view text) {
  return ParseNumber(text).has_value();
}

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_RECORDS_H_
