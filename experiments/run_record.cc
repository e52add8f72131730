#include "experiments/run_record.h"

#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/check.h"
#include "base/process.h"
#include "base/sha256.h"
#include "base/version.h"
#include "experiments/output/edge_covers.h"
#include "experiments/output/tables.h"
#include "google/protobuf/text_format.h"
#include "io/table_text.h"
#include "report/exponents.h"
#include "report/spectrum.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"

namespace boxcover::experiments {
namespace {

constexpr int kFormatVersion = 1;
constexpr char kUnknown[] = "unknown";

#ifdef __clang__
constexpr char kCompiler[] = __VERSION__;
#else
constexpr char kCompiler[] = "GCC " __VERSION__;
#endif

std::string Processor() {
  std::ifstream file("/proc/cpuinfo");
  for (std::string line; std::getline(file, line);) {
    if (absl::StartsWith(line, "model name")) {
      return std::string{
          absl::StripAsciiWhitespace(line.substr(line.find(':') + 1))};
    }
  }
  return kUnknown;
}

int Threads() {
  return std::min(tbb::this_task_arena::max_concurrency(),
                  static_cast<int>(tbb::global_control::active_value(
                      tbb::global_control::max_allowed_parallelism)));
}

// The hash of all that the network's numbers depend on. It is empty under a
// time limit, since the numbers then depend on the machine too.
std::string WorkSha256(const Work& work, const PlannedNetwork& network) {
  std::string keys;
  std::vector<PlannedCell> cells = network.cells;
  cells.insert(cells.end(), network.edge_cells.begin(),
               network.edge_cells.end());
  for (const PlannedCell& cell : cells) {
    for (const size_t unit : cell.units) {
      if (TraitsOf(cell.method).gives_bound &&
          work.units[unit].settings.covering.time_limit) {
        return "";
      }
      absl::StrAppend(&keys, work.Key(unit), "\n");
    }
  }
  for (const auto& [plot, unit] : network.analyses)
    absl::StrAppend(&keys, work.Key(unit), "\n");
  return Sha256(keys);
}

void AddInput(const Work& work, const PlannedNetwork& planned,
              MeasuredNetwork network, proto::Run& run) {
  proto::Run::Input& input = *run.add_inputs();
  input.set_network(network.name);
  input.set_source(planned.origin.description);
  input.set_sha256(planned.origin.sha256);
  input.set_nodes(std::lround(network.nodes));
  input.set_edges(std::llround(network.edges));
  if (network.typical_step) {
    input.set_length_diameter(network.diameter);
  } else {
    input.set_diameter(static_cast<int>(std::lround(network.diameter)));
  }
  input.set_work_sha256(WorkSha256(work, planned));
  for (const std::string& warning : planned.origin.warnings)
    input.add_warnings(warning);
  network.name.clear();  // The hash must not change with the name.
  std::string numbers = FormatCsv(SummaryTable({network})).text;
  if (!network.edge_methods.empty())
    numbers += FormatCsv(EdgeBoxesTable({network})).text;
  for (const auto& [plot, found] : network.analyses) {
    if (found.spectrum)
      numbers += FormatCsv(report::SpectrumTable(*found.spectrum)).text;
    if (found.exponents)
      numbers += FormatCsv(report::ExponentTable(*found.exponents)).text;
    if (found.table) numbers += FormatCsv(*found.table).text;
  }
  input.set_summary_sha256(Sha256(numbers));
}

}  // namespace

std::string CurrentCommit() {
  if (const char* commit = std::getenv("BOXCOVER_COMMIT")) return commit;
  const char* workspace = std::getenv("BUILD_WORKSPACE_DIRECTORY");
  // The workspace may be that of a project which only uses boxcover.
  std::error_code error;
  if (workspace == nullptr ||
      !std::filesystem::exists(
          absl::StrCat(workspace, "/experiments/schema/run.proto"), error)) {
    return kUnknown;
  }
  const absl::StatusOr<ProcessResult> head =
      RunProcess({{"git", "rev-parse", "HEAD"}, workspace});
  const absl::StatusOr<ProcessResult> changes =
      RunProcess({{"git", "--no-optional-locks", "status", "--porcelain",
                   "--untracked-files=no", "--", ".", ":!results"},
                  workspace});
  if (!head.ok() || !changes.ok() || head->exit_status != 0) return kUnknown;
  return absl::StrCat(absl::StripAsciiWhitespace(head->output),
                      changes->output.empty() ? "" : "-dirty");
}

proto::Run RecordRun(const Plan& plan, const Figure& written_for,
                     const std::vector<size_t>& figures,
                     const std::vector<Measurements>& measured,
                     const ExperimentOptions& options) {
  proto::Run run;
  run.set_format_version(kFormatVersion);
  *run.mutable_configuration() = written_for.experiment;
  if (written_for.experiment.figures().empty()) {
    run.mutable_configuration()->set_seed(SeedOf(written_for.experiment));
  }
  run.set_quick(options.quick);
  if (options.time_limit) run.set_time_limit(*options.time_limit);
  run.set_version(kVersion);
  run.set_commit(CurrentCommit());
  run.set_methods_version(kMethodsVersion);
  run.set_search_version(plan.work.search_version);
  run.set_balls_version(plan.work.balls_version);
  run.set_analyses_version(kAnalysesVersion);
  run.set_sat_solver(plan.work.sat_solver);
  run.set_compiler(kCompiler);
  run.set_processor(Processor());
  run.set_threads(Threads());

  std::set<std::string> left_out;
  std::set<std::vector<size_t>> counted;
  std::map<Method, proto::Run::MethodTime> times;
  for (const size_t figure : figures) {
    for (size_t i = 0; i < measured[figure].size(); ++i) {
      const PlannedNetwork& planned = plan.networks[figure][i];
      const MeasuredNetwork& network = measured[figure][i];
      if (network.absence == kNotAtHand) left_out.insert(network.name);
      if (!network.absence.empty()) continue;
      AddInput(plan.work, planned, network, run);
      for (const PlannedCell& cell : planned.cells) {
        if (!counted.insert(cell.units).second) continue;
        const MeasuredCell& pooled =
            *network.By(cell.method)->At(cell.box_size);
        proto::Run::MethodTime& time = times[cell.method];
        time.set_method(absl::StrCat(MethodName(cell.method)));
        time.set_covers(time.covers() + pooled.boxes.runs);
        time.set_seconds(time.seconds() + pooled.seconds * pooled.boxes.runs);
      }
    }
  }
  for (const std::string& name : left_out) run.add_left_out(name);
  for (auto& [method, time] : times) {
    time.set_seconds(std::round(time.seconds() * 1e6) / 1e6);
    *run.add_times() = time;
  }
  return run;
}

std::string CompareWithPublished(const proto::Run& run,
                                 absl::string_view published) {
  proto::PublishedRuns all;
  BOXCOVER_CHECK(google::protobuf::TextFormat::ParseFromString(
                     absl::StrCat(published), &all),
                 "the published runs are damaged");
  std::map<std::string, std::set<std::string>> summaries;
  for (const proto::Run& other : all.runs()) {
    for (const proto::Run::Input& input : other.inputs()) {
      summaries[input.work_sha256()].insert(input.summary_sha256());
    }
  }
  summaries.erase("");

  std::set<std::string> equal;
  std::set<std::string> different;
  std::set<std::string> others;
  for (const proto::Run::Input& input : run.inputs()) {
    const auto found = summaries.find(input.work_sha256());
    if (found == summaries.end()) {
      others.insert(input.network());
    } else {
      (found->second.contains(input.summary_sha256()) ? equal : different)
          .insert(input.network());
    }
  }
  if (!different.empty()) {
    return absl::StrCat("the numbers differ from the published ones for ",
                        absl::StrJoin(different, ", "));
  }
  if (equal.empty()) {
    return "the numbers are not comparable with the published ones, none of "
           "which has these networks, box sizes, runs, seed and version of the "
           "methods";
  }
  if (others.empty()) return "the numbers equal the published ones";
  return absl::StrCat(
      "the numbers equal the published ones, except that some "
      "for ",
      absl::StrJoin(others, ", "), " are not comparable");
}

}  // namespace boxcover::experiments
