// Chooses which of the edges' named attributes holds their weights.

#ifndef BOXCOVER_IO_FORMATS_WEIGHT_ATTRIBUTE_H_
#define BOXCOVER_IO_FORMATS_WEIGHT_ATTRIBUTE_H_

#include <functional>
#include <initializer_list>
#include <map>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "io/formats/format.h"

namespace boxcover::formats {

class WeightAttribute {
 public:
  WeightAttribute(const Source& source, NetworkBuilder& builder)
      : source_(source), builder_(builder) {}

  // An attribute is numeric if it is so each time that it is added.
  void Add(absl::string_view name, bool numeric);

  // The one attribute with a usual name for weights, or else the only numeric
  // one, or else "". Where there are several and weights are needed, it
  // refuses.
  absl::StatusOr<std::string> OnlyCandidate() const;

  // Returns the name that --weight gives; else the first of the format's `own`
  // that was added; else, if weights are needed, the only candidate; else the
  // first of `own`. Later calls give the same answer.
  const std::string& Choose(std::initializer_list<absl::string_view> own);

  // Gives the refusals that Choose could not. A reader calls it last.
  absl::Status CheckNamed() const;

 private:
  // Prefers the exact name to one in another letter case. Returns "" if neither
  // was added.
  absl::string_view Find(absl::string_view name) const;
  std::vector<absl::string_view> Candidates() const;

  const Source& source_;
  NetworkBuilder& builder_;
  std::map<std::string, bool, std::less<>> is_numeric_;
  std::string chosen_;
  absl::Status refusal_;
};

// What the name of the weights says of them.
WeightKind KindOfWeight(absl::string_view name);

// Whether GraphML's or GEXF's `type` is that of a number.
bool IsNumericType(absl::string_view type);

// Refuses --weight for a format whose edges have no named attributes.
absl::Status RefuseNamedWeight(const Source& source, absl::string_view title);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_WEIGHT_ATTRIBUTE_H_
