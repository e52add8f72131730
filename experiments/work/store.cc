#include "experiments/work/store.h"

#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/atomic_file.h"
#include "base/sha256.h"
#include "base/status_macros.h"
#include "experiments/schema/work.pb.h"
#include "experiments/work/saved_table.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

constexpr int kFormatVersion = 1;
constexpr uint64_t kMaxRecordBytes = 1 << 30;
constexpr char kExtension[] = ".record";

absl::Status Write(const fs::path& path, const std::string& key,
                   proto::Record& record) {
  record.set_key(key);
  proto::SealedRecord sealed;
  sealed.set_format_version(kFormatVersion);
  sealed.set_record(record.SerializeAsString());
  sealed.set_sha256(Sha256(sealed.record()));
  return WriteFileAtomically(path, sealed.SerializeAsString());
}

// If `key` is none, a record with any key is accepted.
std::optional<proto::Record> Read(const fs::path& path,
                                  const std::optional<std::string>& key,
                                  const Store::Note& note) {
  const auto unusable = [&](absl::string_view fault) {
    note(absl::StrCat("the record ", path.string(), " ", fault,
                      ", so its work must be done again"));
    return std::nullopt;
  };
  const absl::StatusOr<std::string> bytes =
      ReadWholeFile(path, kMaxRecordBytes);
  if (absl::IsNotFound(bytes.status())) return std::nullopt;
  if (!bytes.ok()) return unusable("cannot be read");
  proto::SealedRecord sealed;
  if (!sealed.ParseFromString(*bytes) ||
      sealed.sha256() != Sha256(sealed.record())) {
    return unusable("is damaged");
  }
  if (sealed.format_version() != kFormatVersion) {
    return unusable("is of another format version");
  }
  proto::Record record;
  if (!record.ParseFromString(sealed.record()) ||
      record.runs().boxes_size() != record.runs().frequencies_size()) {
    return unusable("is damaged");
  }
  if (key && record.key() != *key) return unusable("holds other work");
  return record;
}

absl::Status Remove(const fs::path& path) {
  std::error_code error;
  fs::remove(path, error);
  if (!error) return absl::OkStatus();
  return absl::PermissionDeniedError(
      absl::StrCat("cannot remove ", path.string(), ": ", error.message()));
}

}  // namespace

absl::Status MakeFolder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (!error) return absl::OkStatus();
  return absl::PermissionDeniedError(absl::StrCat(
      "cannot make the folder ", folder.string(), ": ", error.message()));
}

absl::StatusOr<Store> Store::Open(const fs::path& folder, Note note) {
  BOXCOVER_RETURN_IF_ERROR(MakeFolder(folder));
  BOXCOVER_RETURN_IF_ERROR(CheckWritable(folder / "records"));
  return Store(folder, std::move(note));
}

fs::path Store::PathOf(const char* kind, const std::string& key) const {
  return folder_ /
         absl::StrCat(kind, "-", Sha256(key).substr(0, 32), kExtension);
}

std::vector<fs::path> Store::Records(const std::string& kind) const {
  std::vector<fs::path> paths;
  std::error_code error;
  for (fs::directory_iterator entry(folder_, error), end;
       !error && entry != end; entry.increment(error)) {
    if (entry->path().extension() == kExtension &&
        absl::StartsWith(entry->path().filename().string(), kind)) {
      paths.push_back(entry->path());
    }
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

std::optional<UnitResult> Store::LoadRuns(const std::string& key) const {
  const std::optional<proto::Record> record =
      Read(PathOf("runs", key), key, note_);
  if (!record || !record->has_runs()) return std::nullopt;
  const proto::SavedRuns& saved = record->runs();
  UnitResult result;
  for (int i = 0; i < saved.boxes_size(); ++i) {
    result.boxes[saved.boxes(i)] = saved.frequencies(i);
  }
  result.seconds = saved.seconds();
  if (saved.has_corrected_sizes()) {
    result.corrected_sizes = saved.corrected_sizes();
  }
  if (saved.has_lower_bound()) result.lower_bound = saved.lower_bound();
  if (saved.has_certified_bound())
    result.certified_bound = saved.certified_bound();
  result.proof = saved.bound_by_search() ? Proof::kSearch : Proof::kWitness;
  result.analysis = saved.analysis();
  result.status = static_cast<api::TrialStatus>(saved.status());
  result.fault = saved.fault();
  result.self_timed = saved.self_timed();
  result.better_cover.assign(saved.better_cover().begin(),
                             saved.better_cover().end());
  if (saved.has_balls()) {
    const proto::SavedBalls& balls = saved.balls();
    result.balls = {{},
                    balls.nodes(),
                    balls.path_hops(),
                    balls.path_length(),
                    balls.length_excess()};
    for (const proto::SavedBalls::Point& point : balls.points()) {
      result.balls->points.push_back(
          {{point.count(), point.radius()},
           {point.inner_count(), point.inner_radius()},
           point.crossings(),
           point.unevenness()});
    }
  }
  return result;
}

absl::Status Store::SaveRuns(const std::string& key,
                             const UnitResult& result) const {
  proto::Record record;
  proto::SavedRuns& saved = *record.mutable_runs();
  for (const auto& [boxes, runs] : result.boxes) {
    saved.add_boxes(boxes);
    saved.add_frequencies(runs);
  }
  saved.set_seconds(result.seconds);
  if (result.corrected_sizes)
    saved.set_corrected_sizes(*result.corrected_sizes);
  if (result.lower_bound) {
    saved.set_lower_bound(*result.lower_bound);
    saved.set_bound_by_search(result.proof == Proof::kSearch);
  }
  if (result.certified_bound)
    saved.set_certified_bound(*result.certified_bound);
  if (!result.analysis.empty()) saved.set_analysis(result.analysis);
  if (result.status != api::TrialStatus::kValid) {
    saved.set_status(static_cast<int>(result.status));
    saved.set_fault(result.fault);
  }
  if (result.self_timed) saved.set_self_timed(true);
  for (const BoxId box : result.better_cover) saved.add_better_cover(box);
  if (result.balls) {
    proto::SavedBalls& balls = *saved.mutable_balls();
    balls.set_nodes(result.balls->nodes);
    balls.set_path_hops(result.balls->path_hops);
    balls.set_path_length(result.balls->path_length);
    balls.set_length_excess(result.balls->length_excess);
    for (const BallPoint& point : result.balls->points) {
      proto::SavedBalls::Point& copy = *balls.add_points();
      copy.set_count(point.all.count);
      copy.set_radius(point.all.radius);
      copy.set_inner_count(point.inner.count);
      copy.set_inner_radius(point.inner.radius);
      copy.set_crossings(point.crossings);
      copy.set_unevenness(point.unevenness);
    }
  }
  return Write(PathOf("runs", key), key, record);
}

absl::Status Store::ForgetRuns(const std::string& key) const {
  return Remove(PathOf("runs", key));
}

std::optional<api::StudyUnit> Store::LoadStudy(const std::string& key) const {
  const std::optional<proto::Record> record =
      Read(PathOf("runs", key), key, note_);
  if (!record || !record->has_study()) return std::nullopt;
  return api::StudyUnit{LoadTable(record->study().rows()),
                        LoadTable(record->study().curves())};
}

absl::Status Store::SaveStudy(const std::string& key,
                              const api::StudyUnit& unit) const {
  proto::Record record;
  SaveTable(unit.rows, *record.mutable_study()->mutable_rows());
  SaveTable(unit.curves, *record.mutable_study()->mutable_curves());
  return Write(PathOf("runs", key), key, record);
}

std::optional<GraphFacts> Store::LoadFacts(const std::string& key) const {
  const std::optional<proto::Record> record =
      Read(PathOf("network", key), key, note_);
  if (!record || !record->has_network()) return std::nullopt;
  const proto::SavedNetwork& saved = record->network();
  const double diameter =
      saved.has_lengths() ? saved.lengths().diameter() : saved.diameter();
  Extent extent = {diameter, diameter};
  if (saved.has_lengths())
    extent.scale = {saved.lengths().step(), saved.lengths().short_edge()};
  return GraphFacts{saved.nodes(), saved.edges(), extent, saved.sha256()};
}

absl::Status Store::SaveFacts(const std::string& key,
                              const GraphFacts& facts) const {
  proto::Record record;
  proto::SavedNetwork& saved = *record.mutable_network();
  saved.set_nodes(facts.nodes);
  saved.set_edges(facts.edges);
  if (const std::optional<LengthScale>& scale = facts.extent.scale) {
    saved.mutable_lengths()->set_diameter(facts.extent.diameter);
    saved.mutable_lengths()->set_step(scale->step);
    saved.mutable_lengths()->set_short_edge(scale->short_edge);
  } else {
    saved.set_diameter(WholeSize(facts.extent.diameter));
  }
  saved.set_sha256(facts.sha256);
  return Write(PathOf("network", key), key, record);
}

std::vector<FinishedShard> Store::LoadShards() const {
  std::vector<FinishedShard> finished;
  for (const fs::path& path : Records("shard-")) {
    const std::optional<proto::Record> record = Read(path, std::nullopt, note_);
    if (!record) continue;
    const proto::SavedShard& saved = record->shard();
    const absl::StatusOr<Shard> shard =
        ParseShard(absl::StrCat(saved.index(), "/", saved.count()));
    if (shard.ok()) finished.push_back({*shard, saved.plan_sha256()});
  }
  return finished;
}

absl::Status Store::SaveShard(const FinishedShard& finished) const {
  proto::Record record;
  proto::SavedShard& saved = *record.mutable_shard();
  saved.set_index(finished.shard.index);
  saved.set_count(finished.shard.count);
  saved.set_plan_sha256(finished.plan_sha256);
  const std::string name =
      absl::StrCat("shard-", saved.index(), "-of-", saved.count());
  return Write(folder_ / (name + kExtension), name, record);
}

absl::Status Store::Clear() const {
  for (const fs::path& path : Records("")) {
    BOXCOVER_RETURN_IF_ERROR(Remove(path));
  }
  return absl::OkStatus();
}

}  // namespace boxcover::experiments
