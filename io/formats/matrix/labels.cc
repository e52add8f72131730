#include "io/formats/matrix/labels.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "io/formats/name_index.h"
#include "io/formats/records.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/unicode.h"

namespace boxcover::formats {
namespace {

std::string LooseForm(absl::string_view label) {
  std::string form = FoldedForm(label);
  std::ranges::replace_if(
      form,
      [](char c) { return absl::ascii_isascii(c) && !absl::ascii_isalnum(c); },
      '.');
  return form.substr(form.size() > 1 && form[0] == 'x' &&
                     (absl::ascii_isdigit(form[1]) || form[1] == '.'));
}

}  // namespace

std::vector<NodeId> MatchLabels(const NodeNames& rows,
                                const NodeNames& columns) {
  std::vector<NodeId> row_of(columns.size(), kNoNode);
  std::vector<bool> is_taken(rows.size());
  for (NodeId i = 0; i < std::min(rows.size(), columns.size()); ++i) {
    if (rows[i] != columns[i]) continue;
    row_of[i] = i;
    is_taken[i] = true;
  }
  for (const bool is_loose : {false, true}) {
    const auto form = [&](absl::string_view label) {
      return is_loose ? LooseForm(label) : std::string(label);
    };
    // A form that two rows have matches neither.
    absl::flat_hash_map<std::string, NodeId> free_rows;
    for (NodeId row = 0; row < rows.size(); ++row) {
      if (is_taken[row]) continue;
      if (const auto [known, is_new] = free_rows.emplace(form(rows[row]), row);
          !is_new)
        known->second = kNoNode;
    }
    for (NodeId column = 0; column < columns.size(); ++column) {
      const auto found = row_of[column] == kNoNode
                             ? free_rows.find(form(columns[column]))
                             : free_rows.end();
      if (found == free_rows.end() || found->second == kNoNode) continue;
      row_of[column] = std::exchange(found->second, kNoNode);
      is_taken[row_of[column]] = true;
    }
  }
  return row_of;
}

bool AreNumbering(const NodeNames& labels) {
  if (labels.size() == 0) return false;
  const absl::string_view stem = Stem(labels[0]);
  const uint64_t first = ParseCount(labels[0].substr(stem.size())).value_or(2);
  bool counts = first <= 1 && (stem.empty() || IsOneOf(stem, " V X Var "));
  for (NodeId i = 0; counts && i < labels.size(); ++i)
    counts = labels[i] == absl::StrCat(stem, first + i);
  return counts;
}

}  // namespace boxcover::formats
