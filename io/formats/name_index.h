// Finds a node by its name.

#ifndef BOXCOVER_IO_FORMATS_NAME_INDEX_H_
#define BOXCOVER_IO_FORMATS_NAME_INDEX_H_

#include <cstddef>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "graph/network.h"

namespace boxcover::formats {

class NameIndex {
 public:
  // Names that are numbers below `table_limit` skip the hash table.
  explicit NameIndex(size_t table_limit = 0) : table_limit_(table_limit) {}
  NameIndex(const NameIndex&) = delete;
  NameIndex& operator=(const NameIndex&) = delete;

  NodeId FindOrAdd(absl::string_view name);
  // Finds the node that a number names, if it is in the table of numbers.
  NodeId FindNumber(uint32_t number) const {
    return number < table_.size() ? table_[number] : kNoNode;
  }
  void PrefetchNumber(uint32_t number) const {
    if (number < table_.size()) __builtin_prefetch(&table_[number]);
  }

  // Returns kNoNode if no node has that name.
  NodeId Find(absl::string_view name) const;
  bool Contains(absl::string_view name) const { return Find(name) != kNoNode; }

  // Starts to load the memory that finding these names will read.
  void Prefetch(absl::Span<const absl::string_view> names) const;

  // Adds a new name that will never be looked up.
  void AddUnindexed(absl::string_view name) { names_.Add(name); }

  // The same for all the names of an index that is empty.
  void AssignUnindexed(NodeNames names) { names_ = std::move(names); }

  const NodeNames& names() const { return names_; }
  NodeId size() const { return names_.size(); }
  // Leaves the index empty.
  NodeNames Release();

 private:
  // Matches the first node whose hash looks like that of `name`, without
  // reading that node's name.
  struct Likely {
    absl::string_view name;
  };

  // Lets the set store only node numbers, and still be searched by name.
  struct ByName {
    using is_transparent = void;
    size_t operator()(absl::string_view name) const;
    size_t operator()(NodeId node) const { return (*this)((*names)[node]); }
    size_t operator()(Likely key) const { return (*this)(key.name); }
    bool operator()(NodeId, Likely) const { return true; }
    bool operator()(NodeId a, NodeId b) const { return a == b; }
    bool operator()(NodeId a, absl::string_view b) const {
      return (*names)[a] == b;
    }
    const NodeNames* names;
  };

  size_t TableSlot(absl::string_view name) const;

  const size_t table_limit_;
  NodeNames names_;
  std::vector<NodeId> table_;
  absl::flat_hash_set<NodeId, ByName, ByName> hashed_{0, ByName{&names_},
                                                      ByName{&names_}};
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_NAME_INDEX_H_
