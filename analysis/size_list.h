// A list of box sizes as a user writes it:
//
//   all        each size from 1 to the diameter plus one; `every` is the same
//   spaced     the same up to a diameter of 50, then about four to a doubling
//   3,5,9-15   these; a range skips the sizes that a method does not have
//
// With lengths, sizes may be decimals. The three words then all mean
// SizesInLengths. A range has each whole size if its ends are whole and at most
// 50 apart, and otherwise about four to a doubling.

#ifndef BOXCOVER_ANALYSIS_SIZE_LIST_H_
#define BOXCOVER_ANALYSIS_SIZE_LIST_H_

#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "algorithms/methods.h"
#include "analysis/dimension.h"
#include "graph/search/extent.h"

namespace boxcover {

// Reads "A-B", or "A" as both ends. None unless 0 < A <= B.
std::optional<SizeRange> ParseSizeRange(absl::string_view text);

class SizeList {
 public:
  static absl::StatusOr<SizeList> Parse(absl::string_view text, Metric metric);

  // The same list, but its ranges end at the first size that one box covers.
  SizeList EndingAtDiameter() const;

  // An error if a size is named on its own that `method` does not have, or if a
  // range has no end in sight.
  absl::Status CheckFor(Method method) const;

  bool Contains(double box_size) const;

  // If not, For ignores its `extent`, which may be slow to find.
  bool DependsOnDiameter() const { return ends_at_diameter_; }

  // The sizes for `method`, ascending. `methods` are all that run on the
  // network: where sizes are spaced, they share them, so that they can be
  // compared.
  std::vector<double> For(Method method, absl::Span<const Method> methods,
                          const Extent& extent) const;

 private:
  std::vector<double> InHops(Method method, absl::Span<const Method> methods,
                             int diameter) const;
  std::vector<double> InLengths(const Extent& extent) const;

  Metric metric_ = Metric::kHops;
  bool spaced_ = false;
  bool ends_at_diameter_ = false;
  std::vector<double> named_;
  std::vector<SizeRange> ranges_;
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SIZE_LIST_H_
