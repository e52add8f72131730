// A cover: a box for every node.
//
// A function that takes a cover and cannot return a status stops the program
// with a message if a node has no box. VerifyCover reports that as a status.

#ifndef BOXCOVER_ALGORITHMS_COVER_H_
#define BOXCOVER_ALGORITHMS_COVER_H_

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "graph/graph.h"

namespace boxcover {

using BoxId = uint32_t;

inline constexpr BoxId kNoBox = std::numeric_limits<BoxId>::max();

// How a lower bound is proven.
enum class Proof {
  kWitness,  // The witness has that many nodes.
  kSearch,   // Exhaustive search found no smaller cover.
};

// Weights on some nodes, such that no box holds more than `capacity` of them.
// It proves that a cover has enough boxes to hold them all.
struct Certificate {
  struct Entry {
    NodeId node;
    uint32_t weight;

    friend bool operator==(const Entry&, const Entry&) = default;
  };

  std::vector<Entry> weights;
  uint32_t capacity = 1;

  friend bool operator==(const Certificate&, const Certificate&) = default;
};

// No cover has fewer than `boxes` boxes.
struct LowerBound {
  BoxId boxes = 0;
  Proof proof = Proof::kWitness;
  // Nodes that are pairwise at least the box size apart, in ascending order, so
  // that each needs its own box. With kSearch there are fewer than `boxes`.
  std::vector<NodeId> witness;
  // It proves `certified` boxes, which is from the witness's size to `boxes`.
  Certificate certificate = {};
  BoxId certified = 0;

  friend bool operator==(const LowerBound&, const LowerBound&) = default;
};

struct Cover {
  // Boxes are numbered from 0, and none is empty.
  std::vector<BoxId> box_of;
  BoxId num_boxes = 0;
  // The centre of each box. Only `random` and the methods that make connected
  // boxes from centres fill it in.
  std::vector<NodeId> centers;
  // Only `optimal` gives one. The cover is proven optimal when the bound equals
  // `num_boxes`.
  std::optional<LowerBound> lower_bound;

  friend bool operator==(const Cover&, const Cover&) = default;
};

// The nodes of each box, ascending.
std::vector<std::vector<NodeId>> Boxes(const Cover& cover);

// `graph` without the edges between boxes.
Graph EdgesWithinBoxes(const Graph& graph, const Cover& cover);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_COVER_H_
