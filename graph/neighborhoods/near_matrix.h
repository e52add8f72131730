// Neighbourhoods as a bit matrix, with a row and a column for each twin class.
//
// The matrix is stored in strips of 512 columns. A strip is the state of the
// multi-source breadth-first search from its columns, so the matrix grows to a
// larger limit in place when each of those searches goes on. The matrix is
// symmetric, so a class's neighbourhood is also its row. That is read across
// the strips, skipping those in which no candidate is left.
//
// With lengths, each row is filled by a search of its own.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_NEAR_MATRIX_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_NEAR_MATRIX_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "graph/neighborhoods/neighborhoods.h"
#include "graph/search/lane_buffer.h"
#include "graph/search/lane_kernels.h"
#include "graph/search/length_search.h"
#include "graph/search/multi_source_search.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover::neighborhoods {

class NearMatrix {
 public:
  static uint64_t MemoryBytes(ClassId num_classes);

  // At first each class is near only itself.
  NearMatrix(const Graph& graph, const TwinClasses& classes);

  const TwinClasses& twin_classes() const { return classes_; }
  double limit() const { return limit_; }

  // Grows to a `limit` no lower than the present one, on all cores. The result
  // is valid until the matrix grows again.
  std::unique_ptr<Neighborhoods> GrowTo(double limit);

 private:
  struct Worker {
    std::optional<search::MultiSourceStepper> stepper;
    std::vector<ClassId> frontier;
    std::optional<search::LengthSearch> lengths;
  };

  void StepStrips(int steps);
  void FillRows(double limit);

  const Graph& graph_;
  const TwinClasses& classes_;
  size_t stride_;
  search::LaneBuffer values_;
  // For each strip, the rows that changed in its last step.
  std::vector<ClassSet> frontiers_;
  std::vector<std::vector<Lanes>> planes_;
  tbb::enumerable_thread_specific<Worker> workers_;
  // With lengths, marks the rows that have every class, and so cannot grow.
  std::vector<uint8_t> full_;
  double limit_;
};

}  // namespace boxcover::neighborhoods

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_NEAR_MATRIX_H_
