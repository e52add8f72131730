// The networks that a study's paths stand for, with their names and groups.

#ifndef BOXCOVER_EXPERIMENTS_STUDY_MEMBERS_H_
#define BOXCOVER_EXPERIMENTS_STUDY_MEMBERS_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/schema/requests.pb.h"
#include "experiments/schema/experiment.pb.h"
#include "io/table.h"

namespace boxcover::experiments {

// What a study's folder may hold. The second has the networks that had no file
// of their own.
inline constexpr char kStudyFile[] = "study.textproto";
inline constexpr char kSavedNetworks[] = "saved_networks";
inline constexpr absl::string_view kResultFiles[] = {
    kStudyFile, "networks.csv", "curves.csv", "comparison.csv", "report.html"};
std::vector<std::string> PictureFiles();

using Members = std::vector<proto::Network>;

// A folder stands for the files in and below it, but for hidden ones, the table
// of groups, and the results of studies. A NumPy stack stands for its matrices,
// as a folder would. Each is named by its path from the folder that holds all
// the paths, and they are in the order of their names.
absl::StatusOr<Members> ListMembers(const proto::StudyRequest& request,
                                    const api::Context& context);

// For Python, a row for each: its name, file, name in the catalogue, group,
// `saved` and fault. If Python saved the file, `saved` is its rule of lengths,
// or "as asked" for that of the study.
Table MembersTable(const Members& members);
Members MembersIn(const proto::StudyRequest& request);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_STUDY_MEMBERS_H_
