#include "experiments/study/study_run.h"

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "api/errors.h"
#include "api/study_tables.h"
#include "base/atomic_file.h"
#include "base/cancel.h"
#include "base/status_macros.h"
#include "experiments/config/configuration.h"
#include "experiments/result_files.h"
#include "experiments/study/members.h"
#include "experiments/study/study_work.h"
#include "io/table_text.h"
#include "report/study_page.h"
#include "report/study_sentences.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

std::string ThresholdName(const std::string& option) {
  if (option == "keep_strongest") return "share of edges kept";
  return option == "min_weight" ? "least weight" : "greatest weight";
}

absl::Status FaultsIn(const api::StudyResult& result) {
  const std::vector<StudyRow>& rows = result.findings.rows;
  const auto first = std::ranges::find(rows, true, &StudyRow::has_fault);
  if (first == rows.end()) return absl::OkStatus();
  return absl::InvalidArgumentError(absl::StrFormat(
      "%d of %d rows have a fault; the first is %s: %s",
      std::ranges::count(rows, true, &StudyRow::has_fault), rows.size(),
      result.findings.networks[first->network].name,
      result.networks.text(first - rows.begin(),
                           result.networks.ColumnNamed("fault"))));
}

void PassOnWarnings(const Table& networks, const ExperimentOptions& options) {
  std::set<absl::string_view> warned;
  absl::string_view first;
  for (size_t row = 0; row < networks.num_rows(); ++row) {
    const absl::string_view text =
        networks.text(row, networks.ColumnNamed("warning"));
    if (text.empty()) continue;
    if (warned.empty()) first = text;
    warned.insert(networks.text(row, 0));
  }
  if (warned.empty()) return;
  options.warn(absl::StrCat(
      first, warned.size() > 1
                 ? absl::StrCat(" (", warned.size(),
                                " networks have a warning; see that column)")
                 : ""));
}

// The table of curves is the longest by far, so only its text is held.
std::string CurvesCsv(const StudyFindings& findings,
                      const api::UnitLoader& load) {
  std::string csv;
  for (size_t network = 0; network < findings.networks.size(); ++network) {
    const std::string own =
        FormatCsv(api::CurvesTable(findings, network, load)).text;
    csv.append(own, network == 0 ? 0 : own.find('\n') + 1);
  }
  return csv;
}

class PlannedStudy final : public Runnable {
 public:
  PlannedStudy(StudySetup setup, Store store, const ExperimentOptions& options)
      : folder_(std::move(setup.folder)),
        writes_results_(setup.writes_results),
        work_(std::make_shared<StudyWork>(std::move(setup.experiment),
                                          std::move(store), options)) {}

  std::string name() const override { return "study"; }
  const fs::path& folder() const override { return folder_; }
  const Store& store() const override { return work_->store(); }
  Workload workload() const override { return work_->workload(); }
  std::vector<bool> LoadSaved() override { return work_->LoadSaved(); }
  absl::Status Complete(const std::vector<size_t>& units, bool anew) override {
    return work_->Complete(units, anew);
  }

  absl::StatusOr<ExperimentReport> Write() override {
    return base::Cancellable(work_->options().cancel,
                             [&] { return PoolAndWrite(); });
  }

  absl::StatusOr<std::vector<std::string>> CopyInputs(
      const fs::path& copies) const override {
    BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(
        copies / kStudyFile, TextprotoOf(work_->experiment())));
    std::vector<std::string> command = {"study", copies / kStudyFile, "--out",
                                        fs::absolute(folder_)};
    if (const std::string& data = work_->options().data.data_dir; !data.empty())
      command.push_back("--data-dir=" + fs::absolute(data).string());
    return command;
  }

 private:
  absl::StatusOr<ExperimentReport> PoolAndWrite() const {
    const proto::Study& study = work_->experiment().study();
    std::vector<api::NamedNetwork> networks;
    for (const proto::Network& each : work_->experiment().networks())
      networks.push_back({each.name(), each.group(), each.subject()});
    const api::UnitLoader load = [work = work_](size_t network,
                                                size_t threshold) {
      return work->Load(network, threshold);
    };
    const auto result = std::make_shared<const api::StudyResult>(
        api::PoolStudy(study, networks, load));
    const StudyFindings& findings = result->findings;
    const std::string swept = ThresholdName(work_->sweep().option());
    report::StudyContents contents = {
        findings,
        result->networks,
        api::ComparisonTable(findings),
        report::StudySummary(findings, swept),
        report::StudyMethods(
            findings, swept,
            ReadingIn(study, work_->experiment().networks(0)).lengths(),
            study.dimension().covering().seed()),
        report::StudyFigures(findings, swept)};
    if (const auto copies = work_->FindCopies();
        copies && !findings.comparisons.empty()) {
      contents.summary.push_back(absl::StrCat(
          "Some files are copies, such as ", networks[copies->first].name,
          " and ", networks[copies->second].name,
          ". Unless they have one subject, each counts as another."));
    }
    PassOnWarnings(result->networks, work_->options());
    ExperimentReport report = {
        findings.comparisons.empty()
            ? report::MainColumns(result->networks)
            : report::MainComparisons(contents.comparison),
        contents.summary, FaultsIn(*result),
        [result, load, contents] { return PartsOf(*result, contents, load); }};
    if (!writes_results_) return report;
    BOXCOVER_RETURN_IF_ERROR(WriteFiles(contents, load));
    report.remarks.push_back("wrote " + (folder_ / "").string());
    return report;
  }

  static api::Parts PartsOf(const api::StudyResult& result,
                            const report::StudyContents& contents,
                            const api::UnitLoader& load) {
    Table curves, panels({"panel", "script", "place"});
    for (size_t network = 0; network < result.findings.networks.size();
         ++network)
      curves.Append(api::CurvesTable(result.findings, network, load));
    for (const report::StudyFigure& figure : contents.figures) {
      const TableCell script = TextCell(PlotScript(figure.plot));
      for (size_t i = 0; i < figure.panel_names.size(); ++i)
        panels.AddRow(
            {TextCell(figure.panel_names[i]), script, IntegerCell(i)});
    }
    return {{"table", result.networks},
            {"curves", std::move(curves)},
            {"comparison", contents.comparison},
            {"summary", absl::StrJoin(contents.summary, " ")},
            {"panels", std::move(panels)}};
  }

  // The networks that it saved move with the folder.
  std::string Configuration() const {
    proto::Experiment experiment = work_->experiment();
    const fs::path home = fs::absolute(folder_).lexically_normal();
    for (proto::Network& network : *experiment.mutable_networks()) {
      const fs::path inside = fs::path(network.file()).lexically_relative(home);
      if (!inside.empty() && *inside.begin() == kSavedNetworks)
        network.set_file(inside);
    }
    return TextprotoOf(experiment);
  }

  // Those of an earlier study in this folder would pass for this one's.
  void RemoveOutdatedPictures(const std::string& networks_csv) const {
    std::error_code ignored;
    if (!fs::exists(folder_ / kStudyFile, ignored) ||
        ReadWholeFile(folder_ / "networks.csv").value_or(networks_csv) ==
            networks_csv)
      return;
    for (const std::string& name : PictureFiles())
      fs::remove(folder_ / name, ignored);
  }

  absl::Status WriteFiles(const report::StudyContents& contents,
                          const api::UnitLoader& load) const {
    ResultFiles files = {.inputs = work_->Files()};
    // This comes first, since it marks the others as results and no networks.
    files.texts.emplace_back(folder_ / kStudyFile, Configuration());
    files.texts.emplace_back(folder_ / "networks.csv",
                             FormatCsv(contents.networks).text);
    RemoveOutdatedPictures(files.texts.back().second);
    files.texts.emplace_back(folder_ / "curves.csv",
                             CurvesCsv(contents.findings, load));
    files.texts.emplace_back(folder_ / "comparison.csv",
                             FormatCsv(contents.comparison).text);
    for (const report::StudyFigure& figure : contents.figures)
      files.plots.emplace_back(folder_ / figure.name, figure.plot);
    BOXCOVER_RETURN_IF_ERROR(WriteTexts(files, work_->options()));
    const absl::StatusOr<std::vector<std::string>> svgs =
        WritePictures(files, work_->options(), /*gives_svgs=*/true);
    BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(
        folder_ / "report.html", report::StudyPage(contents, svgs)));
    return svgs.status();
  }

  fs::path folder_;
  bool writes_results_;
  // The answer for Python outlives this.
  std::shared_ptr<StudyWork> work_;
};

}  // namespace

absl::StatusOr<std::unique_ptr<Runnable>> StudyRun(
    StudySetup setup, const ExperimentOptions& options, bool clear) {
  if (options.runs || options.seed || options.quick || options.time_limit ||
      !options.groups.empty()) {
    return api::UsageError(
        "this configuration is a study; to change what it measures, run it "
        "with the subcommand study");
  }
  BOXCOVER_ASSIGN_OR_RETURN(Store store,
                            Store::Open(setup.folder / "work", options.note));
  BOXCOVER_RETURN_IF_ERROR(CheckWritable(setup.folder / "networks.csv"));
  if (clear) BOXCOVER_RETURN_IF_ERROR(store.Clear());
  return std::unique_ptr<Runnable>(std::make_unique<PlannedStudy>(
      std::move(setup), std::move(store), options));
}

}  // namespace boxcover::experiments
