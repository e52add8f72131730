#include "io/formats/edges/weight_column.h"

#include <algorithm>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/edges/header.h"
#include "io/formats/header_words.h"

namespace boxcover::formats {
namespace {

bool HoldsAnswers(const TableProfile& table, const ColumnProfile& column) {
  return column.type == CellType::kTruth ||
         (column.distinct() == 2 &&
          std::ranges::all_of(column.values, [&](const auto& value) {
            return ParseWeight(table.text(value.first)).has_value();
          }));
}

// Returns the column in which NetworkX's {...} starts.
std::optional<size_t> DictionaryColumn(const Source& source) {
  const SampleRecord& last = source.sample.records.back();
  const size_t column = DataWidth(last.fields);
  if (!absl::StartsWith(last[column], "{")) return std::nullopt;
  return column;
}

absl::StatusOr<WeightColumn> NamedByOption(const Source& source,
                                           const SampleRecord& names) {
  const std::string& wanted = source.options.weight;
  if (const std::optional<uint64_t> number = ParseCount(wanted)) {
    if (*number == 0)
      return source.file.Error(
          absl::StrCat(OptionText("weight"), " counts from 1"));
    return WeightColumn{*number - 1, KindOfWeight(names[*number - 1])};
  }
  if (const std::optional<size_t> column = FindColumn(names, wanted))
    return WeightColumn{*column, KindOfWeight(wanted)};
  if (const std::optional<size_t> column = DictionaryColumn(source))
    return WeightColumn{*column, KindOfWeight(wanted), wanted};
  return source.file.Error(
      names.line,
      absl::StrCat(
          OptionText("weight"), " names ", Excerpt(wanted),
          names.size() == 0
              ? ", but the columns have no names; give its number from 1"
              : ", but the columns are " +
                    Excerpt(absl::StrJoin(names.fields, ", "))));
}

// Bad cells can hide that a column holds the weights. It is taken all the same,
// so that the error can name their lines.
std::optional<WeightColumn> OnlyColumnWithANumber(
    const TableProfile& table, absl::Span<const size_t> ends) {
  std::optional<WeightColumn> only;
  for (size_t column = 0; column < table.width(); ++column) {
    const auto is_number = [&](const auto& value) {
      return IsNumeric(TypeOf(table.text(value.first)));
    };
    if (std::ranges::count(ends, column) > 0 ||
        std::ranges::none_of(table[column].values, is_number))
      continue;
    if (only || table[column].type != CellType::kText) return std::nullopt;
    only = WeightColumn{column, WeightKind::kUnnamed};
  }
  return only;
}

}  // namespace

WeightKind KindOfWeight(absl::string_view name) {
  const WeightName named = NamesWeight(name);
  if (named == WeightName::kNone) return WeightKind::kUnnamed;
  return named == WeightName::kLength ? WeightKind::kLength
                                      : WeightKind::kStrength;
}

absl::StatusOr<std::optional<WeightColumn>> FindWeightColumn(
    const Source& source, const TableProfile& table, const SampleRecord& names,
    absl::Span<const size_t> ends) {
  const auto is_end = [&](size_t column) {
    return std::ranges::count(ends, column) > 0;
  };
  if (!source.options.weight.empty()) {
    BOXCOVER_ASSIGN_OR_RETURN(const WeightColumn weight,
                              NamedByOption(source, names));
    if (is_end(weight.column))
      return source.file.Error(absl::StrCat(
          OptionText("weight"), " names a column that holds nodes"));
    return weight;
  }
  if (!KonectKind(source.file).empty() && table.width() > 2 && !is_end(2))
    return WeightColumn{2, WeightKind::kUnnamed};
  const bool has_lengths = !source.options.lengths.empty();
  // With --lengths, the kind of column that its rule takes comes before the
  // other.
  const auto rank = [&](WeightName name) {
    const WeightName unfit = source.options.lengths == "direct"
                                 ? WeightName::kStrength
                                 : WeightName::kLength;
    return has_lengths && name == unfit ? 1 : 2 * static_cast<int>(name);
  };
  std::optional<size_t> named;
  std::vector<size_t> unnamed;
  for (size_t column = 0; column < table.width(); ++column) {
    const ColumnProfile& cells = table[column];
    const WeightName name = NamesWeight(names[column]);
    // A column of that name with bad cells must not give way to another.
    const bool is_meant = has_lengths && (name == WeightName::kWeight ||
                                          name == WeightName::kLength);
    if (is_end(column) ||
        !(is_meant || IsNumeric(cells.type) || HoldsAnswers(table, cells)))
      continue;
    if (rank(name) >
        rank(named ? NamesWeight(names[*named]) : WeightName::kNone))
      named = column;
    const bool numbers_records =
        column < ends[0] ||
        (!names[column].empty() && NamesRecordNumber(names[column]));
    if (!numbers_records && !cells.like_times &&
        !NamesOccasion(names[column]) && !NamesAttribute(names[column]))
      unnamed.push_back(column);
  }
  if (named) return WeightColumn{*named, KindOfWeight(names[*named])};
  if (const std::optional<size_t> column = DictionaryColumn(source))
    return WeightColumn{*column, WeightKind::kStrength, "weight"};
  if (unnamed.size() == 1)
    return WeightColumn{unnamed[0], WeightKind::kUnnamed};
  return has_lengths ? OnlyColumnWithANumber(table, ends) : std::nullopt;
}

absl::string_view DictionaryValue(absl::string_view record,
                                  absl::string_view key) {
  for (size_t at = record.find(key, record.find('{')); at != record.npos;
       at = record.find(key, at + 1)) {
    absl::string_view rest = record.substr(at + key.size());
    if (!absl::StrContains("'\"", record[at - 1]) || rest.size() < 2 ||
        rest[0] != record[at - 1] || rest[1] != ':')
      continue;
    rest = TrimBlanks(rest.substr(2, rest.find_first_of(",}") - 2));
    // NumPy 2 prints a number as "np.float64(0.5)".
    if (const size_t open = rest.find('(');
        open != rest.npos && rest.back() == ')')
      return rest.substr(open + 1, rest.size() - open - 2);
    return rest;
  }
  return "";
}

absl::string_view KonectKind(const TextFile& file) {
  const absl::string_view start = absl::string_view{file.text}.substr(0, 32);
  if (!absl::StartsWith(start, "%")) return "";
  const Fields words = absl::StrSplit(
      start.substr(1), absl::ByAnyChar(" \t\r\n"), absl::SkipEmpty());
  return !words.empty() && IsOneOf(words[0], " asym bip sym ") ? words[0] : "";
}

}  // namespace boxcover::formats
