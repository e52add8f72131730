#include "io/formats/tables/rows.h"

#include <algorithm>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"

namespace boxcover::formats {
namespace {

struct LineRange {
  size_t first;
  size_t last;
};

// It is empty if the list is malformed.
std::vector<LineRange> RangesIn(absl::string_view rows) {
  std::vector<LineRange> ranges;
  for (const absl::string_view range : absl::StrSplit(rows, ',')) {
    const size_t dash = range.find('-');
    const size_t first = ParseCount(range.substr(0, dash)).value_or(0);
    const size_t last = dash == range.npos ? first
                        : dash + 1 == range.size()
                            ? SIZE_MAX
                            : ParseCount(range.substr(dash + 1)).value_or(0);
    if (first == 0 || last < first) return {};
    ranges.push_back({first, last});
  }
  return ranges;
}

void KeepRanges(const std::vector<LineRange>& ranges, TextFile& file) {
  const auto is_left_out = [&](size_t line) {
    return std::ranges::none_of(ranges, [&](LineRange range) {
      return range.first <= line && line <= range.last;
    });
  };
  if (file.grid) {
    std::erase_if(file.grid->rows,
                  [&](const Grid::Row& row) { return is_left_out(row.line); });
    return;
  }
  for (RecordReader lines(file, {'\n', Comments::kNone}); lines.Next();) {
    if (is_left_out(lines.line()))
      std::fill_n(file.text.begin() + (lines.text().data() - file.text.data()),
                  lines.text().size(), ' ');
  }
}

}  // namespace

bool IsListOfRows(absl::string_view rows) { return !RangesIn(rows).empty(); }

void KeepRows(absl::string_view rows, TextFile& file) {
  KeepRanges(RangesIn(rows), file);
}

void DropLastRecord(Dialect dialect, TextFile& file) {
  size_t last = 1;
  for (RecordReader records(file, dialect); records.Next();)
    last = records.line();
  KeepRanges({{1, last - 1}}, file);
}

std::string WithoutRows(const ReadOptions& options, size_t from, size_t to) {
  std::vector<std::string> kept;
  const auto keep = [&](size_t first, size_t last) {
    if (first > last) return;
    kept.push_back(
        first == last
            ? absl::StrCat(first)
            : absl::StrCat(first, "-",
                           last == SIZE_MAX ? "" : absl::StrCat(last)));
  };
  for (const auto [first, last] :
       RangesIn(options.rows.empty() ? "1-" : options.rows)) {
    keep(first, std::min(last, from - 1));
    if (to != SIZE_MAX) keep(std::max(first, to + 1), last);
  }
  return OptionText("rows", absl::StrJoin(kept, ","));
}

}  // namespace boxcover::formats
