// Turns the bytes of a user's file into text: decompresses and decodes them,
// and refuses files that hold no data, such as web pages. Every reader starts
// here.

#ifndef BOXCOVER_IO_FORMATS_TEXT_FILE_H_
#define BOXCOVER_IO_FORMATS_TEXT_FILE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "graph/network.h"

namespace boxcover::formats {

// The deepest that lists in GML and elements in XML may be nested.
inline constexpr size_t kMaxNesting = 1000;

inline constexpr absl::string_view kByteOrderMark = "\xEF\xBB\xBF";
inline constexpr absl::string_view kNoBreakSpace = "\xC2\xA0";

inline constexpr absl::string_view kWebPageCause =
    "this is a web page, not the data; download the raw file instead";
inline constexpr absl::string_view kWorkbookCause =
    "this is a workbook or an office document; save the sheet as CSV";

struct TextOptions {
  uint64_t memory_bytes;
  // If this is empty, it is the one that the file declares, or else UTF-8.
  std::string encoding = {};
  // The file to take from an archive. If this is empty, the file is chosen by
  // its name, and these extensions, written as in " net paj ", are preferred.
  std::string member = {};
  std::string preferred_extensions = {};
};

// Cells that need no splitting, as a workbook or an array has them.
struct Grid {
  struct Row {
    size_t line;
    // Its first cell, and the one past its last.
    NodeId begin;
    NodeId end;
  };

  NodeNames cells;
  std::vector<Row> rows;
  // A table in memory hands over only a sample of its rows.
  size_t rows_left_out = 0;
};

// The options that give one reading of a file, and when that is the right one.
struct Remedy {
  std::string options;
  std::string condition;
};

inline constexpr absl::string_view kRemedyStart = "\n  pass ";
std::string RemedyText(const Remedy& remedy);

struct TextFile {
  // These return INVALID_ARGUMENT, with the message "name:line: cause".
  absl::Status Error(size_t line, absl::string_view cause) const;
  absl::Status ErrorAt(size_t offset, absl::string_view cause) const;
  absl::Status Error(absl::string_view cause) const;
  // The same for a file that could be read in other ways. It adds the `preview`
  // and a line for each remedy.
  absl::Status Refuse(size_t line, absl::string_view cause,
                      const std::vector<Remedy>& remedies) const;

  // Returns "name:line", or the name alone if `line` is 0.
  std::string Where(size_t line) const;

  // The bytes of the text or the grid.
  size_t size() const;

  // Returns RESOURCE_EXHAUSTED unless the budget holds the text and `bytes`.
  absl::Status Afford(uint64_t bytes) const;

  std::string name;       // What messages call the file.
  std::string extension;  // The extension in lower case: "csv" for "a.CSV.gz".
  std::string text;       // Valid UTF-8 with no NUL.
  // The separator that a first line such as "sep=;" named. That line is then
  // left blank in `text`.
  char separator = 0;
  // What the note says about decompression and decoding.
  std::vector<std::string> remarks;
  uint64_t memory_bytes = UINT64_MAX;

  // A table that was unwrapped is here, and `text` is then empty.
  std::optional<Grid> grid;
  // Whether it is known that the first record is no header, or that it is one.
  bool headless = false;
  bool headed = false;
  // Whether a row with one end stands for a node with an empty list.
  bool has_empty_lists = false;
  // The name of the table's format, if the form that wrapped it tells.
  std::string table_format;
  // The first records as they were split.
  std::string preview;
  // The CSV file that lists the nodes, if an archive has one beside the edges.
  std::string node_table;
};

// Returns the bytes of a file called `name`, out of any archive but not
// decoded.
absl::StatusOr<TextFile> OpenFile(const std::string& name, std::string bytes,
                                  const TextOptions& options);

// Turns the bytes that OpenFile gave into text.
absl::Status DecodeFile(const TextOptions& options, TextFile& file);

// Opens and decodes.
absl::StatusOr<TextFile> MakeTextFile(const std::string& name,
                                      std::string bytes,
                                      const TextOptions& options);

// Returns the number of the line that holds `text[offset]`, counting from 1.
size_t LineAt(absl::string_view text, size_t offset);

// Quotes the start of a user's text, in a form that is safe to print on a
// terminal.
std::string Excerpt(absl::string_view text);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TEXT_FILE_H_
