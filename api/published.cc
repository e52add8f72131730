#include "api/published.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>
#include <optional>
#include <set>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "api/generate.h"
#include "api/leaderboard.h"
#include "api/leaderboard_texts.h"
#include "api/timed_cover.h"
#include "base/progress.h"
#include "base/sha256.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/lengths.h"
#include "io/catalogue/catalogue.h"
#include "io/formats/csv.h"
#include "io/table_text.h"

namespace boxcover::api {
namespace {

constexpr Method kReferenceMethod = Method::kGreedy;

using Record = std::map<std::string, std::string>;

std::vector<Record> RecordsOf(const std::string& file) {
  const std::vector<CsvRow> rows =
      ParseCsv(file, std::string(LeaderboardTexts().at(file)), UINT64_MAX)
          .value();
  std::vector<Record> records(rows.size() - 1);
  for (size_t row = 1; row < rows.size(); ++row) {
    for (size_t column = 0; column < rows[row].fields.size(); ++column)
      records[row - 1][rows[0].fields.at(column)] = rows[row].fields[column];
  }
  return records;
}

std::optional<double> NumberOf(absl::string_view text) {
  double number = 0;
  return absl::SimpleAtod(text, &number) ? std::optional(number) : std::nullopt;
}

BenchmarkTrial TrialOf(Record& record) {
  const auto number = [&](const char* column) {
    return NumberOf(record[column]).value_or(0);
  };
  return {.network = record["network"],
          .method = record["method"],
          .target = {number("box_size"), number("best"), number("lower_bound")},
          .seconds = number("seconds"),
          .boxes = number("boxes"),
          .runs = static_cast<uint64_t>(number("runs")),
          .sd = NumberOf(record["sd"])};
}

std::vector<PublishedNetwork> ReadPublished() {
  std::map<std::string, std::vector<BenchmarkTrial>> trials;
  for (Record& record : RecordsOf("trials.csv"))
    trials[record["network"]].push_back(TrialOf(record));
  std::vector<PublishedNetwork> networks;
  for (Record& record : RecordsOf("leaderboard_inputs.csv")) {
    PublishedNetwork network = {record["network"], record["group"],
                                record["source"], record["graph_sha256"]};
    const std::set<double> sizes = CommonSizes(trials[network.name]);
    for (const BenchmarkTrial& trial : trials[network.name]) {
      if (!sizes.contains(trial.target.box_size)) continue;
      network.trials.push_back(trial);
      if (trial.method == network.trials.front().method)
        network.targets.push_back(trial.target);
    }
    networks.push_back(std::move(network));
  }
  return networks;
}

absl::StatusOr<Graph> ModelOf(const PublishedNetwork& network) {
  const std::vector<std::string> words =
      absl::StrSplit(network.source, absl::ByAnyChar(" ="));
  proto::GenerateRequest request;
  request.set_model(words[0]);
  for (size_t i = 1; i + 1 < words.size(); i += 2) {
    proto::Parameter& parameter = *request.add_parameters();
    parameter.set_name(words[i]);
    parameter.set_value(NumberOf(words[i + 1]).value_or(0));
  }
  BOXCOVER_ASSIGN_OR_RETURN(const Graph graph, Generate(request));
  return LargestComponent(graph.WithoutLengths());
}

double ReferenceSeconds(const PublishedNetwork& network) {
  double seconds = 0;
  for (const BenchmarkTrial& trial : network.trials) {
    if (trial.method == MethodName(kReferenceMethod)) seconds += trial.seconds;
  }
  return FindInCatalogue(network.source) == nullptr ? seconds : 0;
}

absl::StatusOr<double> MeasureTimeScale() {
  const PublishedNetwork& model =
      *std::ranges::max_element(PublishedNetworks(), {}, ReferenceSeconds);
  BOXCOVER_ASSIGN_OR_RETURN(const Graph graph, ModelOf(model));
  const base::ProgressScope unheard(nullptr);
  // The median leaves out a round that had to start the threads.
  std::vector<double> rounds(3);
  for (double& seconds : rounds) {
    for (const BenchmarkTarget& target : model.targets) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const TimedCover timed,
          CoverFromScratch(graph, kReferenceMethod, target.box_size, 0, {}));
      seconds += timed.seconds;
    }
  }
  std::ranges::sort(rounds);
  return rounds[1] / ReferenceSeconds(model);
}

}  // namespace

const std::vector<PublishedNetwork>& PublishedNetworks() {
  static const auto* const networks = new std::vector(ReadPublished());
  return *networks;
}

Table Tabulate(absl::Span<const PublishedNetwork> networks) {
  Table table({"network", "group", "source", "graph_sha256"});
  for (const PublishedNetwork& network : networks) {
    table.AddRow({TextCell(network.name), TextCell(network.group),
                  TextCell(network.source), TextCell(network.graph_sha256)});
  }
  return table;
}

absl::StatusOr<const PublishedNetwork*> FindPublished(
    const std::string& graph_sha256, const std::string& name) {
  std::vector<std::string> names;
  for (const PublishedNetwork& network : PublishedNetworks()) {
    if (network.graph_sha256 == graph_sha256) return &network;
    names.push_back(network.name);
  }
  return absl::InvalidArgumentError(
      absl::StrCat(name,
                   ": the published leaderboard has no graph with this one's "
                   "hash; it has the largest components of ",
                   absl::StrJoin(names, ", "),
                   ", in hops, with the nodes in their own order, and with "
                   "seed 1 for a model"));
}

std::vector<BenchmarkTarget> TargetsAmong(const PublishedNetwork& network,
                                          const SizeList& sizes) {
  std::vector<BenchmarkTarget> targets = network.targets;
  std::erase_if(targets, [&](const BenchmarkTarget& target) {
    return !sizes.Contains(target.box_size);
  });
  return targets;
}

std::string NoSizeIsRanked(const std::string& name) {
  return name +
         ": the published leaderboard ranks none of those box sizes, so none "
         "was tried";
}

absl::StatusOr<double> TimeScale() {
  static const auto* const scale =
      new absl::StatusOr<double>(MeasureTimeScale());
  return *scale;
}

std::vector<BenchmarkTrial> ScaledTrials(const PublishedNetwork& network,
                                         const std::string& name,
                                         double scale) {
  std::vector<BenchmarkTrial> trials = network.trials;
  for (BenchmarkTrial& trial : trials) {
    trial.network = name;
    trial.seconds *= scale;
    trial.time_source = TimeSource::kScaled;
  }
  return trials;
}

BetterCover::BetterCover(const Cover& cover, const NodeNames& names,
                         const BenchmarkTarget& target,
                         const std::string& network,
                         const std::string& folder) {
  Table table({"node", "box"});
  for (NodeId node = 0; node < cover.box_of.size(); ++node)
    table.AddRow({TextCell(names[node]), IntegerCell(cover.box_of[node])});
  text = FormatCsv(table).text;
  const std::string size = SizeText(target.box_size);
  path = std::filesystem::path(folder) /
         absl::StrCat("cover-", network, "-", size, "-",
                      Sha256(text).substr(0, 8), ".csv");
  announcement =
      absl::StrCat("a cover of ", network, " at box size ", size, " has ",
                   cover.num_boxes, " boxes, and the best published one ",
                   std::llround(target.best), "; it is saved as ", path);
}

}  // namespace boxcover::api
