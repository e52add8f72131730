// Makes a network of a matrix, whether that is text, an array or in memory.

#ifndef BOXCOVER_IO_FORMATS_MATRIX_MATRIX_BUILDER_H_
#define BOXCOVER_IO_FORMATS_MATRIX_MATRIX_BUILDER_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "io/formats/format.h"
#include "io/formats/node_names.h"

namespace boxcover::formats {

struct MatrixAxes {
  NodeId rows = 0;
  NodeId columns = 0;
  // Each has none, or one for every row or column.
  NodeNames row_labels = {};
  NodeNames column_labels = {};
  // Whether only some entries are stored, and the shape is stated with them.
  bool is_sparse = false;
  // Without labels the nodes are numbered from 1, or in memory from 0.
  bool is_in_memory = false;
  // For messages: the line of each row, and the place of each column, in a
  // file.
  std::vector<size_t> lines = {};
  std::vector<size_t> places = {};
};

class MatrixBuilder {
 public:
  // Both arguments must outlive it.
  MatrixBuilder(const Source& source, NetworkBuilder& network);

  // NaN is an empty cell. It is no edge, and nor are 0 and infinity.
  void Add(NodeId row, NodeId column, double value) {
    if (value == 0 && !keeps_zeros_) {
      zeros_ += row != column;
    } else {
      AddOther(row, column, value);
    }
  }

  // Says that a row ended early.
  void SawEmptyCells() { ++empty_cells_; }

  // Adds the nodes and the edges to the network. It gives the row or the column
  // of each node, or nothing if they are just the rows.
  absl::StatusOr<std::vector<ModeNode>> Finish(MatrixAxes axes);

  // These count the cells off the diagonal.
  uint64_t zeros() const { return zeros_; }
  uint64_t empty_cells() const { return empty_cells_; }
  // After Finish: whether one mode has entries on both sides that differ.
  bool is_directed() const { return is_directed_; }

 private:
  struct Entry {
    NodeId row;
    NodeId column;
    double value;
  };

  void AddOther(NodeId row, NodeId column, double value);
  absl::Status VetoValues(const MatrixAxes& axes, NodeId moved_columns) const;
  bool EndsInTotals(const MatrixAxes& axes, bool in_row) const;
  absl::Status SettleTotals(MatrixAxes& axes);
  bool MayBeNoRectangle(const MatrixAxes& axes) const;
  absl::StatusOr<bool> HasTwoModes(const MatrixAxes& axes,
                                   const std::vector<NodeId>& row_of) const;
  void AddEdges(const MatrixAxes& axes,
                const std::vector<NodeId>& node_of_column, bool two_modes);

  const Source& source_;
  NetworkBuilder& network_;
  const bool keeps_zeros_;
  std::vector<double> missing_;
  std::vector<Entry> entries_;
  uint64_t zeros_ = 0;
  uint64_t infinities_ = 0;
  uint64_t empty_cells_ = 0;
  bool is_directed_ = false;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_MATRIX_MATRIX_BUILDER_H_
