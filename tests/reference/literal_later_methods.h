// The methods published after 2007, step by step, on a matrix of all distances.

#ifndef BOXCOVER_TESTS_REFERENCE_LITERAL_LATER_METHODS_H_
#define BOXCOVER_TESTS_REFERENCE_LITERAL_LATER_METHODS_H_

#include "algorithms/cover.h"
#include "algorithms/methods.h"
#include "graph/random.h"
#include "tests/reference/distance_matrix.h"

namespace boxcover::reference {

// `method` is kGreedyOrdered or a later one. Those that do not break ties as
// MEMB or CBB does draw the same random numbers as the library's.
Cover RunLaterMethod(Method method, const DistanceMatrix& distance,
                     int box_size, const MethodParameters& parameters,
                     Random& random);

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_LITERAL_LATER_METHODS_H_
