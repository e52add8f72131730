#include "io/formats/edges/end_columns.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "io/formats/edges/end_scores.h"

namespace boxcover::formats {
namespace {

// A lead of so many points is clear, and a smaller one than the second is a
// tie.
constexpr double kClearLead = 2.5;
constexpr double kLeastLead = 0.75;
constexpr double kUsualPoints = 4;
constexpr double kLeastFlaw = 1.4;
constexpr size_t kMostGraphs = 6;
constexpr size_t kFewestToDoubt = 5;

struct Reading {
  EndScore score;
  double points;
  bool usual;
  PairGraph graph = {};
};

// Columns of ids and columns of names give nearly the same graph.
bool GiveOneGraph(const Reading& a, const Reading& b) {
  const auto near = [](size_t x, size_t y) {
    return 50 * (std::max(x, y) - std::min(x, y)) <= x;
  };
  const bool apart = a.score.from != b.score.from &&
                     a.score.from != b.score.to && a.score.to != b.score.from &&
                     a.score.to != b.score.to;
  return apart && near(a.graph.nodes, b.graph.nodes) &&
         near(a.graph.edges, b.graph.edges);
}

bool HoldsTogether(const PairGraph& graph) {
  return 10 * graph.largest_component >= 9 * graph.nodes;
}

bool AreFirstTwo(const std::vector<size_t>& columns, size_t from, size_t to) {
  return columns.size() > 1 && from == columns[0] && to == columns[1];
}

// Returns the usual reading and those with some support, the best first.
std::vector<Reading> WeighReadings(const TableProfile& table,
                                   const SampleRecord& names, UsualEnds usual) {
  std::vector<size_t> possible;
  std::vector<size_t> varied;
  for (size_t column = 0; column < table.width(); ++column) {
    if (HoldsNoNodes(table, names, column)) continue;
    possible.push_back(column);
    if (!table[column].few_values()) varied.push_back(column);
  }
  std::vector<Reading> readings;
  for (size_t to = 1; to < table.width(); ++to) {
    for (size_t from = 0; from < to; ++from) {
      const bool is_usual = from == usual.from && to == usual.to;
      if (!is_usual && (table[from].filled == 0 || table[to].filled == 0))
        continue;
      const EndScore score = ScoreEnds(table, names, from, to);
      const bool next = AreFirstTwo(possible, from, to);
      if (!is_usual && !next && !AreFirstTwo(varied, from, to) &&
          score.support < 1.5)
        continue;
      // People put the ends first, and side by side.
      double custom = (next ? 1 : 0) + (to == from + 1 ? 1 : 0) -
                      0.05 * static_cast<double>(from);
      if (is_usual) custom = usual.doubtful ? kUsualPoints / 2 : kUsualPoints;
      readings.push_back({score, score.total() + custom, is_usual});
    }
  }
  std::ranges::stable_sort(readings, std::greater(), &Reading::points);
  size_t rank = 0;
  std::erase_if(readings, [&](const Reading& reading) {
    return ++rank > kMostGraphs && !reading.usual;
  });
  for (Reading& reading : readings) {
    const PairGraph& graph = reading.graph =
        table.GraphOf(reading.score.from, reading.score.to);
    // A code and a number for the same thing are always paired alike.
    constexpr double kAliasFlaw = 6;
    if (19 * graph.edges <= 10 * graph.nodes &&
        3 * graph.edges < table.records() && graph.edges >= kFewestToDoubt) {
      reading.score.plain_flaws += kAliasFlaw;
      reading.points -= kAliasFlaw;
    }
    // A network mostly holds together, and unrelated columns often do not.
    if (table.partial() || table.records() < kFewestToDoubt) continue;
    if (HoldsTogether(graph)) reading.points += 1.5;
    if (2 * graph.edges <= graph.nodes) {
      reading.score.slight_flaws += 2;
      reading.points -= 2;
    }
  }
  std::ranges::stable_sort(readings, std::greater(), &Reading::points);
  return readings;
}

std::string PairTitle(const SampleRecord& names, const Reading& reading) {
  return absl::StrCat(ColumnTitle(names, reading.score.from), " and ",
                      ColumnTitle(names, reading.score.to));
}

std::string Choices(const Reading& a, const Reading& b) {
  return EitherValue("columns",
                     absl::StrCat(a.score.from + 1, ",", a.score.to + 1),
                     absl::StrCat(b.score.from + 1, ",", b.score.to + 1));
}

EndColumns Take(const Reading& reading) {
  return {reading.score.from, reading.score.to};
}

EndColumns TakeAndWarn(const SampleRecord& names, const Reading& reading,
                       const Reading& rival) {
  return {reading.score.from, reading.score.to,
          absl::StrCat("the ends were taken from columns ",
                       PairTitle(names, reading), ", but may be in ",
                       PairTitle(names, rival), "; settle it with ",
                       Choices(reading, rival))};
}

bool AvoidsLoops(const PairProfile& pair) {
  return 4 * static_cast<double>(pair.loops) <= pair.chance_loops;
}

// A sound pair shares its nodes, and has no flaw. Only a pair with one of its
// columns and more of that evidence, as in "time i j", casts doubt on it.
bool CastsDoubt(const Reading& usual, const Reading& rival) {
  const EndScore& own = usual.score;
  const EndScore& other = rival.score;
  if (own.pair.overlap() < 0.3 || own.flaws() >= kLeastFlaw ||
      other.named > own.named)
    return usual.points - rival.points < kClearLead;
  return own.named < EndEvidence::kLikely && other.from == own.to &&
         other.flaws() < 0.5 && AvoidsLoops(other.pair) &&
         (other.pair.overlap() > own.pair.overlap() + 0.15 ||
          (!AvoidsLoops(own.pair) && other.pair.overlap() > 0.6));
}

// A tree is listed as each child with its parent, so its first column may count
// the records as an id does.
bool IsTree(const TableProfile& table, const Reading& reading) {
  const PairGraph& graph = reading.graph;
  return !table.partial() && table.records() >= kFewestToDoubt &&
         graph.edges == table.records() && graph.nodes == graph.edges + 1 &&
         graph.largest_component == graph.nodes &&
         reading.score.pair.overlap() > 0;
}

// The ends follow an id at once, avoid loops, and have one range.
bool MayFollowId(const TableProfile& table, const Reading& usual,
                 const Reading& best) {
  const EndScore& score = best.score;
  return score.named > usual.score.named ||
         (score.from == usual.score.to && score.pair.loops == 0 &&
          RangeOverlap(table[score.from], table[score.to]) > 0.7);
}

// Whether no doubt is left that the usual columns hold something else.
bool IsExplained(const TableProfile& table, const Reading& usual,
                 const Reading& best) {
  if (usual.score.named >= EndEvidence::kLikely) return false;
  // Two columns of measures are equal as often as chance has it.
  const PairProfile& pair = best.score.pair;
  if (best.score.named < EndEvidence::kLikely && pair.loops >= 3 &&
      !AvoidsLoops(pair))
    return false;
  const bool shares_words = table[best.score.from].type == CellType::kText &&
                            best.score.pair.overlap() > 0.3;
  return usual.score.plain_flaws >= kLeastFlaw ||
         best.score.named >= EndEvidence::kLikely ||
         (usual.score.pair.overlap() == 0 && shares_words);
}

// In "Ada Byron Alan Turing", first names match first names, and last names
// match last names.
bool HasNamesOfTwoWords(const Source& source, const TableProfile& table,
                        const SampleRecord& names) {
  if (source.sample.dialect.separator != ' ' ||
      !source.options.separator.empty() || table.width() < 4 ||
      names.size() >= 4 || table.records() < kFewestToDoubt)
    return false;
  for (size_t column = 0; column < 4; ++column) {
    if (table[column].type != CellType::kText) return false;
  }
  return table.Pair(0, 1).overlap() < 0.1 && table.Pair(0, 2).overlap() > 0.3 &&
         table.Pair(1, 3).overlap() > 0.3;
}

}  // namespace

std::string ColumnTitle(const SampleRecord& names, size_t column) {
  return names[column].empty()
             ? absl::StrCat(column + 1)
             : absl::StrCat(column + 1, " (", Excerpt(names[column]), ")");
}

absl::StatusOr<EndColumns> ChooseEndColumns(const Source& source,
                                            const TableProfile& table,
                                            const SampleRecord& names,
                                            UsualEnds usual_ends, size_t line) {
  if (usual_ends.to >= table.width() || table.records() < 2)
    return EndColumns{usual_ends.from, usual_ends.to};
  if (HasNamesOfTwoWords(source, table, names)) {
    return source.file.Error(
        line, absl::StrCat("the names seem to have spaces, which also separate "
                           "the columns; put them in quotes or save the file "
                           "as CSV, or else name the ends with ",
                           OptionText("columns")));
  }
  std::vector<Reading> readings = WeighReadings(table, names, usual_ends);
  const Reading usual = *std::ranges::find(readings, true, &Reading::usual);
  const bool tree = !usual_ends.doubtful && IsTree(table, usual);
  std::erase_if(readings, [&](const Reading& reading) {
    return reading.usual || GiveOneGraph(usual, reading) ||
           (tree && !HoldsTogether(reading.graph) &&
            reading.score.named <= usual.score.named);
  });
  if (readings.empty()) return Take(usual);

  const Reading& best = readings[0];
  const double lead = best.points - usual.points;
  if (tree && lead > 0 && !MayFollowId(table, usual, best))
    return TakeAndWarn(names, usual, best);
  const bool flawed = usual_ends.doubtful ||
                      usual.score.flaws() >= kLeastFlaw ||
                      (best.score.named >= EndEvidence::kLikely &&
                       best.score.named > usual.score.named);
  const bool tied = usual_ends.doubtful && std::abs(lead) < kLeastLead;
  if (!tied && (!flawed || lead < kLeastLead)) {
    const auto doubt = std::ranges::find_if(
        readings,
        [&](const Reading& rival) { return CastsDoubt(usual, rival); });
    const bool warn =
        doubt != readings.end() && table.records() >= kFewestToDoubt;
    return warn ? TakeAndWarn(names, usual, *doubt) : Take(usual);
  }
  const auto other =
      std::ranges::find_if(readings, [&](const Reading& reading) {
        return &reading != &best && !GiveOneGraph(best, reading);
      });
  const Reading& rival =
      other != readings.end() && other->points > usual.points ? *other : usual;
  if (best.points - rival.points < kLeastLead) {
    return source.file.Error(
        line,
        absl::StrCat("the ends could be in columns ", PairTitle(names, best),
                     ", or in ", PairTitle(names, rival), "; pass ",
                     Choices(best, rival)));
  }
  if (best.points - rival.points < kClearLead)
    return TakeAndWarn(names, best, rival);
  return IsExplained(table, usual, best) ? Take(best)
                                         : TakeAndWarn(names, best, usual);
}

}  // namespace boxcover::formats
