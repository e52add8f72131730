// Hands edges to a builder a few at a time, in their order. Finding a name in a
// large network waits on memory several times, and those waits overlap when
// many names are sought together.

#ifndef BOXCOVER_IO_FORMATS_TABLES_EDGE_BATCH_H_
#define BOXCOVER_IO_FORMATS_TABLES_EDGE_BATCH_H_

#include <cstddef>
#include <vector>

#include "absl/strings/string_view.h"
#include "io/formats/network_builder.h"

namespace boxcover::formats {

class EdgeBatch {
 public:
  // Both arguments must outlive the batch.
  EdgeBatch(const TextFile& file, NetworkBuilder& builder)
      : text_(file.text), builder_(builder) {}

  // `weight` is empty if there is none.
  void Add(absl::string_view from, absl::string_view to,
           absl::string_view weight, size_t line);

  // It must be called before the builder is used in any other way.
  void Flush();

 private:
  struct Row {
    absl::string_view weight;
    size_t line;
  };

  bool IsInFile(absl::string_view cell) const;

  const absl::string_view text_;
  NetworkBuilder& builder_;
  std::vector<absl::string_view> ends_;
  std::vector<Row> rows_;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_EDGE_BATCH_H_
