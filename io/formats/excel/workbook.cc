#include "io/formats/excel/workbook.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>
#include <optional>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "absl/time/civil_time.h"
#include "base/status_macros.h"
#include "io/formats/decompress.h"
#include "io/formats/other_files.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

constexpr size_t kMaxColumns = 16'384;
constexpr size_t kMaxRows = UINT32_MAX;
constexpr size_t kEntryBytes = 160;
// Excel allows 32,767 characters in a cell.
constexpr size_t kMaxCellBytes = 1 << 17;

// Parses a reference such as "AB12". A part that is missing is 0.
SheetCell ParseReference(absl::string_view text) {
  size_t column = 0;
  for (; !text.empty() && absl::ascii_isupper(text[0]) && column <= kMaxColumns;
       text.remove_prefix(1)) {
    column = 26 * column + (text[0] - 'A' + 1);
  }
  return {ParseCount(text).value_or(0), column, ""};
}

// Joins the runs of a string, without the phonetic guides of Japanese text.
class RichText {
 public:
  void Start(absl::string_view name) { in_guide_ |= name == "rPh"; }
  absl::Status End(const TextFile& file, absl::string_view name,
                   absl::string_view text) {
    if (name == "rPh") in_guide_ = false;
    if (name != "t" || in_guide_) return absl::OkStatus();
    if (text_.size() + text.size() > kMaxCellBytes)
      return file.Error("a cell has more text than Excel allows");
    text_.append(text.data(), text.size());
    return absl::OkStatus();
  }
  std::string Take() {
    if (absl::StrContains(text_, "_x00"))
      absl::StrReplaceAll({{"_x000D_", "\r"}, {"_x005F_", "_"}}, &text_);
    return std::exchange(text_, {});
  }

 private:
  std::string text_;
  bool in_guide_ = false;
};

// Some programs store the id 7 as 7.0 or 7E0, which Excel shows as 7.
std::string NumberText(const std::string& stored) {
  constexpr double kExactBelow = 9e15;
  const double value = ParseNumber(stored).value_or(kExactBelow);
  return value == std::floor(value) && std::abs(value) < kExactBelow
             ? absl::StrCat(static_cast<int64_t>(value))
             : stored;
}

// Whether a number format shows a date or a time. Text in quotes or brackets,
// and a character after a backslash, stand for themselves.
bool ShowsDate(uint64_t id, absl::string_view code) {
  if (code.empty())
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) ||
           (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  for (size_t i = 0; i < code.size(); ++i) {
    if (absl::StrContains("dmyhs", absl::ascii_tolower(code[i]))) return true;
    if (code[i] == '"' || code[i] == '[')
      i = std::min(code.find(code[i] == '[' ? ']' : '"', i + 1), code.size());
    else if (code[i] == '\\' || code[i] == '_')
      ++i;
  }
  return false;
}

// Writes a count of days as a date, or as a time if it is under a day.
std::string DateText(const std::string& stored, bool counts_from_1904) {
  constexpr double kLastDay = 3e6, kSecondsInDay = 86'400;
  const double days = ParseNumber(stored).value_or(-1);
  if (days < 0 || days > kLastDay) return stored;
  const absl::CivilSecond start = counts_from_1904
                                      ? absl::CivilSecond(1904, 1, 1)
                                      : absl::CivilSecond(1899, 12, 30);
  const std::string text =
      absl::FormatCivilTime(start + std::llround(days * kSecondsInDay));
  const size_t time = text.find('T');
  return days < 1                   ? text.substr(time + 1)
         : days == std::floor(days) ? text.substr(0, time)
                                    : text;
}

class CellReader {
 public:
  CellReader(const TextFile& file, const CellMeanings& meanings,
             std::vector<MergedCells>& merged,
             absl::FunctionRef<absl::Status(const SheetCell&)> visit)
      : file_(file), meanings_(meanings), merged_(merged), visit_(visit) {}

  absl::Status Start(const XmlElement& element) {
    inline_.Start(element.name);
    if (element.name == "f") has_formula_ = true;
    if (element.name == "mergeCell") AddMerge(element["ref"]);
    if (element.name == "row") {
      column_ = 0;
      return Advance(row_, ParseReference(element["r"]).row, kMaxRows);
    }
    if (element.name != "c") return absl::OkStatus();
    type_ = std::string{element["t"]};
    const uint64_t style = ParseCount(element["s"]).value_or(0);
    is_date_ =
        style < meanings_.shows_date.size() && meanings_.shows_date[style];
    value_.clear();
    has_formula_ = false;
    if (row_ == 0) return file_.Error("a cell of the sheet is in no row");
    return Advance(column_, ParseReference(element["r"]).column, kMaxColumns);
  }

  absl::Status End(absl::string_view name, absl::string_view text) {
    BOXCOVER_RETURN_IF_ERROR(inline_.End(file_, name, text));
    if (name == "v") value_ = std::string{TrimBlanks(text)};
    if (name == "is") value_ = inline_.Take();
    if (name != "c") return absl::OkStatus();
    // Programs that cannot calculate store nothing, or a 0 and ask Excel to do
    // it.
    if (has_formula_ && type_ != "str" &&
        (value_.empty() || (value_ == "0" && meanings_.awaits_calculation))) {
      return file_.Error(row_,
                         "a formula was never calculated; open the workbook in "
                         "a spreadsheet program, and save it");
    }
    if (value_.empty()) return absl::OkStatus();
    if (type_ == "b") return Visit(value_ == "0" ? "FALSE" : "TRUE");
    if (type_.empty() || type_ == "n")
      return Visit(is_date_ ? DateText(value_, meanings_.counts_from_1904)
                            : NumberText(value_));
    if (type_ == "e") return Visit("#N/A");
    if (type_ != "s") return Visit(value_);
    const uint64_t index =
        ParseCount(value_).value_or(meanings_.strings.size());
    if (index < meanings_.strings.size())
      return Visit(meanings_.strings[static_cast<NodeId>(index)]);
    return file_.Error(row_,
                       "a cell refers to a string that the workbook lacks");
  }

 private:
  absl::Status Visit(absl::string_view text) {
    text = TrimBlanks(text);
    return text.empty() ? absl::OkStatus() : visit_({row_, column_, text});
  }

  // A row or a cell that does not give its place follows the one before.
  absl::Status Advance(size_t& place, size_t given, size_t most) const {
    const size_t next = given > 0 ? given : place + 1;
    if (next <= place || next > most)
      return file_.Error(row_, "a cell is out of order, or beyond the sheet");
    place = next;
    return absl::OkStatus();
  }

  void AddMerge(absl::string_view range) {
    const size_t colon = range.find(':');
    const SheetCell first = ParseReference(range.substr(0, colon)),
                    last = ParseReference(range.substr(colon + 1));
    if (last.row > first.row)
      merged_.push_back({first.row, first.column, last.row});
  }

  const TextFile& file_;
  const CellMeanings& meanings_;
  std::vector<MergedCells>& merged_;
  absl::FunctionRef<absl::Status(const SheetCell&)> visit_;
  size_t row_ = 0;
  size_t column_ = 0;
  std::string type_;
  std::string value_;
  RichText inline_;
  bool has_formula_ = false;
  bool is_date_ = false;
};

// The prefix of this attribute's namespace is the writer's choice.
absl::string_view RelationshipOf(const XmlElement& sheet) {
  for (const char** pair = sheet.attributes; *pair != nullptr; pair += 2) {
    if (absl::EndsWith(pair[0], ":id")) return pair[1];
  }
  return "";
}

std::string PartAt(absl::string_view folder, absl::string_view target) {
  return (std::filesystem::path(std::string(folder)) / std::string(target))
      .lexically_normal()
      .relative_path();
}

absl::Status IgnoreEnd(absl::string_view /*name*/, absl::string_view /*text*/) {
  return absl::OkStatus();
}

}  // namespace

absl::Status Workbook::Open() {
  BOXCOVER_ASSIGN_OR_RETURN(members_, ListZip(file_));
  for (const std::string& member : members_)
    BOXCOVER_RETURN_IF_ERROR(Hold(2 * sizeof(std::string) + member.size()));
  const std::string main_part = WorkbookPart(members_);
  const std::string folder = main_part.substr(0, main_part.rfind('/') + 1);
  std::map<std::string, std::string, std::less<>> sheet_parts;
  std::string strings_part, styles_part;
  const auto add_relationship = [&](const XmlElement& element) {
    const absl::string_view id = element["Id"];
    std::string part = PartAt(folder, element["Target"]);
    const size_t bytes = kEntryBytes + id.size() + part.size();
    if (absl::EndsWith(element["Type"], "/sharedStrings")) {
      strings_part = std::move(part);
    } else if (absl::EndsWith(element["Type"], "/styles")) {
      styles_part = std::move(part);
    } else if (absl::EndsWith(element["Type"], "/worksheet")) {
      sheet_parts.emplace(id, std::move(part));
    }
    return Hold(bytes);
  };
  BOXCOVER_RETURN_IF_ERROR(Walk(
      absl::StrCat(folder, "_rels/", main_part.substr(folder.size()), ".rels"),
      add_relationship, IgnoreEnd));
  const auto add_sheet = [&](const XmlElement& element) {
    meanings_.awaits_calculation |=
        IsOneOf(element["fullCalcOnLoad"], " 1 true ");
    meanings_.counts_from_1904 |= IsOneOf(element["date1904"], " 1 true ");
    const auto part = sheet_parts.find(RelationshipOf(element));
    if (element.name != "sheet" || part == sheet_parts.end())
      return absl::OkStatus();
    sheets_.push_back({std::string{element["name"]}, std::move(part->second)});
    sheet_parts.erase(part);
    return Hold(kEntryBytes + sheets_.back().name.size());
  };
  BOXCOVER_RETURN_IF_ERROR(Walk(main_part, add_sheet, IgnoreEnd));
  if (!styles_part.empty()) BOXCOVER_RETURN_IF_ERROR(ReadStyles(styles_part));
  return strings_part.empty() ? absl::OkStatus() : ReadStrings(strings_part);
}

absl::Status Workbook::ReadStyles(const std::string& part) {
  std::map<uint64_t, bool> own_formats;
  const auto add = [&](const XmlElement& element) {
    const uint64_t id = ParseCount(element["numFmtId"]).value_or(0);
    if (element.parent == "numFmts")
      own_formats[id] = ShowsDate(id, element["formatCode"]);
    if (element.parent == "cellXfs")
      meanings_.shows_date.push_back(
          own_formats.contains(id) ? own_formats[id] : ShowsDate(id, ""));
    return Hold(element.parent == "numFmts" ? kEntryBytes : 1);
  };
  return Walk(part, add, IgnoreEnd);
}

absl::Status Workbook::ReadStrings(const std::string& part) {
  RichText runs;
  return Walk(
      part,
      [&](const XmlElement& element) {
        runs.Start(element.name);
        return absl::OkStatus();
      },
      [&](absl::string_view name, absl::string_view text) -> absl::Status {
        BOXCOVER_RETURN_IF_ERROR(runs.End(file_, name, text));
        if (name != "si") return absl::OkStatus();
        const std::string joined = runs.Take();
        BOXCOVER_RETURN_IF_ERROR(Hold(3 * (joined.size() + sizeof(size_t))));
        meanings_.strings.Add(TrimBlanks(joined));
        return absl::OkStatus();
      });
}

absl::Status Workbook::VisitCells(
    const Sheet& sheet,
    absl::FunctionRef<absl::Status(const SheetCell&)> visit) {
  merged_.clear();
  CellReader cells(file_, meanings_, merged_, visit);
  return Walk(
      sheet.part,
      [&](const XmlElement& element) { return cells.Start(element); },
      [&](absl::string_view name, absl::string_view text) {
        return cells.End(name, text);
      });
}

absl::Status Workbook::Hold(uint64_t bytes) {
  held_ += bytes;
  table_.Charge(bytes);
  return table_.status();
}

absl::Status Workbook::Load(const std::string& part) {
  if (part == loaded_name_) return absl::OkStatus();
  const auto member = std::find_if(
      members_.begin(), members_.end(),
      [&](const auto& name) { return absl::EqualsIgnoreCase(name, part); });
  if (member == members_.end()) {
    return file_.Error("the workbook is damaged: it lacks " + Excerpt(part));
  }
  std::string().swap(loaded_.text);
  BOXCOVER_ASSIGN_OR_RETURN(loaded_.text,
                            ExtractFromZip(file_, *member, held_));
  loaded_name_ = part;
  loaded_.name = absl::StrCat(file_.name, " (", Excerpt(part), ")");
  loaded_.memory_bytes = file_.memory_bytes;
  if (loaded_.text.size() > largest_part_) {
    table_.Charge(loaded_.text.size() - largest_part_);
    largest_part_ = loaded_.text.size();
  }
  return table_.status();
}

absl::Status Workbook::Walk(const std::string& part, OnStart start, OnEnd end) {
  struct Visitor : XmlVisitor {
    Visitor(Workbook& owner, OnStart on_start, OnEnd on_end)
        : workbook(owner), start(on_start), end(on_end) {}

    absl::Status Start(const XmlElement& element) override {
      return status.ok() ? start(element) : status;
    }
    void End(absl::string_view name, absl::string_view text) override {
      if (status.ok()) status = end(name, text);
    }
    // The text of an element is copied once more, for its cell.
    absl::Status ParserGrew(uint64_t bytes) override {
      grown += bytes;
      if (grown <= workbook.parser_peak_) return absl::OkStatus();
      return workbook.Hold(
          2 * (grown - std::exchange(workbook.parser_peak_, grown)));
    }

    Workbook& workbook;
    OnStart start;
    OnEnd end;
    uint64_t grown = 0;
    absl::Status status;
  };
  BOXCOVER_RETURN_IF_ERROR(Load(part));
  Visitor visitor(*this, start, end);
  BOXCOVER_RETURN_IF_ERROR(WalkXml(loaded_, visitor));
  return visitor.status;
}

}  // namespace boxcover::formats
