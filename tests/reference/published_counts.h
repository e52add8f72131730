// Some of the counts and times that Kovács, Nagy and Molontay logged for their
// comparison of 2021, with the Python package `boxes`.

#ifndef BOXCOVER_TESTS_REFERENCE_PUBLISHED_COUNTS_H_
#define BOXCOVER_TESTS_REFERENCE_PUBLISHED_COUNTS_H_

#include "algorithms/methods.h"

namespace boxcover::reference {

// The means of 15 runs on the largest component, with boxcover's default
// parameters and at its box sizes. The seconds include all distances.
struct PublishedCount {
  Method method;
  const char* network;
  int box_size;
  double boxes;
  double seconds;
};

inline constexpr PublishedCount kPublishedCounts[] = {
    {Method::kObca, "ecoli", 3, 612, 10.37},
    {Method::kObca, "ecoli", 7, 44, 13.54},
    {Method::kObca, "minnesota", 3, 827, 9.39},
    {Method::kObca, "minnesota", 15, 65, 9.46},
    {Method::kObca, "csphd", 3, 245, 1.32},
    {Method::kObca, "csphd", 7, 53, 1.34},
    {Method::kMerge, "ecoli", 3, 1150.2, 7.37},
    {Method::kMerge, "ecoli", 7, 130.9, 7.16},
    {Method::kMerge, "minnesota", 3, 1113.6, 6.36},
    {Method::kMerge, "minnesota", 15, 79.7, 6.13},
    {Method::kMerge, "csphd", 3, 466.9, 0.91},
    {Method::kMerge, "csphd", 7, 68.3, 0.86},
    {Method::kAnnealing, "minnesota", 3, 821.3, 11.53},
    {Method::kAnnealing, "minnesota", 15, 67.1, 12.21},
    {Method::kAnnealing, "csphd", 3, 245.4, 2.23},
    {Method::kAnnealing, "csphd", 7, 54.4, 3.16},
    {Method::kMcwr, "ecoli", 3, 668.1, 8.62},
    {Method::kMcwr, "ecoli", 7, 50.5, 8.73},
    {Method::kMcwr, "minnesota", 3, 888.3, 8.1},
    {Method::kMcwr, "minnesota", 15, 80.1, 8.05},
    {Method::kMcwr, "csphd", 3, 257.8, 1.11},
    {Method::kMcwr, "csphd", 7, 57.8, 1.11},
    {Method::kRemcc, "ecoli", 3, 977, 9.69},
    {Method::kRemcc, "ecoli", 7, 243, 9.7},
    {Method::kRemcc, "minnesota", 3, 867, 9.37},
    {Method::kRemcc, "minnesota", 15, 77, 8.79},
    {Method::kRemcc, "csphd", 3, 409, 1.27},
    {Method::kRemcc, "csphd", 7, 74, 1.2},
    {Method::kMaxBox, "ecoli", 3, 663.2, 195.83},
    {Method::kMaxBox, "ecoli", 7, 47.7, 2069.81},
    {Method::kMaxBox, "minnesota", 3, 839.6, 10.36},
    {Method::kMaxBox, "minnesota", 15, 67.5, 15.15},
    {Method::kMaxBox, "csphd", 3, 245.3, 3.28},
    {Method::kMaxBox, "csphd", 7, 53, 5.55},
    {Method::kGreedy, "ecoli", 3, 629.1, 17.11},
    {Method::kGreedy, "ecoli", 7, 49.7, 9.76},
    {Method::kGreedy, "minnesota", 3, 917, 16.35},
    {Method::kGreedy, "minnesota", 15, 79.4, 15.53},
    {Method::kGreedy, "csphd", 3, 249, 2.22},
    {Method::kGreedy, "csphd", 7, 57.9, 2.09},
};

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_PUBLISHED_COUNTS_H_
