#include "io/formats/coordinates.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "io/formats/records.h"

namespace boxcover {
namespace {

struct AxisNames {
  absl::string_view x;
  absl::string_view y;
  bool in_degrees = false;
};

// One attribute may hold both numbers, as in "(0.5, 2)".
constexpr AxisNames kAxisNames[] = {{"x", "y"},
                                    {"lon", "lat", true},
                                    {"long", "lat", true},
                                    {"lng", "lat", true},
                                    {"longitude", "latitude", true},
                                    {"pos", "pos"},
                                    {"position", "position"}};

// The number at that place in each node's value, or NaN.
std::vector<double> NumbersAt(const Network& network, absl::string_view name,
                              size_t place) {
  std::vector<double> numbers;
  for (const NodeColumn& column : network.data.columns) {
    if (!absl::EqualsIgnoreCase(column.name, name)) continue;
    const auto number_in = [&](absl::string_view text) {
      const std::vector<absl::string_view> words =
          absl::StrSplit(text, absl::ByAnyChar("()[], !"), absl::SkipEmpty());
      const double number =
          place < words.size()
              ? formats::ParseNumber(words[place]).value_or(NAN)
              : NAN;
      // The differences of larger ones could overflow.
      return std::abs(number) < 1e300 ? number : NAN;
    };
    numbers.assign(network.graph.num_nodes(), number_in(column.default_value));
    for (NodeId i = 0; i < column.nodes.size(); ++i)
      numbers[column.nodes[i]] = number_in(column.values[i]);
    break;
  }
  return numbers;
}

}  // namespace

bool NamesCoordinate(absl::string_view name) {
  return std::ranges::any_of(kAxisNames, [&](const AxisNames& names) {
    return absl::EqualsIgnoreCase(name, names.x) ||
           absl::EqualsIgnoreCase(name, names.y);
  });
}

Coordinates CoordinatesOf(const Network& network) {
  for (const auto& [x_name, y_name, in_degrees] : kAxisNames) {
    const std::vector<double> x = NumbersAt(network, x_name, 0);
    const std::vector<double> y = NumbersAt(network, y_name, x_name == y_name);
    Coordinates found;
    Position low = {HUGE_VAL, HUGE_VAL}, high = {-HUGE_VAL, -HUGE_VAL};
    for (size_t node = 0; node < std::min(x.size(), y.size()); ++node) {
      const bool is_known = !std::isnan(x[node] + y[node]);
      found.positions.push_back(is_known ? Position{x[node], y[node]}
                                         : Position{NAN, NAN});
      if (!is_known) continue;
      low = {std::min(low.x, x[node]), std::min(low.y, y[node])};
      high = {std::max(high.x, x[node]), std::max(high.y, y[node])};
    }
    if (!(low.x < high.x || low.y < high.y)) continue;
    const double latitude = (low.y + high.y) / 2;
    if ((in_degrees ||
         absl::EndsWithIgnoreCase(network.data.crs, "epsg:4326")) &&
        std::abs(latitude) < 89)
      found.aspect = 1 / std::cos(latitude * std::numbers::pi / 180);
    return found;
  }
  return {};
}

}  // namespace boxcover
