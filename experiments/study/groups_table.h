// Reads the table that gives each network of a study its group and its subject.

#ifndef BOXCOVER_EXPERIMENTS_STUDY_GROUPS_TABLE_H_
#define BOXCOVER_EXPERIMENTS_STUDY_GROUPS_TABLE_H_

#include <string>

#include "absl/status/status.h"
#include "api/context.h"
#include "experiments/study/members.h"
#include "io/formats/read_network.h"

namespace boxcover::experiments {

// A row names a network by its path or any end of it, with or without the
// extension. The table is refused, by its line, if a row names no network or
// several. A network without a row is in no group, which gives a warning.
absl::Status AssignGroups(const std::string& path, const ReadOptions& options,
                          const api::Context& context, Members& members);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_STUDY_GROUPS_TABLE_H_
