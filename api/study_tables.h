// Pools the units of a study into its findings and its tables.

#ifndef BOXCOVER_API_STUDY_TABLES_H_
#define BOXCOVER_API_STUDY_TABLES_H_

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "analysis/study/findings.h"
#include "api/study.h"
#include "io/table.h"

namespace boxcover::api {

struct NamedNetwork {
  std::string name;
  std::string group;
  std::string subject;
};

// The units are loaded when they are wanted, so that they are never all held.
using UnitLoader = std::function<StudyUnit(size_t network, size_t threshold)>;

struct StudyResult {
  StudyFindings findings;
  // It has a row for each of the findings' rows.
  Table networks;
};

// The findings keep `load`.
StudyResult PoolStudy(const proto::Study& study,
                      const std::vector<NamedNetwork>& networks,
                      const UnitLoader& load);

// The part of curves.csv that one network has.
Table CurvesTable(const StudyFindings& findings, size_t network,
                  const UnitLoader& load);

Table ComparisonTable(const StudyFindings& findings);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_STUDY_TABLES_H_
