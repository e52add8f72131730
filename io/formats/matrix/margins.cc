#include "io/formats/matrix/margins.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "io/formats/matrix/heading.h"
#include "io/formats/matrix/labels.h"

namespace boxcover::formats::matrix {
namespace {

// What each kind of evidence adds to a reading's score.
constexpr int kSquare = 3;
constexpr int kPatterned = 2;
constexpr int kClear = 2;
constexpr int kLikely = 1;
constexpr int kUnlikely = -2;

constexpr size_t kFewestIds = 3;
// So many numbers are not in order by chance.
constexpr size_t kFewestCounted = 4;
constexpr size_t kFewestOrdered = 6;

// No hub of a sparse matrix has so many edges, each with another weight.
constexpr size_t kFewestUnlikeHub = 16;
// No node is so many times as far from all the others as they are apart.
constexpr double kFarAbove = 20;

// The means of two rows of one quantity seldom differ by this ratio.
constexpr double kRatioOfOtherQuantity = 5;

struct Reading {
  bool top;
  bool left;
  int score = 0;
};

bool Rises(absl::Span<const Cell> cells) {
  return std::adjacent_find(cells.begin(), cells.end(), [](Cell a, Cell b) {
           return a.value >= b.value;
         }) == cells.end();
}

bool AreIds(const std::vector<Cell>& cells) {
  absl::flat_hash_set<double> seen;
  return cells.size() >= kFewestIds &&
         std::all_of(cells.begin(), cells.end(), [&](Cell cell) {
           return cell.is_whole() && cell.value >= 0 &&
                  seen.insert(cell.value).second;
         });
}

std::vector<Cell> CellsOfRow(const Frame& frame, size_t row, size_t left) {
  std::vector<Cell> cells;
  for (size_t j = left; j < frame.columns.size(); ++j)
    cells.push_back(frame.At(row, j));
  return cells;
}

// Scores the ids as labels. `next` is the row or column beside them.
int ScoreIds(const std::vector<Cell>& ids, const std::vector<Cell>& next,
             const Census& rest) {
  const size_t filled = rest.cells - rest.voids;
  if (filled > 0 && (rest.binary || 2 * rest.fractions > filled)) return kClear;
  // The distances between places along a road rise in every row.
  const bool rises = Rises(ids);
  if (rises && Rises(next)) return kUnlikely;
  // The only node with edges may be the first.
  if (filled == 0 && ids.size() < kFewestOrdered) return kUnlikely;
  if (CountsUp(ids)) return ids.size() >= kFewestCounted ? kClear : kLikely;
  const bool ordered = rises && ids.size() >= kFewestOrdered;
  const double least = std::ranges::min(ids, {}, &Cell::value).value;
  if (least > kFarAbove * rest.greatest) return kClear;
  if (rest.is_mostly_void()) {
    if (ordered || ids.size() >= kFewestUnlikeHub) return kClear;
    return ids.size() > kFewestCounted ? kLikely : 0;
  }
  if (ordered) return kLikely;
  double sum = 0;
  for (const Cell id : ids) sum += id.value;
  const double mean = sum / static_cast<double>(ids.size());
  const double usual = rest.sum / static_cast<double>(filled);
  if (mean > kRatioOfOtherQuantity * usual)
    return ids.size() >= kFewestOrdered ? kLikely : 0;
  return rises || usual > kRatioOfOtherQuantity * mean ? 0 : kUnlikely;
}

bool HaveEqualValues(const std::vector<Cell>& a, const std::vector<Cell>& b) {
  return a.size() >= b.size() &&
         std::equal(b.begin(), b.end(), a.begin(),
                    [](Cell x, Cell y) { return x.value == y.value; });
}

// Returns nothing if a row or column that it takes for labels cannot be that.
std::optional<int> Score(const Frame& frame, Reading reading) {
  const size_t top = reading.top ? 1 : 0;
  const size_t left = reading.left ? 1 : 0;
  const std::vector<Cell> above = CellsOfRow(frame, 0, left);
  const std::vector<Cell> beside = SampledColumn(frame, 0, top);
  if ((reading.top && !AreIds(above)) || (reading.left && !AreIds(beside)))
    return std::nullopt;
  const Census rest = TakeCensus(frame, top, left);
  int score = 0;
  if (frame.rows.size() - top == frame.columns.size() - left) {
    score +=
        kSquare + (rest.symmetric || rest.constant_diagonal ? kPatterned : 0);
  }
  // Only labels are mirrored where the rest is not.
  if (reading.top && reading.left && !rest.symmetric &&
      HaveEqualValues(above, beside))
    return score + 2 * kClear;
  if (reading.top) score += ScoreIds(above, CellsOfRow(frame, 1, left), rest);
  if (reading.left) {
    score +=
        ScoreIds(beside, SampledColumn(frame, frame.columns[1], top), rest);
  }
  return score;
}

// Whether the first row shows by its corner, its length or a word that it is a
// header.
bool IsMarkedAsHeader(const Source& source, const Frame& frame) {
  const Row& first = frame.rows[0];
  const std::vector<std::string> cells = CellsOfLine(source, first.line);
  if (cells.size() < 2) return false;
  const std::vector<absl::string_view> labels(cells.begin() + 1, cells.end());
  if (!AreDistinct(labels)) return false;
  if (std::any_of(frame.columns.begin(), frame.columns.end(),
                  [&](size_t j) { return j > 0 && first[j].is_word(); })) {
    return true;
  }
  const std::vector<absl::string_view> all = frame.RowLabels();
  const Labels below = Labels(all).subspan(1);
  if (!AreDistinct(below)) return false;
  if (first.width + 1 == frame.rows[1].width && first.size == first.width &&
      frame.step == 0 && first[0].is_number() && labels[0] != cells[0] &&
      frame.rows[1].width == frame.rows[2].width) {
    return true;
  }
  if (frame.has_row_labels) return first[0].is_empty();
  if (first[0].is_word()) return true;
  // An empty corner may also be the start of an empty diagonal.
  return !first[0].is_number() &&
         (first[0].kind != frame.rows[1][1].kind || AreNumbered(labels) ||
          !frame.is_square()) &&
         (first[0].is_empty() || AreIds(CellsOfRow(frame, 0, 1)));
}

// Whether the header shows that the first column holds labels.
bool HeaderMarksLabels(const Frame& frame) {
  if (frame.Heading(0).empty()) return true;
  const std::vector<absl::string_view> columns = frame.ColumnLabels();
  const std::vector<absl::string_view> rows = frame.RowLabels();
  return !frame.is_square() && AreDistinct(rows) &&
         2 * MatchLabels(rows, Labels(columns).subspan(1)).pairs > rows.size();
}

void TakeFirstColumn(Frame& frame) {
  frame.has_row_labels = true;
  frame.columns.erase(frame.columns.begin());
}

void Question(Reading best, Reading rival, Frame& frame) {
  const bool about_top = best.top != rival.top;
  const bool taken = about_top ? best.top : best.left;
  absl::string_view what = about_top ? "row" : "column";
  if (about_top && best.left != rival.left) what = "row and column";
  frame.doubts.push_back(
      {frame.rows[0].line,
       absl::StrCat("the numbers of the first ", what, " were read as ",
                    taken ? "labels" : "values", ", though they may be ",
                    taken ? "values" : "labels", "; settle it with ",
                    about_top ? EitherValue("header", "yes", "no")
                              : EitherValue("skip_columns", "1", "none"))});
}

Reading Choose(bool top_open, bool left_open, Frame& frame) {
  std::vector<Reading> readings;
  for (Reading reading : {Reading{false, false}, Reading{true, false},
                          Reading{false, true}, Reading{true, true}}) {
    if ((reading.top && !top_open) || (reading.left && !left_open)) continue;
    if (const std::optional<int> score = Score(frame, reading)) {
      reading.score = *score;
      readings.push_back(reading);
    }
  }
  // In a tie, no node is lost.
  std::stable_sort(readings.begin(), readings.end(),
                   [](Reading a, Reading b) { return a.score > b.score; });
  const Reading best = readings[0];
  for (const Reading rival : absl::MakeSpan(readings).subspan(1)) {
    const int differences = static_cast<int>(best.top != rival.top) +
                            static_cast<int>(best.left != rival.left);
    const bool adds_labels = rival.top >= best.top && rival.left >= best.left;
    if (best.score - rival.score >= (adds_labels ? 1 : kClear) * differences)
      continue;
    Question(best, rival, frame);
    break;
  }
  return best;
}

}  // namespace

void TakeNumericLabels(const Source& source, Frame& frame) {
  if (frame.rows.size() < 2 || frame.columns.size() < 2) return;
  bool top_open = !frame.has_header() && source.options.header.empty() &&
                  frame.rows.size() > 2;
  if (top_open && IsMarkedAsHeader(source, frame)) {
    TakeFirstRowAsHeader(source, frame);
    top_open = false;
  }
  bool left_open = frame.columns[0] == 0;
  if (left_open && frame.has_header() && HeaderMarksLabels(frame)) {
    TakeFirstColumn(frame);
    left_open = false;
  }
  left_open &= source.options.skip_columns != "none";
  if (!top_open && !left_open) return;
  if (frame.step != 0) {
    if (left_open && CountsUp(SampledColumn(frame, 0))) TakeFirstColumn(frame);
    return;
  }
  const Reading best = Choose(top_open, left_open, frame);
  if (best.top) TakeFirstRowAsHeader(source, frame);
  if (!best.left) return;
  TakeFirstColumn(frame);
  if (!frame.has_header())
    frame.remarks.emplace_back("column 1 taken as labels");
}

}  // namespace boxcover::formats::matrix
