#include "experiments/study/study_work.h"

#include <algorithm>
#include <atomic>
#include <filesystem>
#include <map>
#include <mutex>
#include <new>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "analysis/finite_size/ball_counts.h"
#include "api/network.h"
#include "base/atomic_file.h"
#include "base/cancel.h"
#include "base/option_text.h"
#include "base/progress.h"
#include "base/sha256.h"
#include "base/status_macros.h"
#include "experiments/config/configuration.h"
#include "experiments/runnable.h"
#include "experiments/work/compute.h"
#include "experiments/work/unit.h"
#include "io/catalogue/catalogue.h"
#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

absl::StatusOr<std::string> FileOf(const proto::Network& network,
                                   const ResolveOptions& data) {
  if (network.has_fault()) return absl::InvalidArgumentError(network.fault());
  if (const CatalogueEntry* entry = FindInCatalogue(network.catalogue()))
    return ResolveEntry(*entry, data);
  std::error_code error;
  // A pipe would wait for ever, and could not be read again by a merge.
  if (fs::is_other(network.file(), error))
    return absl::InvalidArgumentError("it is a pipe or a device, not a file");
  return network.file();
}

// A file's network at one threshold after another.
class SweptFile {
 public:
  SweptFile(std::string name, std::string bytes)
      : name_(std::move(name)), bytes_(std::move(bytes)) {}

  // A threshold may be refused where the next is not, since it keeps an edge
  // that has no length. The bytes are then parsed again.
  absl::StatusOr<Graph> At(ReadOptions options, bool is_last) {
    if (loaded_) return GraphAtThreshold(*loaded_, options);
    options.keep_listed = !is_last;
    BOXCOVER_ASSIGN_OR_RETURN(
        loaded_,
        ParseNetwork(name_, is_last ? std::exchange(bytes_, "") : bytes_,
                     options));
    std::string().swap(bytes_);
    loaded_->network = {std::move(loaded_->network.graph), {}};
    return loaded_->network.graph;
  }

  std::vector<std::string> warnings() const {
    return loaded_ ? loaded_->warnings : std::vector<std::string>();
  }

 private:
  std::string name_;
  std::string bytes_;
  std::optional<LoadedNetwork> loaded_;
};

absl::StatusOr<api::StudyUnit> MeasureAt(const proto::Study& study,
                                         SweptFile& file,
                                         const ReadOptions& reading,
                                         bool is_last,
                                         const base::CancelTest& cancel) {
  CancellingObserver observer(cancel);
  const base::ProgressScope unheard(nullptr);
  try {
    return base::Cancellable(cancel, [&]() -> absl::StatusOr<api::StudyUnit> {
      BOXCOVER_ASSIGN_OR_RETURN(const Graph graph, file.At(reading, is_last));
      return api::MeasureUnit(study, graph, file.warnings(),
                              {reading.memory_bytes, &observer});
    });
  } catch (const std::bad_alloc&) {
    return absl::ResourceExhaustedError("out of memory");
  }
}

}  // namespace

StudyWork::StudyWork(proto::Experiment experiment, Store store,
                     ExperimentOptions options)
    : experiment_(std::move(experiment)),
      store_(std::move(store)),
      options_(std::move(options)),
      sweep_(experiment_.study()) {
  const proto::Study& study = experiment_.study();
  settings_ = absl::StrFormat(
      "study=%d methods=%d search=%d balls=%d component=%s min_nodes=%d%s",
      api::kStudyVersion, kMethodsVersion, kSearchVersion, kBallCountsVersion,
      study.component(), study.min_nodes(),
      WithSatSolver(OptionsKey(study.dimension()), SatSolver()));
  for (const proto::Network& network : experiment_.networks()) {
    // Even a tiny network takes about as long as so many bytes do.
    constexpr double kLeastCost = 2000;
    File& file =
        files_.emplace_back(File{FileOf(network, options_.data), kLeastCost});
    std::error_code error;
    const uintmax_t bytes = fs::file_size(file.path.value_or(""), error);
    if (!error) file.cost += static_cast<double>(bytes);
  }
}

std::vector<std::string> StudyWork::Files() const {
  std::vector<std::string> paths;
  for (const File& file : files_) {
    if (file.path.ok()) paths.push_back(*file.path);
  }
  return paths;
}

proto::Reading StudyWork::ReadingAt(size_t network, size_t threshold) const {
  return sweep_.At(threshold,
                   ReadingIn(experiment_.study(), NetworkAt(network)));
}

// Its extension may give the format. The folder is left out, so that no result
// depends on where the files lie.
std::string StudyWork::FileName(size_t network) const {
  const proto::Network& own = NetworkAt(network);
  if (own.reading().has_input_format()) return own.name();
  return fs::path(files_[network].path.value_or(own.name())).filename();
}

std::string StudyWork::Key(size_t network, size_t threshold) const {
  return absl::StrCat(settings_, OptionsKey(ReadingAt(network, threshold)),
                      " file=", files_[network].sha256, " name=",
                      files_[network].sha256.empty() ? NetworkAt(network).name()
                                                     : FileName(network));
}

absl::StatusOr<std::string> StudyWork::ReadFile(size_t network,
                                                uint64_t memory_bytes) {
  File& file = files_[network];
  file.sha256.clear();
  BOXCOVER_RETURN_IF_ERROR(file.path.status());
  absl::StatusOr<std::string> bytes = ReadWholeFile(*file.path, memory_bytes);
  if (!bytes.ok()) {
    return absl::Status(bytes.status().code(),
                        absl::StrReplaceAll(bytes.status().message(),
                                            {{*file.path, FileName(network)}}));
  }
  file.sha256 = Sha256(*bytes);
  return bytes;
}

Workload StudyWork::workload() const {
  Workload load;
  for (size_t network = 0; network < files_.size(); ++network) {
    for (size_t i = 0; i < sweep_.thresholds().size(); ++i) {
      // The files' hashes are in the units' keys, since no shard reads them
      // all.
      load.sha256 = Sha256(absl::StrCat(
          load.sha256, settings_, OptionsKey(ReadingAt(network, i)),
          NetworkAt(network).name(), " ",
          static_cast<uint64_t>(files_[network].cost)));
      load.line.push_back(load.costs.size());
      load.costs.push_back(files_[network].cost);
    }
  }
  return load;
}

std::vector<bool> StudyWork::LoadSaved() {
  std::vector<bool> saved;
  for (size_t network = 0; network < files_.size(); ++network) {
    // A file that cannot be read has a key too.
    ReadFile(network, options_.memory_bytes).IgnoreError();
    for (size_t i = 0; i < sweep_.thresholds().size(); ++i)
      saved.push_back(store_.LoadStudy(Key(network, i)).has_value());
  }
  return saved;
}

absl::Status StudyWork::Do(Job& job, uint64_t memory_bytes,
                           const OnUnit& on_unit) {
  const auto must_wait = [&](const absl::Status& status) {
    return absl::IsResourceExhausted(status) &&
           memory_bytes < options_.memory_bytes;
  };
  absl::StatusOr<std::string> bytes = ReadFile(job.network, memory_bytes);
  const absl::Status read = bytes.status();
  if (must_wait(read)) return absl::OkStatus();
  for (const size_t threshold : std::exchange(job.thresholds, {})) {
    const std::string key = Key(job.network, threshold);
    if (job.is_anew) BOXCOVER_RETURN_IF_ERROR(store_.ForgetRuns(key));
    const std::optional<api::StudyUnit> saved = store_.LoadStudy(key);
    if (saved && !saved->HasFault()) {
      on_unit(job, /*is_reused=*/true);
    } else {
      job.thresholds.push_back(threshold);
    }
  }
  SweptFile file(FileName(job.network), std::move(bytes).value_or(""));
  for (; !job.thresholds.empty();
       job.thresholds.erase(job.thresholds.begin())) {
    const size_t threshold = job.thresholds.front();
    ReadOptions reading =
        AsCatalogued(NetworkAt(job.network).catalogue(),
                     api::ReadOptionsOf(ReadingAt(job.network, threshold)));
    reading.memory_bytes = memory_bytes;
    const absl::StatusOr<api::StudyUnit> unit =
        read.ok() ? MeasureAt(experiment_.study(), file, reading,
                              job.thresholds.size() == 1, options_.cancel)
                  : read;
    if (options_.cancel()) return base::Interrupted();
    if (must_wait(unit.status())) break;
    BOXCOVER_RETURN_IF_ERROR(store_.SaveStudy(
        Key(job.network, threshold),
        unit.ok()
            ? *unit
            : api::FaultyUnit(experiment_.study(), unit.status().message())));
    on_unit(job, /*is_reused=*/false);
  }
  return absl::OkStatus();
}

absl::Status StudyWork::DoSideBySide(std::vector<Job>& jobs, size_t at_once,
                                     const OnUnit& on_unit) {
  std::atomic<size_t> next = 0;
  std::vector<absl::Status> outcomes(at_once);
  tbb::parallel_for(size_t{0}, at_once, [&](size_t worker) {
    // A thread that waits inside one network must not start another.
    tbb::this_task_arena::isolate([&] {
      for (size_t i = next++; i < jobs.size(); i = next++) {
        outcomes[worker] =
            options_.cancel()
                ? base::Interrupted()
                : Do(jobs[i], options_.memory_bytes / at_once, on_unit);
        if (!outcomes[worker].ok()) next = jobs.size();
      }
    });
  });
  for (const absl::Status& outcome : outcomes)
    BOXCOVER_RETURN_IF_ERROR(outcome);
  std::erase_if(jobs, [](const Job& job) { return job.thresholds.empty(); });
  return absl::OkStatus();
}

absl::Status StudyWork::Complete(const std::vector<size_t>& units, bool anew) {
  const size_t thresholds = sweep_.thresholds().size();
  std::vector<Job> jobs;
  double cost = 0;
  for (const size_t unit : units) {
    if (jobs.empty() || jobs.back().network != unit / thresholds)
      jobs.push_back({unit / thresholds, anew});
    std::vector<size_t>& own = jobs.back().thresholds;
    own.insert(sweep_.StartsLoosest() ? own.end() : own.begin(),
               unit % thresholds);
    cost += files_[unit / thresholds].cost;
  }
  // With the largest first, no thread is left alone with one at the end.
  std::ranges::stable_sort(jobs, std::greater(), [&](const Job& job) {
    return files_[job.network].cost;
  });
  std::mutex mutex;
  size_t saved = 0, reused = 0;
  const OnUnit on_unit = [&](const Job& job, bool is_reused) {
    const std::lock_guard lock(mutex);
    ++saved;
    reused += is_reused;
    options_.progress(files_[job.network].cost / cost);
  };
  options_.progress(0);
  // What `optimal` proves depends on its memory, which must not on the threads.
  const std::optional<Method> method =
      MethodNamed(experiment_.study().dimension().method());
  size_t at_once = method && TraitsOf(*method).gives_bound
                       ? 1
                       : tbb::this_task_arena::max_concurrency();
  for (; !jobs.empty(); at_once /= 2) {
    at_once = std::min(at_once, jobs.size());
    const absl::Status status = DoSideBySide(jobs, at_once, on_unit);
    if (absl::IsCancelled(status))
      return InterruptedAt(saved, units.size(), options_);
    BOXCOVER_RETURN_IF_ERROR(status);
  }
  if (reused > 0) {
    options_.note(
        absl::StrFormat("reused %d of %d units of work; %s starts over", reused,
                        units.size(), OptionText("fresh")));
  }
  return absl::OkStatus();
}

api::StudyUnit StudyWork::Load(size_t network, size_t threshold) const {
  std::optional<api::StudyUnit> saved =
      store_.LoadStudy(Key(network, threshold));
  if (saved) return *std::move(saved);
  return api::FaultyUnit(experiment_.study(),
                         "its saved work was lost; run the study again");
}

std::optional<std::pair<size_t, size_t>> StudyWork::FindCopies() const {
  std::map<absl::string_view, size_t> first_with;
  for (size_t network = 0; network < files_.size(); ++network) {
    const auto [first, is_new] =
        first_with.emplace(files_[network].sha256, network);
    if (!is_new && !first->first.empty() &&
        !NetworkAt(network).reading().has_graph() &&
        !NetworkAt(network).reading().has_member())
      return std::pair(first->second, network);
  }
  return std::nullopt;
}

}  // namespace boxcover::experiments
