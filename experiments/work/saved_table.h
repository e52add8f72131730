// A table as a part of a record.

#ifndef BOXCOVER_EXPERIMENTS_WORK_SAVED_TABLE_H_
#define BOXCOVER_EXPERIMENTS_WORK_SAVED_TABLE_H_

#include "experiments/schema/work.pb.h"
#include "io/table.h"

namespace boxcover::experiments {

void SaveTable(const Table& table, proto::SavedAnalysis::Table& saved);
Table LoadTable(const proto::SavedAnalysis::Table& saved);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_SAVED_TABLE_H_
