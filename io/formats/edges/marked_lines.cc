#include "io/formats/edges/marked_lines.h"

#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"

namespace boxcover::formats {
namespace {

// Counts the lines such as "#a,b", which could be comments or edges from the
// node "#a".
struct MarkedLines {
  size_t like_edges = 0;
  size_t others = 0;
  size_t first = 0;
};

MarkedLines FindMarkedLines(const Source& source, const EdgeLayout& layout) {
  MarkedLines marked;
  const std::string& text = source.file.text;
  if (!absl::StrContains(text, '#') && !absl::StrContains(text, '%'))
    return marked;
  const Records records = source.sample.records;
  const size_t width = layout.header ? layout.header->size()
                       : layout.first_edge < records.size()
                           ? records[layout.first_edge].size()
                           : 2;
  const char separator = source.sample.dialect.separator;
  RecordReader lines(source.file,
                     {.separator = '\n', .comments = Comments::kSpaced});
  lines.SkipTo(layout.header ? layout.header->line + 1 : 0);
  while (lines.Next()) {
    const absl::string_view line = lines.fields()[0];
    if (!IsComment(line, Comments::kAll)) continue;
    const size_t cells = 1 + std::count(line.begin(), line.end(), separator);
    if (cells != width || absl::StrContains(line, ", ")) {
      ++marked.others;
    } else if (marked.like_edges++ == 0) {
      marked.first = lines.line();
    }
  }
  return marked;
}

}  // namespace

Comments SettleMarkedLines(const Source& source, const EdgeLayout& layout,
                           NetworkBuilder& builder) {
  const Dialect& dialect = source.sample.dialect;
  const MarkedLines marked = FindMarkedLines(source, layout);
  if (marked.like_edges == 0) return dialect.comments;
  // A spreadsheet's file has a header and no comments, and does not quote "#1".
  const bool edges = dialect.comments == Comments::kSpaced ||
                     (layout.header && layout.first_edge > 0 &&
                      dialect.separator != ' ' && marked.others == 0);
  builder.Remark(absl::StrCat(
      Counted(marked.like_edges, "line"), " starting with # or %, from line ",
      marked.first, " on, ",
      edges
          ? absl::StrCat("read as edges (", OptionText("comments", "yes"),
                         " skips them)")
          : absl::StrCat("skipped as comments (", OptionText("comments", "no"),
                         " reads them as edges)")));
  return edges ? Comments::kSpaced : dialect.comments;
}

}  // namespace boxcover::formats
