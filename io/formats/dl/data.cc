#include "io/formats/dl/data.h"

#include <optional>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace boxcover::formats {
namespace {

// `word` is a view of the file's text.
absl::Status ErrorAt(const TextFile& file, absl::string_view word,
                     absl::string_view cause) {
  return file.ErrorAt(word.data() - file.text.data(), cause);
}

uint64_t CountWords(DlWords words) {
  uint64_t count = 0;
  while (words.Next()) ++count;
  return count;
}

class CellReader {
 public:
  CellReader(const TextFile& file, const DlHeader& header, DlLabels& rows,
             DlLabels& columns, absl::FunctionRef<void(const DlCell&)> visit)
      : file_(file),
        header_(header),
        rows_(rows),
        columns_(columns),
        visit_(visit),
        words_(header.data) {}

  absl::StatusOr<uint64_t> Read() {
    if (header_.layout == DlLayout::kEdgeList ||
        header_.layout == DlLayout::kNodeList) {
      return ReadLists();
    }
    // A matrix of one node may have no words, so the text bounds the count.
    if (header_.matrices > file_.text.size()) return Truncated();
    for (; matrix_ < header_.matrices; ++matrix_) {
      BOXCOVER_RETURN_IF_ERROR(header_.layout == DlLayout::kCountedNodeList
                                   ? ReadCountedLists()
                                   : ReadMatrix());
      if (DlWords ahead = words_; IsSeparator(ahead.Next().value_or("")))
        words_ = ahead;
    }
    if (const auto word = words_.Next()) {
      return ErrorAt(file_, *word,
                     "there are more values than the header declares");
    }
    return matrix_;
  }

 private:
  static bool IsSeparator(absl::string_view word) {
    return word == "!" || word == "|";
  }

  absl::Status Truncated() const {
    return file_.ErrorAt(
        absl::StripTrailingAsciiWhitespace(file_.text).size(),
        "there are fewer values than the header declares; is the file "
        "truncated?");
  }

  absl::StatusOr<absl::string_view> Take() {
    if (const auto word = words_.Next()) return *word;
    return Truncated();
  }

  absl::StatusOr<NodeId> TakePosition(DlLabels& labels) {
    BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view word, Take());
    return labels.Position(word);
  }

  absl::Status AddValue(NodeId row, NodeId column, absl::string_view word,
                        bool keep_zero) {
    // UCINET writes a missing value as 1E38.
    constexpr double kMissing = 1e37;
    const std::optional<double> value = ParseNumber(word);
    if (!value && word != "." && !absl::EqualsIgnoreCase(word, "NA"))
      return ErrorAt(file_, word, "a number is expected, not " + Excerpt(word));
    if (value && *value < kMissing && (keep_zero || *value != 0))
      visit_({matrix_, row, column, *value,
              static_cast<size_t>(word.data() - file_.text.data())});
    return absl::OkStatus();
  }

  // Reads the label of a matrix's next row or column, if it has one.
  absl::StatusOr<NodeId> TakeOnce(DlLabels& labels, NodeId position,
                                  std::vector<bool>& taken) {
    if (!labels.axis().embedded) return position;
    BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view word, Take());
    BOXCOVER_ASSIGN_OR_RETURN(position, labels.Position(word));
    if (position >= taken.size()) taken.resize(position + 1);
    if (taken[position])
      return ErrorAt(file_, word, "the label " + Excerpt(word) + " repeats");
    taken[position] = true;
    return position;
  }

  absl::Status ReadMatrix() {
    std::vector<NodeId> columns;
    std::vector<bool> taken;
    for (NodeId j = 0; header_.columns.embedded && j < header_.columns.size;
         ++j) {
      BOXCOVER_ASSIGN_OR_RETURN(columns.emplace_back(),
                                TakeOnce(columns_, j, taken));
    }
    taken.clear();
    for (NodeId i = 0; i < header_.rows.size; ++i) {
      BOXCOVER_ASSIGN_OR_RETURN(const NodeId row, TakeOnce(rows_, i, taken));
      const uint64_t end =
          header_.layout == DlLayout::kLowerHalf ? i + 1 : header_.columns.size;
      for (NodeId j = header_.layout == DlLayout::kUpperHalf ? i : 0; j < end;
           ++j) {
        if (j == i && !header_.diagonal) continue;
        BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view word, Take());
        BOXCOVER_RETURN_IF_ERROR(
            AddValue(row, columns.empty() ? j : columns[j], word, false));
      }
    }
    return absl::OkStatus();
  }

  absl::Status ReadCountedLists() {
    for (NodeId row = 0; row < header_.rows.size; ++row) {
      BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view word, Take());
      if (!IsDigits(word))
        return ErrorAt(file_, word,
                       "a count is expected, not " + Excerpt(word));
      for (uint64_t left = ParseCount(word).value_or(0); left > 0; --left) {
        BOXCOVER_ASSIGN_OR_RETURN(const NodeId column, TakePosition(columns_));
        visit_({matrix_, row, column, 1});
      }
    }
    return absl::OkStatus();
  }

  absl::StatusOr<uint64_t> ReadLists() {
    bool open = true;
    while (const auto first = words_.Next()) {
      open = !IsSeparator(*first);
      if (open) {
        BOXCOVER_RETURN_IF_ERROR(ReadList(*first));
      } else {
        ++matrix_;
      }
    }
    // A separator may also follow the last matrix.
    if (open || matrix_ < header_.matrices) ++matrix_;
    if (matrix_ < header_.matrices) return Truncated();
    return matrix_;
  }

  absl::Status ReadList(absl::string_view first) {
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId row, rows_.Position(first));
    while (const auto word = words_.NextInLine()) {
      BOXCOVER_ASSIGN_OR_RETURN(const NodeId column, columns_.Position(*word));
      if (header_.layout == DlLayout::kNodeList) {
        visit_({matrix_, row, column, 1});
        continue;
      }
      BOXCOVER_RETURN_IF_ERROR(
          AddValue(row, column, words_.NextInLine().value_or("1"), true));
      if (words_.NextInLine()) {
        return ErrorAt(file_, first,
                       "the line has more than two ends and a value; a label "
                       "with blanks needs quotes");
      }
    }
    return absl::OkStatus();
  }

  const TextFile& file_;
  const DlHeader& header_;
  DlLabels& rows_;
  DlLabels& columns_;
  absl::FunctionRef<void(const DlCell&)> visit_;
  DlWords words_;
  uint64_t matrix_ = 0;
};

}  // namespace

absl::Status DlLabels::AddListed() {
  DlWords words(axis_.labels);
  if (const uint64_t count = CountWords(words); count > axis_.size) {
    // Labels with blanks often lack their quotes.
    words = DlWords(axis_.labels, ",");
    if (CountWords(words) != axis_.size) {
      return ErrorAt(file_, axis_.labels,
                     absl::StrCat("there are ", count, " labels for ",
                                  Counted(axis_.size, "node")));
    }
  }
  while (const auto label = words.Next()) BOXCOVER_RETURN_IF_ERROR(Add(*label));
  if (distinct() || !axis_.embedded) return absl::OkStatus();
  return ErrorAt(file_, axis_.labels,
                 "two labels are equal, or differ only in letter case, so the "
                 "data cannot tell them apart");
}

absl::Status DlLabels::Add(absl::string_view label) {
  constexpr size_t kLabelBytes = 64;
  if (!builder_.Charge(kLabelBytes + 5 * label.size()))
    return builder_.status();
  names_.Add(label);
  lower_case_.FindOrAdd(absl::AsciiStrToLower(label));
  return absl::OkStatus();
}

NodeId DlLabels::Find(absl::string_view label) const {
  return lower_case_.Find(absl::AsciiStrToLower(label));
}

absl::StatusOr<NodeId> DlLabels::Position(absl::string_view word) {
  if (!axis_.embedded) {
    const uint64_t index = ParseCount(word).value_or(0);
    if (index >= 1 && index <= axis_.size)
      return static_cast<NodeId>(index - 1);
    return ErrorAt(
        file_, word,
        absl::StrCat(Excerpt(word), " is no number from 1 to ", axis_.size,
                     "; if it is a label, the header needs \"labels "
                     "embedded\""));
  }
  BOXCOVER_RETURN_IF_ERROR(file_.Afford(word.size()));
  if (const NodeId known = Find(word); known != kNoNode) {
    if (names_[known] != word) respelled_ = word;
    return known;
  }
  if (names_.size() == axis_.size) {
    return ErrorAt(
        file_, word,
        absl::StrCat("with ", Excerpt(word), " there are more labels than the ",
                     axis_.size, " that the header declares"));
  }
  BOXCOVER_RETURN_IF_ERROR(Add(word));
  return names_.size() - 1;
}

absl::StatusOr<uint64_t> VisitDlCells(
    const TextFile& file, const DlHeader& header, DlLabels& rows,
    DlLabels& columns, absl::FunctionRef<void(const DlCell&)> visit) {
  return CellReader(file, header, rows, columns, visit).Read();
}

}  // namespace boxcover::formats
