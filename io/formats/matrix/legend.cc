#include "io/formats/matrix/legend.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"

namespace boxcover::formats::matrix {
namespace {

// A number that stands for infinity is so many times the greatest real one.
constexpr double kFarOut = 5;
constexpr double kLeastInfinity = 99;

// The sampled cells off the diagonal.
struct Tally {
  std::vector<double> numbers;  // They are sorted, and none is 0.
  size_t zeros = 0;
  size_t missing = 0;
  size_t infinite = 0;
};

Tally TallyCells(const Frame& frame, const Nodes& nodes) {
  Tally tally;
  for (size_t i = 0, sampled = frame.CountSampled(); i < sampled; ++i) {
    for (size_t j = 0; j < frame.columns.size(); ++j) {
      if (nodes.of_row[i] == nodes.of_first_column + j) continue;
      const Cell cell = frame.At(i, j);
      tally.zeros += cell.is_zero();
      tally.missing += cell.kind == Cell::kMissing;
      tally.infinite += cell.kind == Cell::kInfinite;
      if (cell.is_number() && !cell.is_zero())
        tally.numbers.push_back(cell.value);
    }
  }
  std::ranges::sort(tally.numbers);
  return tally;
}

// Finds a number such as -1 or 9999 that stands apart from all the others, and
// does the work of 0.
std::optional<double> FindStandIn(const Tally& tally) {
  const std::vector<double>& numbers = tally.numbers;
  if (numbers.empty() || numbers.front() == numbers.back() ||
      tally.infinite > 0)
    return std::nullopt;
  const size_t voids = tally.zeros + tally.missing;
  const double least = numbers.front();
  const double greatest = numbers.back();
  const auto above_least = std::ranges::upper_bound(numbers, least);
  if (least < 0 && least == std::floor(least) && *above_least > 0) {
    // Beside zeros, -1 is usually a hostile tie.
    const auto count = static_cast<size_t>(above_least - numbers.begin());
    if ((count > voids && count > 1 && (greatest != 1 || voids == 0)) ||
        -least > kFarOut * greatest) {
      return least;
    }
  }
  const auto first_greatest = std::ranges::lower_bound(numbers, greatest);
  const auto count = static_cast<size_t>(numbers.end() - first_greatest);
  if (greatest >= kLeastInfinity && greatest > kFarOut * first_greatest[-1] &&
      count > std::max<size_t>(voids, 2) && 5 * count > numbers.size()) {
    return greatest;
  }
  return std::nullopt;
}

void TakeNamedMarks(absl::string_view marks, Legend& legend) {
  for (const absl::string_view mark : absl::StrSplit(marks, ',')) {
    const Cell cell = ParseCell(TrimBlanks(mark));
    if (cell.is_number()) {
      legend.void_numbers.push_back(cell.value);
    } else {
      legend.void_words.emplace_back(TrimBlanks(mark));
    }
  }
}

}  // namespace

Legend FindLegend(const ReadOptions& options, const Nodes& nodes,
                  Frame& frame) {
  const Tally tally = TallyCells(frame, nodes);
  Legend legend;
  legend.ticks_are_edges = tally.numbers.empty();
  if (options.missing.empty()) {
    if (const std::optional<double> stand_in = FindStandIn(tally)) {
      const std::string text = absl::StrFormat("%.17g", *stand_in);
      legend.void_numbers.push_back(*stand_in);
      frame.remarks.push_back(text + " taken as no edge");
      frame.doubts.push_back(
          {0, absl::StrCat(text,
                           " was read as no edge, though it may be a weight; "
                           "settle it with ",
                           EitherValue("missing", text, "none"))});
    }
  } else if (options.missing != "none") {
    TakeNamedMarks(options.missing, legend);
  }
  // Where something else stands for no edge, 0 may be a length.
  const bool other_mark = tally.infinite > 0 || !legend.void_numbers.empty();
  legend.zeros_are_edges = other_mark && options.zero_weights == "keep";
  if (tally.infinite > 0 && tally.zeros > 0 && options.zero_weights.empty()) {
    frame.doubts.push_back(
        {0, absl::StrCat("both 0 and infinity were read as no edge, though 0 "
                         "may be a length; settle it with ",
                         EitherValue("zero_weights", "drop", "keep"))});
  }
  return legend;
}

}  // namespace boxcover::formats::matrix
