#include "io/formats/readers/swc.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "base/status_macros.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

constexpr size_t kSwcFields = 7;

absl::Status ReadSwc(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "SWC"));
  struct Point {
    std::array<double, 3> place;
    absl::string_view parent;
    size_t line;
  };
  std::vector<Point> points;
  RecordReader records(source.file, source.sample.dialect);
  while (records.Next() && builder.Charge(2 * sizeof(Point))) {
    const Fields& fields = records.fields();
    if (fields.size() < kSwcFields ||
        !std::all_of(fields.begin(), fields.begin() + kSwcFields, IsNumber))
      return records.Error(
          "a point of SWC is seven numbers: id, type, x, y, z, radius and "
          "parent");
    if (builder.Node(fields[0]) != points.size() && builder.status().ok())
      return records.Error("a second point has the id " + Excerpt(fields[0]));
    size_t field = 0;
    for (const char* name : {"type", "x", "y", "z", "radius"}) {
      ++field;
      builder.Attribute(points.size(), name, fields[field],
                        field == 1 ? NodeColumn::kWhole : NodeColumn::kReal);
    }
    const auto number = [&](size_t i) {
      return ParseNumber(fields[i]).value_or(0);
    };
    points.push_back({{number(2), number(3), number(4)},
                      number(6) < 0 ? "" : fields[6],
                      records.line()});
  }
  BOXCOVER_RETURN_IF_ERROR(records.status());
  BOXCOVER_RETURN_IF_ERROR(builder.status());
  for (NodeId node = 0; node < points.size(); ++node) {
    const auto& [place, parent_id, line] = points[node];
    const NodeId parent = builder.ids().Find(parent_id);
    // Some programs give the root the parent 0.
    if (parent_id.empty() || (parent == kNoNode && parent_id == "0")) continue;
    if (parent == kNoNode)
      return source.file.Error(line,
                               "no point has the id " + Excerpt(parent_id));
    const std::array<double, 3>& other = points[parent].place;
    const double length = std::hypot(place[0] - other[0], place[1] - other[1],
                                     place[2] - other[2]);
    if (!std::isfinite(length))
      return source.file.Error(line, "the point is too far from its parent");
    builder.AddEdge(node, parent, length, {line});
  }
  builder.DescribeWeights(WeightKind::kMeasure);
  return builder.status();
}

// A tree of seven columns whose first point has the parent -1.
bool IsSwc(const Source& source) {
  const Records records = source.sample.records;
  return source.file.extension == "swc" ||
         (records[0][kSwcFields - 1] == "-1" && records.size() > 2 &&
          CountsRecords(records, 0) &&
          std::ranges::all_of(records, [](const SampleRecord& record) {
            return record.size() == kSwcFields &&
                   ParseNumber(record[kSwcFields - 1]) <
                       ParseNumber(record[0]) &&
                   IsDigits(record[1]);
          }));
}

}  // namespace

constexpr Format kSwc = {
    .name = "swc",
    .title = "SWC",
    .read = ReadSwc,
    .reads_sample = true,
    .archive_extensions = " swc ",
    .fits_name = IsSwc,
};

}  // namespace boxcover::formats
