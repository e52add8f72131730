// The labels and the data of UCINET's Data Language.

#ifndef BOXCOVER_IO_FORMATS_DL_DATA_H_
#define BOXCOVER_IO_FORMATS_DL_DATA_H_

#include <cstddef>
#include <cstdint>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "graph/network.h"
#include "io/formats/dl/header.h"
#include "io/formats/name_index.h"
#include "io/formats/network_builder.h"

namespace boxcover::formats {

// The labels of the rows or of the columns, in which letter case does not
// count.
class DlLabels {
 public:
  DlLabels(const TextFile& file, const DlAxis& axis, NetworkBuilder& builder)
      : file_(file), axis_(axis), builder_(builder) {}

  // Adds the labels that the header lists.
  absl::Status AddListed();
  // Returns the position that a word of the data stands for. An embedded label
  // that is new takes the next free position.
  absl::StatusOr<NodeId> Position(absl::string_view word);
  // Returns kNoNode if no position has the label.
  NodeId Find(absl::string_view label) const;

  const DlAxis& axis() const { return axis_; }
  const NodeNames& names() const { return names_; }
  bool distinct() const { return lower_case_.size() == names_.size(); }
  // An embedded label that was matched to one in another letter case, or "".
  absl::string_view respelled() const { return respelled_; }

 private:
  absl::Status Add(absl::string_view label);

  const TextFile& file_;
  const DlAxis axis_;
  NetworkBuilder& builder_;
  NodeNames names_;
  NameIndex lower_case_;
  absl::string_view respelled_;
};

struct DlCell {
  uint64_t matrix;  // Counts from 0.
  NodeId row;
  NodeId column;
  double value;
  // Where the value stands in the text, if it does.
  size_t offset = 0;
};

// Visits the cells that a list names, or those of a matrix that are neither 0
// nor missing. Returns the number of matrices.
absl::StatusOr<uint64_t> VisitDlCells(
    const TextFile& file, const DlHeader& header, DlLabels& rows,
    DlLabels& columns, absl::FunctionRef<void(const DlCell&)> visit);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_DL_DATA_H_
