#include "io/formats/name_index.h"

#include <algorithm>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "absl/hash/hash.h"

namespace boxcover::formats {

size_t NameIndex::ByName::operator()(absl::string_view name) const {
  return absl::Hash<absl::string_view>()(name);
}

// Returns the number that `name` spells, or at least `table_limit_` if the name
// must be hashed. "07" is hashed, since it is another name than "7".
size_t NameIndex::TableSlot(absl::string_view name) const {
  if (name.empty() || name.size() > 9 || (name[0] == '0' && name.size() > 1)) {
    return table_limit_;
  }
  size_t number = 0;
  for (const char c : name) {
    if (c < '0' || c > '9') return table_limit_;
    number = 10 * number + (c - '0');
  }
  return number;
}

NodeId NameIndex::FindOrAdd(absl::string_view name) {
  const size_t slot = TableSlot(name);
  if (slot >= table_limit_) {
    return *hashed_.lazy_emplace(
        name, [&](const auto& construct) { construct(names_.Add(name)); });
  }
  if (slot >= table_.size()) {
    table_.resize(std::min(2 * slot + 1, table_limit_), kNoNode);
  }
  if (table_[slot] == kNoNode) table_[slot] = names_.Add(name);
  return table_[slot];
}

NodeId NameIndex::Find(absl::string_view name) const {
  const size_t slot = TableSlot(name);
  if (slot < table_limit_) return slot < table_.size() ? table_[slot] : kNoNode;
  const auto found = hashed_.find(name);
  return found == hashed_.end() ? kNoNode : *found;
}

// Each loop asks for the memory that the next one reads.
void NameIndex::Prefetch(absl::Span<const absl::string_view> names) const {
  absl::InlinedVector<absl::string_view, 64> words;
  for (const absl::string_view name : names) {
    const size_t slot = TableSlot(name);
    if (slot >= table_limit_) {
      hashed_.prefetch(name);
      words.push_back(name);
    } else {
      PrefetchNumber(slot);
    }
  }
  absl::InlinedVector<NodeId, 64> nodes;
  for (const absl::string_view name : words) {
    const auto found = hashed_.find(Likely{name});
    if (found != hashed_.end()) nodes.push_back(*found);
  }
  for (const NodeId node : nodes) __builtin_prefetch(names_[node].data());
}

NodeNames NameIndex::Release() {
  table_ = std::vector<NodeId>();
  hashed_.clear();
  return std::exchange(names_, {});
}

}  // namespace boxcover::formats
