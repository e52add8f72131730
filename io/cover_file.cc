#include "io/cover_file.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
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
absl::StatusOr<std::vector<CsvRow>> ReadJson(
    const std::string& path, const std::vector<std::string>& columns,
    uint64_t memory_bytes) {
  // Parsed JSON takes many times the memory of its text.
  BOXCOVER_ASSIGN_OR_RETURN(const std::string text,
                            ReadWholeFile(path, memory_bytes / 16));
  BOXCOVER_ASSIGN_OR_RETURN(const Table table,
                            ParseJsonTable(path, text, columns));
  std::vector<CsvRow> rows = {{1, table.columns()}};
  for (size_t row = 0; row < table.num_rows(); ++row) {
    rows.push_back({row + 2, {}});
    for (size_t column = 0; column < columns.size(); ++column)
      rows.back().fields.emplace_back(table.text(row, column));
  }
  return rows;
}

template <typename... Parts>
absl::Status FaultAt(const std::string& path, size_t line,
                     const Parts&... parts) {
  return absl::InvalidArgumentError(
      absl::StrCat(InputName(path), ":", line, ": ", parts...));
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
CoverFileReader::ReadEntries(const std::string& path,
                             const std::vector<std::string>& columns) const {
  const bool json = IsJson(path);
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<CsvRow> rows,
                            json ? ReadJson(path, columns, memory_bytes_)
                                 : ReadCsv(path, memory_bytes_));

  // A title may stand above the header.
  const auto header =
      std::find_if(rows.begin(), rows.end(), [&](const auto& row) {
        return std::ranges::all_of(columns, [&](const std::string& column) {
          return FindColumn(row, column) < row.fields.size();
        });
      });
  if (header == rows.end()) {
    return FaultAt(path, rows.empty() ? 1 : rows.front().line,
                   "there is no header with the ",
                   columns.size() > 1 ? "columns " : "column ",
                   absl::StrJoin(columns, " and "),
                   ", as `cover` writes it in CSV");
  }
  std::vector<size_t> places;
  places.reserve(columns.size());
  for (const std::string& column : columns)
    places.push_back(FindColumn(*header, column));

  for (auto row = header + 1; row != rows.end(); ++row)
    row->fields.resize(header->fields.size());
  const auto finds_all = [&](int guards) {
    return std::all_of(header + 1, rows.end(), [&](const CsvRow& row) {
      const std::string& name = row.fields[places[0]];
      return !NeedsGuard(name) || Find(name, guards) != kNoNode;
    });
  };
  int guards = json || exact_names_ ? 0 : 1;
  // Before release 2.0, the guards in a network's own file stayed in its names.
  if (!finds_all(guards) && finds_all(guards + 1)) ++guards;

  std::vector<Entry> entries;
  std::vector<size_t> line_of(names_.size());
  for (auto row = header + 1; row != rows.end(); ++row) {
    const std::string& name = row->fields[places[0]];
    const NodeId node = Find(name, guards);
    if (node == kNoNode) {
      return FaultAt(path, row->line, "the network has no node \"", name, "\"");
    }
    if (const size_t first = std::exchange(line_of[node], row->line)) {
      return FaultAt(path, row->line, "node \"", name,
                     "\" is listed twice; it is also on line ", first);
    }
    entries.push_back({node, row->line, {}});
    for (size_t i = 1; i < columns.size(); ++i) {
      if (entries.back().cells.emplace_back(row->fields[places[i]]).empty())
        return FaultAt(path, row->line, "node \"", name, "\" has no ",
                       columns[i]);
    }
  }
  return entries;
}

absl::StatusOr<Cover> CoverFileReader::ReadCover(
    const std::string& path) const {
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<Entry> entries,
                            ReadEntries(path, {"node", "box"}));
  Cover cover;
  cover.box_of.assign(names_.size(), kNoBox);
  absl::flat_hash_map<absl::string_view, BoxId> box_named;
  for (const auto& [node, line, cells] : entries) {
    cover.box_of[node] =
        box_named.emplace(cells[0], box_named.size()).first->second;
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
                            ReadEntries(path, {"node"}));
  std::vector<NodeId> witness(entries.size());
  std::transform(entries.begin(), entries.end(), witness.begin(),
                 [](const Entry& entry) { return entry.node; });
  return witness;
}

absl::StatusOr<Certificate> CoverFileReader::ReadCertificate(
    const std::string& path) const {
  const std::vector<std::string> columns = {"node", "weight", "capacity",
                                            "version"};
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<Entry> entries,
                            ReadEntries(path, columns));
  Certificate certificate;
  for (const auto& [node, line, cells] : entries) {
    std::array<uint32_t, 3> numbers = {};
    for (size_t i = 0; i < numbers.size(); ++i) {
      // A spreadsheet may have written it with a point or an exponent.
      if (double number = 0; absl::SimpleAtod(cells[i], &number) &&
                             number >= 0 && number <= UINT32_MAX &&
                             number == std::floor(number)) {
        numbers[i] = static_cast<uint32_t>(number);
        continue;
      }
      return FaultAt(path, line, "the ", columns[i + 1], " \"", cells[i],
                     "\" is not a whole number from 0 to ", UINT32_MAX);
    }
    const auto [weight, capacity, version] = numbers;
    if (version != kCertificateVersion) {
      return FaultAt(path, line, "this certificate is of version ", version,
                     ", and this boxcover reads version ", kCertificateVersion);
    }
    if (!certificate.weights.empty() && capacity != certificate.capacity) {
      return FaultAt(path, line, "the capacity is ", capacity, " here, and ",
                     certificate.capacity, " on line ", entries.front().line);
    }
    certificate.capacity = capacity;
    certificate.weights.push_back({node, weight});
  }
  return certificate;
}

}  // namespace boxcover::io
