#include "experiments/write_figures.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/published.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "experiments/output/claims.h"
#include "experiments/output/figure_files.h"
#include "experiments/output/page.h"
#include "experiments/pool.h"
#include "experiments/published.h"
#include "experiments/result_files.h"
#include "experiments/run_record.h"
#include "io/table_text.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

void AddFiles(const fs::path& folder, const FigureFiles& figure,
              const proto::Run& run, ResultFiles& files) {
  for (const auto& [name, table] : figure.tables)
    files.texts.emplace_back(folder / (name + ".csv"), FormatCsv(table).text);
  if (const auto ranks = figure.tables.find("leaderboard");
      ranks != figure.tables.end())
    files.texts.emplace_back(folder / "leaderboard.tex",
                             FormatLatex(ranks->second));
  for (const auto& [name, plot] : figure.plots)
    files.plots.emplace_back(folder / name, plot);
  files.texts.emplace_back(folder / "run.textproto", TextprotoOf(run));
}

// Those of a user's own methods that beat the best published ones.
absl::Status AddBetterCovers(const Plan& plan, const PlannedNetwork& planned,
                             const Results& results, const fs::path& folder,
                             ResultFiles& files,
                             std::vector<std::string>& announcements) {
  for (const size_t index : planned.own_units) {
    const Unit& unit = plan.work.units[index];
    const UnitResult result = results[index].value_or(UnitResult());
    const double best = unit.own.value_or(OwnMethod()).best_published;
    if (result.better_cover.empty() || result.boxes.begin()->first >= best)
      continue;
    BOXCOVER_ASSIGN_OR_RETURN(const Network whole, planned.origin.load());
    const Input& input = plan.work.inputs[unit.input];
    BOXCOVER_ASSIGN_OR_RETURN(
        const api::PublishedNetwork* const published,
        api::FindPublished(input.facts.sha256, input.name));
    const api::BetterCover better(
        {result.better_cover, result.boxes.begin()->first, {}, {}},
        LargestComponent(whole).names, {unit.cell.box_size, best},
        published->name, folder);
    if (std::ranges::count(announcements, better.announcement) > 0) continue;
    files.texts.emplace_back(better.path, better.text);
    announcements.push_back(better.announcement);
  }
  return absl::OkStatus();
}

// A collection's summary has a last column that names each row's figure.
FigureFiles Collect(const Figure& whole,
                    const std::vector<FigureFiles>& figures) {
  FigureFiles files = {whole.name, whole.experiment.title(),
                       whole.experiment.description()};
  for (const FigureFiles& figure : figures) {
    const Table& summary = figure.tables.at("summary");
    files.tables["summary"].Append(summary.WithColumn(
        "figure", std::vector(summary.num_rows(), TextCell(figure.name))));
    if (figure.tables.contains("claims")) {
      files.tables["claims"].Append(figure.tables.at("claims"));
    }
  }
  return files;
}

Table SummaryWithSeconds(const std::vector<Measurements>& measured) {
  Table table;
  for (const Measurements& networks : measured) {
    const Table timed = SecondsTable(networks);
    std::vector<TableCell> seconds(timed.num_rows());
    for (size_t row = 0; row < seconds.size(); ++row) {
      seconds[row] = timed.Row(row)[timed.ColumnNamed("seconds")];
    }
    table.Append(SummaryTable(networks).WithColumn("seconds", seconds));
  }
  return table;
}

std::vector<std::string> Caveats(const std::vector<Measurements>& measured,
                                 const ExperimentOptions& options) {
  std::set<std::string> missing;
  std::set<std::string> slow;
  for (const Measurements& networks : measured) {
    for (const MeasuredNetwork& network : networks) {
      if (network.absence.empty() || network.absence == kInAnotherGroup)
        continue;
      (network.absence == kNotAtHand ? missing : slow).insert(network.name);
    }
  }
  std::vector<std::string> caveats;
  if (options.quick) {
    constexpr size_t kMostNamed = 10;
    caveats.push_back(absl::StrCat(
        "This was a quick run, with few runs and small models",
        slow.empty() ? "" : ", and without ",
        slow.size() > kMostNamed ? absl::StrCat(slow.size(), " large networks")
                                 : absl::StrJoin(slow, ", "),
        "."));
  } else if (options.runs) {
    caveats.push_back(
        absl::StrCat("This was run with ", OptionText("runs", *options.runs),
                     ", not with the runs of the configuration."));
  }
  if (!options.groups.empty())
    caveats.push_back(absl::StrCat("Only these groups were measured: ",
                                   absl::StrJoin(options.groups, "; "), "."));
  if (!missing.empty()) {
    caveats.push_back(
        absl::StrCat("Real networks left out, since they are not at hand: ",
                     absl::StrJoin(missing, ", "), ". The flag ",
                     OptionText("download"), " gets them."));
  }
  return caveats;
}

}  // namespace

absl::StatusOr<ExperimentReport> WriteFigures(
    const Plan& plan, const Results& results,
    const ExperimentOptions& options) {
  const Configuration& configuration = plan.configuration;
  const fs::path out = options.out;
  std::vector<size_t> all(configuration.figures.size());
  std::iota(all.begin(), all.end(), 0);

  std::vector<Measurements> measured;
  std::vector<FigureFiles> figures;
  for (const size_t i : all) {
    const Figure& figure = configuration.figures[i];
    measured.push_back(Measure(plan, i, results));
    figures.push_back(
        MakeFigureFiles(figure.name, figure.experiment, measured.back()));
  }
  const std::vector<std::string> caveats = Caveats(measured, options);
  const FigureFiles whole = Collect(configuration.whole, figures);

  ResultFiles files;
  proto::Run run;
  std::vector<std::string> announcements;
  for (const size_t i : all) {
    run = RecordRun(plan, configuration.figures[i], {i}, measured, options);
    AddFiles(out / figures[i].name, figures[i], run, files);
    for (const PlannedNetwork& network : plan.networks[i]) {
      if (!network.origin.path.empty())
        files.inputs.push_back(network.origin.path);
      BOXCOVER_RETURN_IF_ERROR(AddBetterCovers(
          plan, network, results, out / figures[i].name, files, announcements));
    }
  }
  if (configuration.IsCollection()) {
    run = RecordRun(plan, configuration.whole, all, measured, options);
    AddFiles(plan.folder, whole, run, files);
    files.texts.emplace_back(
        plan.folder / "README.md",
        FiguresPage(whole, figures, caveats, options.plot_formats.front()));
  }
  BOXCOVER_RETURN_IF_ERROR(WriteTexts(files, options));
  BOXCOVER_RETURN_IF_ERROR(WritePictures(files, options).status());

  ExperimentReport report = {SummaryWithSeconds(measured), caveats};
  // A figure of analyses alone has no covers to summarize.
  std::vector<std::string> names = api::AnalysisNames();
  names.insert(names.begin(),
               {"spectrum_errors", "spectrum", "scaling_exponents"});
  for (const std::string& name : names) {
    if (report.table.num_rows() == 0 && figures.front().tables.contains(name))
      report.table = figures.front().tables.at(name);
  }
  if (!configuration.IsCollection() &&
      figures.front().tables.contains("leaderboard"))
    report.table = figures.front().tables.at("leaderboard");
  if (whole.tables.contains("claims")) {
    const Table& claims = whole.tables.at("claims");
    if (configuration.IsCollection()) report.table = claims;
    report.remarks.push_back("claims: " + CountVerdicts(claims));
  }
  report.remarks.insert(report.remarks.end(), announcements.begin(),
                        announcements.end());
  report.remarks.push_back("wrote " + (plan.folder / "").string());
  if (!IsAgainstPublished(configuration.whole.experiment))
    report.remarks.push_back(
        CompareWithPublished(run, PublishedTexts().begin()->second));
  return report;
}

}  // namespace boxcover::experiments
