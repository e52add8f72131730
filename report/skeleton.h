// A skeleton's boxes beside its network's, in words, tables and plots.

#ifndef BOXCOVER_REPORT_SKELETON_H_
#define BOXCOVER_REPORT_SKELETON_H_

#include <string>

#include "analysis/skeleton/findings.h"
#include "io/table.h"
#include "report/contents.h"
#include "report/section.h"

namespace boxcover::report {

// "the exact betweenness", or how it was sampled.
std::string BetweennessText(NodeId sampled_sources);

// Both slopes.
std::string SkeletonSentence(const SkeletonFindings& findings);

// Both counts at each size.
Table SkeletonTable(const SkeletonFindings& findings);

// The plot of that table.
Panel SkeletonOverview(const Table& counts);

Section SkeletonSection(const SkeletonFindings& findings);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_SKELETON_H_
