// A folder of finished work. Each file is one record, with its checksum.
//
// A record appears whole or not at all, and its name comes from all that it
// depends on. So any number of processes may share the folder without a lock:
// two that write the same file write the same numbers.

#ifndef BOXCOVER_EXPERIMENTS_WORK_STORE_H_
#define BOXCOVER_EXPERIMENTS_WORK_STORE_H_

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "api/study.h"
#include "experiments/work/shards.h"
#include "experiments/work/unit.h"

namespace boxcover::experiments {

class Store {
 public:
  using Note = std::function<void(const std::string&)>;

  // Makes the folder, and refuses one that cannot be written. A record that
  // cannot be used counts as absent, and `note` hears its name and fault.
  static absl::StatusOr<Store> Open(const std::filesystem::path& folder,
                                    Note note);

  std::optional<UnitResult> LoadRuns(const std::string& key) const;
  absl::Status SaveRuns(const std::string& key, const UnitResult& result) const;
  absl::Status ForgetRuns(const std::string& key) const;

  // ForgetRuns removes these too.
  std::optional<api::StudyUnit> LoadStudy(const std::string& key) const;
  absl::Status SaveStudy(const std::string& key,
                         const api::StudyUnit& unit) const;

  std::optional<GraphFacts> LoadFacts(const std::string& key) const;
  absl::Status SaveFacts(const std::string& key, const GraphFacts& facts) const;

  std::vector<FinishedShard> LoadShards() const;
  absl::Status SaveShard(const FinishedShard& finished) const;

  // Removes every record, and nothing else.
  absl::Status Clear() const;

 private:
  Store(std::filesystem::path folder, Note note)
      : folder_(std::move(folder)), note_(std::move(note)) {}

  std::filesystem::path PathOf(const char* kind, const std::string& key) const;
  std::vector<std::filesystem::path> Records(const std::string& kind) const;

  std::filesystem::path folder_;
  Note note_;
};

// Makes the folder and its parents. An error names the folder.
absl::Status MakeFolder(const std::filesystem::path& folder);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_STORE_H_
