// The places of the nodes, from the attributes that have them.

#ifndef BOXCOVER_IO_FORMATS_COORDINATES_H_
#define BOXCOVER_IO_FORMATS_COORDINATES_H_

#include <vector>

#include "absl/strings/string_view.h"
#include "graph/network.h"

namespace boxcover {

struct Position {
  double x = 0;
  double y = 0;
};

// Whether an attribute of that name may hold a node's place, or half of it.
bool NamesCoordinate(absl::string_view name);

struct Coordinates {
  // One for each node, with NaN if it lacks a place. There are none unless the
  // nodes have two places or more.
  std::vector<Position> positions;
  // How much longer a unit of y is than one of x. It is 1 unless they are
  // degrees of latitude and longitude.
  double aspect = 1;
};

Coordinates CoordinatesOf(const Network& network);

}  // namespace boxcover

#endif  // BOXCOVER_IO_FORMATS_COORDINATES_H_
