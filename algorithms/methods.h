// The table of covering methods, and the box sizes that each takes.

#ifndef BOXCOVER_ALGORITHMS_METHODS_H_
#define BOXCOVER_ALGORITHMS_METHODS_H_

#include <cstdint>
#include <optional>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/optimal.h"
#include "algorithms/parameters.h"
#include "algorithms/sampled/depth_order.h"
#include "graph/graph.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// This rises whenever a seed may give another cover than before, so that stored
// counts are not reused.
inline constexpr int kMethodsVersion = 1;
// The same for the methods that give a bound alone, so that the stored counts
// of the others outlast a better search.
inline constexpr int kSearchVersion = 3;

// A method's number is its position in the table of methods.cc. The numbers key
// the random streams, so they never change. A method needs no name here to be
// used: AllMethods and MethodNamed give its number. CheckBoxSize refuses a
// number that is not in the table, and the functions that look it up stop the
// program.
enum class Method {
  kGreedy = 0,
  kBurning = 1,
  kBurningThrough = 2,
  kCbb = 3,
  kRandom = 4,
  kRandomAny = 5,
  kMemb = 6,
  kOptimal = 7,
  kSampled = 8,
  kGreedyOrdered = 9,
  kObca = 10,
  kHalo = 11,
  kMerge = 12,
  kAnnealing = 13,
  kMcwr = 14,
  kRemcc = 15,
  kMaxBox = 16,
};

// What sets a method apart. Code asks for a trait, never for a certain method.
struct MethodTraits {
  // It burns by a radius r, so its box sizes in hops are 2r + 1.
  bool odd_sizes_only = false;
  // Further runs would only repeat its search, so an ensemble makes one.
  bool runs_once = false;
  // Its cover comes with a lower bound and a witness. It searches within a
  // budget of work or time, and can be told to settle for the best so far.
  bool gives_bound = false;
  // The paper defines the corrected size for its boxes, which are connected.
  bool has_corrected_sizes = false;
  // A run draws the same random numbers at every box size.
  bool one_stream_for_all_sizes = false;
  // The time of a cover, in greedy covers. Shards are balanced by it, so it
  // must not change once shards have been stored.
  double relative_cost = 1;
  // It is for networks of any size, so what goes with it must not take longer:
  // the diameter, and those of its boxes, are only bounded. It covers from a
  // DepthOrder.
  bool nearly_linear = false;
  // It spreads hop by hop, which has no meaning with lengths.
  bool hops_only = false;
  // It has odd sizes only, but makes compact boxes too, and so needs the
  // neighbourhoods of the whole box size.
  bool mixes_balls_and_boxes = false;
  // It reads the sizes of all the neighbourhoods.
  bool needs_sizes = false;
  // It asks only which items are near, so it can cover edges as well as nodes.
  bool covers_edges = false;
  // It refuses a larger network.
  NodeId most_nodes = kMaxNodes;
  // A run samples the boxes of MethodParameters::covers covers.
  bool samples_covers = false;
};

absl::Span<const Method> AllMethods();

const MethodTraits& TraitsOf(Method method);

// How many runs `method` makes when `runs` are asked for.
uint64_t RunsOf(Method method, uint64_t runs);

// Whether `parameters` ask for quick covers, and `method` has them. A dimension
// then also measures fewer sizes, and the diameters of fewer boxes.
bool IsQuick(Method method, const MethodParameters& parameters);

// The name is spelled as in the command, such as "burning-through".
absl::string_view MethodName(Method method);
std::optional<Method> MethodNamed(absl::string_view name);

// Returns INVALID_ARGUMENT, saying why, unless `method` exists and can measure
// distances in `metric`.
absl::Status CheckTakesMetric(Method method, Metric metric);

// The same, and that it has boxes of that size. In hops a size is whole, and
// with lengths it is any finite number above 0.
absl::Status CheckBoxSize(Method method, double box_size, Metric metric);

// Returns RESOURCE_EXHAUSTED, saying why, if `method` refuses so many nodes.
absl::Status CheckNumberOfNodes(Method method, uint64_t nodes);

// The last of `all` box sizes: the diameter plus one, or the next odd size for
// a method that has only those. `diameter` is from 0 to kMaxNodes - 1.
int LargestBoxSize(Method method, int diameter);

// The limit of the neighbourhoods that `method` needs for `box_size`; none for
// the methods that walk the graph alone.
std::optional<double> DistanceLimit(Method method, double box_size,
                                    Metric metric);

// A run's stream depends on these and on nothing else. Greedy's is the same for
// every box size. With lengths every method's is, so that it does not depend on
// the unit.
Random RunStream(uint64_t seed, Method method, double box_size, Metric metric,
                 uint64_t run);

// Makes one cover, at a size that CheckBoxSize accepts. `near` belongs to
// `graph` and has the limit that DistanceLimit gives, or is null if that is
// none. A method that gives a bound starts from greedy colouring here, with its
// default budget; FindCover gives it a better start.
// CheckParameters must accept `parameters`.
Cover RunMethod(Method method, const Graph& graph, const Neighborhoods* near,
                double box_size, Random& random,
                const MethodParameters& parameters = {});

// The same for a nearly linear method. Its covers of one graph can share
// `order`.
Cover RunMethod(Method method, const DepthOrder& order, double box_size,
                Random& random, const MethodParameters& parameters = {});

// The cover by a method that gives a bound. It is never worse than `start`.
Cover ImproveCover(Method method, const Neighborhoods& near, const Cover& start,
                   Random& random, const OptimalOptions& options);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_METHODS_H_
