#include "io/formats/tables/end_vetoes.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/rows.h"

namespace boxcover::formats {
namespace {

using ColumnPair = std::array<size_t, 2>;

// In fewer records, a pattern of numbers may be chance.
constexpr size_t kFewestForPattern = 6;

class EndVetoes {
 public:
  EndVetoes(const Source& source, const SampleRecord& names,
            const Columns& columns, ColumnPair ends)
      : source_(source),
        names_(names),
        columns_(columns),
        ends_(ends),
        from_(columns[ends[0]]),
        to_(columns[ends[1]]) {}

  absl::Status Check(const NamedEnds& named) const {
    if (columns_.records().empty()) return absl::OkStatus();
    if (names_.size() > 0 && names_.width + 1 == columns_.size() &&
        IsUnique(columns_[0]) && columns_.records().size() > 2)
      return Refuse(
          "the header has one name too few, so column 1 may label the rows",
          {{OptionText("columns", ColumnList({ends_[0] + 1, ends_[1] + 1})),
            "it does"},
           {OptionText("columns", ColumnList(ends_)),
            "the last column has no name"}});
    if (named.rank <= EndNames::kNouns) {
      BOXCOVER_RETURN_IF_ERROR(TwoTables());
      BOXCOVER_RETURN_IF_ERROR(SpacesInNames());
    }
    for (const size_t end : ends_) {
      if (columns_[end].IsMeasurement())
        return NoEnd(end,
                     columns_[end].type == CellType::kFraction ? "fractions"
                     : columns_[end].type == CellType::kDate ? "dates or times"
                                                             : "truth values");
    }
    if (named.rank <= EndNames::kNouns) BOXCOVER_RETURN_IF_ERROR(Attribute());
    const bool is_certain = named.rank == EndNames::kPlain &&
                            Stem(names_[ends_[0]]) == names_[ends_[0]];
    // Rows of words that differ in length get a refusal of their own, by line.
    const bool has_ragged_words =
        source_.sample.dialect.separator == ' ' &&
        source_.options.separator.empty() && names_.size() == 0 &&
        std::ranges::any_of(columns_.records(), [](const SampleRecord& record) {
          return record.size() == 2;
        });
    if (!is_certain && !has_ragged_words)
      BOXCOVER_RETURN_IF_ERROR(MoreNeighbours(named));
    return named.rank > EndNames::kNouns ? OtherNamedEnds(named)
                                         : absl::OkStatus();
  }

 private:
  std::string Title(size_t column) const {
    return absl::StrCat(
        "column ", column + 1,
        names_[column].empty() ? "" : " (" + Excerpt(names_[column]) + ")");
  }

  Remedy Choice(ColumnPair pair) const {
    Remedy remedy = {
        OptionText("columns", ColumnList(pair)),
        absl::StrCat("the ends are ", Title(pair[0]), " and ", Title(pair[1]))};
    // This spares a second refusal, for a header of unknown words.
    const Records records = columns_.records();
    const auto recurs = [&](const std::string& cell) {
      return IsNumber(cell) ||
             std::ranges::any_of(
                 records.subspan(1), [&](const SampleRecord& record) {
                   return std::ranges::count(record.fields, cell) > 0;
                 });
    };
    if (names_.size() == 0 && source_.options.header.empty() &&
        records.size() > 2 && records[0].size() < columns_.size() + 1 &&
        std::ranges::none_of(records[0].fields, recurs)) {
      absl::StrAppend(&remedy.options, " ", OptionText("header", "yes"));
      absl::StrAppend(&remedy.condition, ", and line ", records[0].line,
                      " names them");
    }
    return remedy;
  }

  absl::Status Refuse(absl::string_view cause,
                      const std::vector<Remedy>& remedies) const {
    return source_.file.Refuse(columns_.records()[0].line, cause, remedies);
  }

  bool IsUnique(const ColumnValues& values) const {
    return values.distinct() == columns_.records().size();
  }

  bool CouldBeEnd(size_t column) const {
    const ColumnValues& values = columns_[column];
    return values.distinct() > 1 && !values.IsMeasurement() &&
           !values.HasUnixTimes() && !values.counts_records;
  }

  // The other pairs that could be the ends, from the likeliest.
  std::vector<ColumnPair> Rivals() const {
    std::vector<std::pair<ptrdiff_t, ColumnPair>> ranked;
    for (size_t a = 0; a < columns_.size(); ++a) {
      for (size_t b = a + 1; CouldBeEnd(a) && b < columns_.size(); ++b) {
        if (!CouldBeEnd(b) || ColumnPair{a, b} == ends_) continue;
        const auto nodes = static_cast<ptrdiff_t>(
            std::min(columns_[a].distinct(), columns_[b].distinct()));
        ranked.push_back(
            {-nodes * (columns_[a].IsLike(columns_[b]) ? 2 : 1), {a, b}});
      }
    }
    std::ranges::sort(ranked);
    std::vector<ColumnPair> pairs;
    pairs.reserve(ranked.size());
    for (const auto& [rank, pair] : ranked) pairs.push_back(pair);
    return pairs;
  }

  absl::Status RefuseWithRivals(absl::string_view cause) const {
    constexpr size_t kMostListed = 3;
    std::vector<Remedy> remedies;
    for (const ColumnPair pair : Rivals()) {
      if (remedies.size() < kMostListed) remedies.push_back(Choice(pair));
    }
    if (remedies.empty())
      remedies.push_back(
          {OptionText("columns", ends_[0] + 1), "the table lists only nodes"});
    remedies.push_back(Choice(ends_));
    if (columns_.size() > 2 && IsNumeric(columns_[1].type) &&
        IsNumeric(columns_[columns_.size() - 1].type)) {
      remedies.push_back(
          {OptionText("input_format", "matrix") + " " + OptionText("two_mode"),
           "the rows and the columns are two kinds of node"});
      if (from_.counts_records && to_.IsLike(columns_[columns_.size() - 1]))
        remedies.push_back({OptionText("input_format", "adjlist"),
                            "each row is a node and its neighbours"});
    }
    return Refuse(cause, remedies);
  }

  absl::Status NoEnd(size_t column, absl::string_view what) const {
    return RefuseWithRivals(
        absl::StrCat(Title(column), " would be an end, but it holds ", what));
  }

  // A table of the nodes may stand above that of the edges.
  absl::Status TwoTables() const {
    constexpr ptrdiff_t kFewestRows = 4;
    const Records records = columns_.records();
    const auto shape = [](const auto& fields) {
      return std::pair(DataWidth(fields),
                       fields.size() > 1 && IsNumber(fields[1]));
    };
    const auto is_as_last = [&](const SampleRecord& record) {
      return shape(record.fields) == shape(records.back().fields);
    };
    const auto lower =
        std::find_if(records.begin() + 1, records.end(), is_as_last);
    if (lower - records.begin() < kFewestRows ||
        records.end() - lower < kFewestRows ||
        !std::all_of(lower, records.end(), is_as_last))
      return absl::OkStatus();
    RecordReader reader(source_.file, source_.sample.dialect);
    while (reader.Next() && (reader.line() <= records[0].line ||
                             shape(reader.fields()) != shape(lower->fields)))
      continue;
    return source_.file.Refuse(
        reader.line(),
        "the rows change their form here, so there may be two tables",
        {{WithoutRows(source_.options, 1, reader.line() - 1),
          "the edges start here"},
         Choice(ends_)});
  }

  absl::Status SpacesInNames() const {
    if (source_.sample.dialect.separator != ' ' || columns_.size() < 4 ||
        !HasNamesOfTwoWords(columns_.records()))
      return absl::OkStatus();
    return Refuse(
        "the names seem to have spaces, which also separate the columns; put "
        "them in quotes, or separate the columns by commas",
        {Choice({0, 2}), Choice(ends_)});
  }

  bool RepeatsAnEnd(size_t column) const {
    return std::ranges::any_of(ends_, [&](size_t end) {
      return 2 * std::ranges::count_if(columns_.records(),
                                       [&](const SampleRecord& record) {
                                         return record[column] == record[end];
                                       }) >
             std::ssize(columns_.records());
    });
  }

  // A survey has columns such as name, friend1, friend2 and friend3.
  absl::Status MoreNeighbours(const NamedEnds& named) const {
    // Names such as V1, V2 and V3 say nothing of what the columns hold.
    const bool are_generic = named.rank == EndNames::kNouns &&
                             Stem(names_[ends_[0]]) == Stem(names_[ends_[1]]);
    std::vector<size_t> nodes;
    for (size_t column = 0; column < columns_.size(); ++column) {
      const ColumnValues& values = columns_[column];
      const bool is_named_alike =
          !are_generic && !Stem(names_[column]).empty() &&
          Stem(names_[column]) != names_[column] &&
          Stem(names_[column]) == Stem(names_[ends_[1]]);
      const bool has_nodes =
          (values.type == CellType::kText ||
           (values.counts_records && nodes.empty() &&
            Stem(names_[ends_[0]]) != names_[ends_[0]] &&
            !NamesRowLabels(names_[column]) && values.IsLike(to_))) &&
          2 * std::max(values.SharedWith(from_), values.SharedWith(to_)) >
              values.distinct() &&
          !RepeatsAnEnd(column);
      if (column == ends_[0] || column == ends_[1] || is_named_alike ||
          has_nodes)
        nodes.push_back(column);
    }
    if (nodes.size() <= 2) return absl::OkStatus();
    std::vector<Remedy> remedies = {
        {OptionText("columns", ColumnList(nodes)),
         absl::StrCat("the others are neighbours of ", Title(nodes[0]))},
        Choice(ends_)};
    for (const ColumnPair pair : Rivals()) {
      if (remedies.size() == 2) remedies.push_back(Choice(pair));
    }
    return Refuse(absl::StrCat("the columns ", ColumnList(nodes),
                               " all seem to hold nodes"),
                  remedies);
  }

  // A later pair that the ends determine only describes them, as a symbol does
  // an id.
  absl::Status OtherNamedEnds(const NamedEnds& named) const {
    std::vector<Remedy> remedies = {Choice(ends_)};
    for (const ColumnPair pair : named.pairs) {
      if (!columns_.Determines(ends_[0], pair[0]) ||
          !columns_.Determines(ends_[1], pair[1]))
        remedies.push_back(Choice(pair));
    }
    return remedies.size() == 1
               ? absl::OkStatus()
               : Refuse(
                     "several pairs of columns are named like the ends, and "
                     "they give different networks",
                     remedies);
  }

  // It has few values, and another column has many that could be nodes.
  bool IsCategory(const ColumnValues& end, const ColumnValues& other) const {
    if (5 * end.distinct() > columns_.records().size()) return false;
    for (size_t column = ends_[1] + 1; column < columns_.size(); ++column) {
      const ColumnValues& rival = columns_[column];
      if (CouldBeEnd(column) && rival.distinct() > 2 * end.distinct() &&
          (rival.type == CellType::kText
               ? end.type == rival.type || other.type == rival.type
               : rival.IsLike(other)))
        return true;
    }
    return false;
  }

  absl::Status Attribute() const {
    for (const size_t end : ends_) {
      if (NamesWeight(names_[end]) != WeightName::kNone ||
          NamesOccasion(names_[end]))
        return NoEnd(end, "weights or times, by its name");
    }
    if (columns_.size() <= ends_[1] + 1) return absl::OkStatus();
    const bool is_long = columns_.records().size() >= kFewestForPattern;
    const ColumnValues& next = columns_[ends_[1] + 1];
    const bool may_number_rows = from_.counts_records
                                     ? !to_.counts_records
                                     : from_.type == CellType::kWhole &&
                                           IsUnique(from_) && !IsUnique(to_);
    if (may_number_rows && to_.type == next.type &&
        (to_.type == CellType::kText || (is_long && to_.IsLike(next))))
      return NoEnd(ends_[0], "the numbers of the rows");
    // A star lists each edge once, so its leaves are the most varied column.
    if (std::min(from_.distinct(), to_.distinct()) == 1 &&
        next.distinct() > std::max(from_.distinct(), to_.distinct()) + 1 &&
        !next.IsMeasurement() && !next.HasUnixTimes())
      return Refuse(
          "the first two columns repeat a few edges, so one may hold a "
          "category",
          {Choice({ends_[1], ends_[1] + 1}), Choice({ends_[0], ends_[1] + 1}),
           Choice(ends_)});
    if (from_.IsLike(to_) ||
        (to_.type == CellType::kText && from_.SharedWith(to_) > 0))
      return absl::OkStatus();
    if (from_.HasUnixTimes()) return NoEnd(ends_[0], "numbers like Unix times");
    if (IsCategory(from_, to_))
      return NoEnd(ends_[0], "few values, like a category");
    if (IsCategory(to_, from_))
      return NoEnd(ends_[1], "few values, like a category");
    for (const auto [a, b] : Rivals()) {
      const size_t nodes =
          std::min(columns_[a].distinct(), columns_[b].distinct());
      if (columns_[a].IsLike(columns_[b]) &&
          (is_long || columns_[a].type == CellType::kText) &&
          (nodes > 2 * kFewestForPattern ||
           2 * nodes >= std::min(from_.distinct(), to_.distinct()))) {
        return RefuseWithRivals(
            absl::StrCat("the first two columns have no nodes in common, but ",
                         Title(a), " and ", Title(b), " do"));
      }
    }
    return absl::OkStatus();
  }

  const Source& source_;
  const SampleRecord& names_;
  const Columns& columns_;
  const ColumnPair ends_;
  const ColumnValues& from_;
  const ColumnValues& to_;
};

}  // namespace

absl::Status VetoEnds(const Source& source, const SampleRecord& names,
                      const Columns& columns, const NamedEnds& named,
                      std::array<size_t, 2> ends) {
  return EndVetoes(source, names, columns, ends).Check(named);
}

}  // namespace boxcover::formats
