// Reads back what `cover` wrote, as CSV or JSON, against the names of a
// network.

#ifndef BOXCOVER_IO_COVER_FILE_H_
#define BOXCOVER_IO_COVER_FILE_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "algorithms/cover.h"
#include "graph/network.h"
#include "io/formats/csv.h"

namespace boxcover::io {

// docs/optimal.md describes the format.
inline constexpr int kCertificateVersion = 1;

class CoverFileReader {
 public:
  // With `exact_names`, the file was written with no guarding apostrophes.
  CoverFileReader(const NodeNames& names, bool exact_names,
                  uint64_t memory_bytes);

  // The file has the columns `node` and `box`, and one record for each node.
  // Any text may name a box.
  absl::StatusOr<Cover> ReadCover(const std::string& path) const;

  // The file has the column `node`, and names no node twice.
  absl::StatusOr<std::vector<NodeId>> ReadWitness(
      const std::string& path) const;

  // The file has the columns `node`, `weight`, `capacity` and `version`. The
  // last two are the same in every record.
  absl::StatusOr<Certificate> ReadCertificate(const std::string& path) const;

 private:
  struct Entry {
    NodeId node;
    size_t line;
    // Those of the further columns. None is empty.
    std::vector<std::string> cells;
  };

  // The first of `columns` is "node".
  absl::StatusOr<std::vector<Entry>> ReadEntries(
      const std::string& path, const std::vector<std::string>& columns) const;
  // Tries the name without so many guarding apostrophes, and then as it is.
  NodeId Find(const std::string& name, int guards) const;

  const NodeNames& names_;
  bool exact_names_;
  uint64_t memory_bytes_;
  absl::flat_hash_map<absl::string_view, NodeId> node_named_;
};

}  // namespace boxcover::io

#endif  // BOXCOVER_IO_COVER_FILE_H_
