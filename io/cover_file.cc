#include "io/cover_file.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/json.h"

namespace boxcover::io {
namespace {

bool IsJson(const std::string& path) {
  // Looking into a pipe would use up its text.
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;
  char first = 0;
  return std::ifstream(path) >> first && first == '[';
}

// Gives the records of a CSV file, each with the line that `cover` puts it on.
absl::StatusOr<std::vector<CsvRow>> ReadJson(const std::string& path,
                                             uint64_t memory_bytes) {
  // Parsed JSON takes many times the memory of its text.
  BOXCOVER_ASSIGN_OR_RETURN(const std::string text,
                            ReadWholeFile(path, memory_bytes / 16));
  BOXCOVER_ASSIGN_OR_RETURN(const Table table,
                            ParseJsonTable(path, text, {"node", "box"}));
  std::vector<CsvRow> rows = {{1, table.columns()}};
  for (size_t row = 0; row < table.num_rows(); ++row) {
    rows.push_back(
        {row + 2,
         {std::string{table.text(row, 0)}, std::string{table.text(row, 1)}}});
  }
  return rows;
}

}  // namespace

CoverFileReader::CoverFileReader(const NodeNames& names, bool exact_names,
                                 uint64_t memory_bytes)
    : names_(names), exact_names_(exact_names), memory_bytes_(memory_bytes) {
  node_named_.reserve(names.size());
  for (NodeId node = 0; node < names.size(); ++node) {
    node_named_.emplace(names[node], node);
  }
}

NodeId CoverFileReader::Find(const std::string& name, int guards) const {
  std::string bare = name;
  for (int i = 0; i < guards; ++i) bare = UnguardFormula(bare);
  auto found = node_named_.find(bare);
  if (found == node_named_.end()) found = node_named_.find(name);
  return found == node_named_.end() ? kNoNode : found->second;
}

absl::StatusOr<std::vector<CoverFileReader::Entry>>
CoverFileReader::ReadEntries(const std::string& path, bool with_boxes) const {
  const bool json = IsJson(path);
  BOXCOVER_ASSIGN_OR_RETURN(
      std::vector<CsvRow> rows,
      json ? ReadJson(path, memory_bytes_) : ReadCsv(path, memory_bytes_));
  const auto fault = [&](size_t line, const auto&... parts) {
    return absl::InvalidArgumentError(
        absl::StrCat(InputName(path), ":", line, ": ", parts...));
  };

  // A title may stand above the header.
  const auto header =
      std::find_if(rows.begin(), rows.end(), [&](const auto& row) {
        return FindColumn(row, "node") < row.fields.size() &&
               (!with_boxes || FindColumn(row, "box") < row.fields.size());
      });
  if (header == rows.end()) {
    return fault(rows.empty() ? 1 : rows.front().line,
                 "there is no header with ",
                 with_boxes ? "the columns node and box" : "the column node",
                 ", as a cover is written in CSV");
  }
  const size_t node_column = FindColumn(*header, "node");
  const size_t box_column = FindColumn(*header, "box");

  for (auto row = header + 1; row != rows.end(); ++row)
    row->fields.resize(header->fields.size());
  const auto finds_all = [&](int guards) {
    return std::all_of(header + 1, rows.end(), [&](const CsvRow& row) {
      const std::string& name = row.fields[node_column];
      return !NeedsGuard(name) || Find(name, guards) != kNoNode;
    });
  };
  int guards = json || exact_names_ ? 0 : 1;
  // Before release 2.0, the guards in a network's own file stayed in its names.
  if (!finds_all(guards) && finds_all(guards + 1)) ++guards;

  std::vector<Entry> entries;
  std::vector<size_t> line_of(names_.size());
  for (auto row = header + 1; row != rows.end(); ++row) {
    const std::string& name = row->fields[node_column];
    const NodeId node = Find(name, guards);
    if (node == kNoNode) {
      return fault(row->line, "the network has no node \"", name, "\"");
    }
    if (const size_t first = std::exchange(line_of[node], row->line)) {
      return fault(row->line, "node \"", name,
                   "\" is listed twice; it is also on line ", first);
    }
    entries.push_back({node, with_boxes ? row->fields[box_column] : ""});
    if (with_boxes && entries.back().box.empty()) {
      return fault(row->line, "node \"", name, "\" has no box");
    }
  }
  return entries;
}

absl::StatusOr<Cover> CoverFileReader::ReadCover(
    const std::string& path) const {
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<Entry> entries,
                            ReadEntries(path, /*with_boxes=*/true));
  Cover cover;
  cover.box_of.assign(names_.size(), kNoBox);
  absl::flat_hash_map<absl::string_view, BoxId> box_named;
  for (const auto& [node, box] : entries) {
    cover.box_of[node] = box_named.emplace(box, box_named.size()).first->second;
  }
  cover.num_boxes = static_cast<BoxId>(box_named.size());

  constexpr size_t kNamesShown = 5;
  const size_t missing = names_.size() - entries.size();
  if (missing == 0) return cover;
  std::vector<absl::string_view> shown;
  for (NodeId node = 0; shown.size() < std::min(missing, kNamesShown); ++node) {
    if (cover.box_of[node] == kNoBox) shown.push_back(names_[node]);
  }
  return absl::InvalidArgumentError(absl::StrCat(
      path, ": ", missing, missing == 1 ? " node is" : " nodes are",
      " missing from the cover: \"", absl::StrJoin(shown, "\", \""), "\"",
      missing > kNamesShown
          ? absl::StrCat(" and more; if it covers one component, add ",
                         OptionText("component", "largest"))
          : ""));
}

absl::StatusOr<std::vector<NodeId>> CoverFileReader::ReadWitness(
    const std::string& path) const {
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<Entry> entries,
                            ReadEntries(path, /*with_boxes=*/false));
  std::vector<NodeId> witness(entries.size());
  std::transform(entries.begin(), entries.end(), witness.begin(),
                 [](const Entry& entry) { return entry.node; });
  return witness;
}

}  // namespace boxcover::io
