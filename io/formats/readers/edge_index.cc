#include "io/formats/readers/edge_index.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace boxcover::formats {
namespace {

bool HoldsWholeNumbers(const SampleRecord& record) {
  return std::all_of(record.fields.begin(), record.fields.end(),
                     [](absl::string_view cell) {
                       const double number = ParseNumber(cell).value_or(-1);
                       return number >= 0 && number == std::floor(number);
                     });
}

// The two records must be wider than a short edge list's, and share many ends.
Fit FitsEdgeIndex(const Source& source) {
  const std::vector<SampleRecord>& records = source.sample.records;
  if (records.size() < 2 || records.size() > 3 ||
      records[0].size() < records.size() + 3 ||
      records[1].size() != records[0].size() ||
      records.back().size() != records[0].size() ||
      !HoldsWholeNumbers(records[0]) || !HoldsWholeNumbers(records[1]) ||
      CountRecords(source.file, source.sample.dialect, 1, 4) > 3) {
    return Fit::kNo;
  }
  NameIndex ends;
  for (const std::string& end : records[0].fields) ends.FindOrAdd(end);
  size_t shared = 0;
  size_t loops = 0;
  for (size_t i = 0; i < records[1].size(); ++i) {
    shared += ends.Contains(records[1][i]);
    loops += records[0][i] == records[1][i];
  }
  // The rows of a matrix have few values, which often agree.
  return ends.size() > 2 && shared > 0 && 3 * loops < records[0].size()
             ? Fit::kYes
             : Fit::kNo;
}

absl::Status ReadEdgeIndex(const Source& source, NetworkBuilder& builder) {
  const std::vector<SampleRecord>& records = source.sample.records;
  RecordReader all(source.file, source.sample.dialect);
  size_t count = 0;
  while (count <= 3 && all.Next()) ++count;
  BOXCOVER_RETURN_IF_ERROR(all.status());
  if (count < 2 || count > 3)
    return all.Error(
        "an edge index has two records, or three with the weights");
  for (const SampleRecord& record : records) {
    const bool gap =
        std::count(record.fields.begin(), record.fields.end(), "") > 0;
    if (record.size() != records[0].size() || gap) {
      return source.file.Error(record.line,
                               absl::StrCat("the record should have ",
                                            Counted(records[0].size(), "value"),
                                            ", none of them empty"));
    }
  }
  for (size_t i = 0; i < records[0].size(); ++i) {
    const NodeId from = builder.Node(records[0][i]);
    builder.AddEdge(from, builder.Node(records[1][i]),
                    count == 3 ? records[2][i] : "", {records.back().line});
  }
  builder.SawDirections();
  if (count == 3) builder.SawWeights();
  return absl::OkStatus();
}

}  // namespace

constexpr Format kEdgeIndex = {
    .name = "edge-index",
    .title = "edge index",
    .read = ReadEdgeIndex,
    .reads_sample = true,
    .fits_shape = FitsEdgeIndex,
};

}  // namespace boxcover::formats
