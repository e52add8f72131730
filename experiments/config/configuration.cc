#include "experiments/config/configuration.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "api/dimension.h"
#include "api/subcommand.h"
#include "base/atomic_file.h"
#include "base/check.h"
#include "base/status_macros.h"
#include "experiments/config/built_in.h"
#include "experiments/config/check.h"
#include "experiments/config/check_study.h"
#include "experiments/config/convert.h"
#include "experiments/config/model_request.h"
#include "experiments/config/place.h"
#include "google/protobuf/io/tokenizer.h"
#include "io/catalogue/catalogue.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

constexpr uint64_t kMaxConfigurationBytes = 16 << 20;
constexpr uint64_t kQuickRuns = 20;
constexpr double kQuickEffort = 0.01;

// If `error` is about a misspelt field, gives a sentence that lists the real
// ones.
std::string FieldChoices(absl::string_view error) {
  const std::vector<std::string> parts = absl::StrSplit(error, '"');
  if (!absl::StrContains(error, "has no field named")) return "";
  const auto* const type =
      proto::Experiment::descriptor()->file()->pool()->FindMessageTypeByName(
          parts[1]);
  std::vector<std::string> names;
  for (int i = 0; type != nullptr && i < type->field_count(); ++i) {
    names.emplace_back(type->field(i)->name());
  }
  if (names.empty()) return "";
  return absl::StrCat(" Its fields are ", absl::StrJoin(names, ", "), ".");
}

class FirstError : public google::protobuf::io::ErrorCollector {
 public:
#if GOOGLE_PROTOBUF_VERSION < 4022000
  void AddError(int line, int /*column*/, const std::string& cause) override {
#else
  void RecordError(int line, int /*column*/, absl::string_view cause) override {
#endif
    if (!text.empty()) return;
    text =
        absl::StrCat(std::max(line, 0) + 1, ": ", cause, FieldChoices(cause));
  }

  std::string text;
};

bool IsFile(const fs::path& path) {
  std::error_code error;
  return fs::exists(path, error) && !fs::is_directory(path, error);
}

// A path is sought beside the configuration, and then in the current folder.
fs::path Locate(const fs::path& folder, const std::string& path) {
  std::error_code error;
  return fs::absolute(
      !IsFile(folder / path) && IsFile(path) ? fs::path(path) : folder / path,
      error);
}

// One configuration's text, parsed.
class Source {
 public:
  absl::Status Read(const std::string& name_or_path) {
    std::string text;
    file_ = name_or_path;
    if (IsFile(name_or_path) || absl::EndsWith(name_or_path, ".textproto")) {
      BOXCOVER_ASSIGN_OR_RETURN(
          text, ReadWholeFile(name_or_path, kMaxConfigurationBytes));
      folder_ = fs::path(name_or_path).parent_path();
      is_file_ = true;
    } else {
      BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view built_in,
                                BuiltInConfiguration(name_or_path));
      text = absl::StrCat(built_in);
    }
    figure_.name = fs::path(name_or_path).stem();
    if (figure_.name.empty() || figure_.name.front() == '.') {
      return absl::InvalidArgumentError(absl::StrCat(
          file_,
          ": its name is the experiment's, and cannot start with a dot"));
    }
    return Parse(std::string{absl::StripPrefix(text, "\xEF\xBB\xBF")});
  }

  bool IsCollection() const { return !figure_.experiment.figures().empty(); }

  absl::StatusOr<Figure> AsFigure(uint64_t memory_bytes) const {
    Figure figure = figure_;
    if (IsAgainstPublished(figure.experiment))
      BOXCOVER_RETURN_IF_ERROR(KeepToOwnMethods(figure.experiment));
    for (proto::Network& network : *figure.experiment.mutable_networks()) {
      if (!network.has_name()) network.set_name(DefaultName(network));
      if (network.has_file()) network.set_file(Locate(folder_, network.file()));
    }
    for (proto::OwnMethod& own : *figure.experiment.mutable_own_methods()) {
      std::error_code error;
      own.set_folder(
          fs::absolute(folder_ / own.folder(), error).lexically_normal());
    }
    for (proto::Plot& plot : *figure.experiment.mutable_plots()) {
      if (!plot.has_name()) plot.set_name(figure.name);
    }
    BOXCOVER_RETURN_IF_ERROR(
        figure.experiment.has_study()
            ? CheckStudyFigure(figure.experiment, Top())
            : CheckFigure(figure.experiment, Top(), memory_bytes));
    AddSpoiledCopies(figure.experiment);
    return figure;
  }

  absl::StatusOr<Configuration> AsCollection(uint64_t memory_bytes) const {
    proto::Experiment rest = figure_.experiment;
    rest.clear_format_version();
    rest.clear_title();
    rest.clear_description();
    rest.clear_figures();
    if (rest.ByteSizeLong() > 0) {
      return Top().Error("figures", "allows only a title and a description");
    }
    Configuration collection = {figure_, {}};
    std::set<std::string> names = {figure_.name};
    for (int i = 0; i < figure_.experiment.figures_size(); ++i) {
      const std::string& name = figure_.experiment.figures(i);
      const fs::path path = Locate(folder_, name);
      Source member;
      const absl::Status read =
          member.Read(is_file_ && IsFile(path) ? path.string() : name);
      if (!read.ok()) return Top().Error("figures", read.message(), i);
      if (member.IsCollection() || member.figure_.experiment.has_study() ||
          !names.insert(member.figure_.name).second) {
        return Top().Error(
            "figures",
            name + " is a collection or a study, or its name is taken", i);
      }
      BOXCOVER_ASSIGN_OR_RETURN(collection.figures.emplace_back(),
                                member.AsFigure(memory_bytes));
    }
    return collection;
  }

 private:
  // The other methods have published rows, on the networks that are the
  // default.
  static absl::Status KeepToOwnMethods(proto::Experiment& experiment) {
    if (experiment.networks().empty()) {
      Source published;
      BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view text,
                                BuiltInConfiguration("fig_leaderboard"));
      BOXCOVER_RETURN_IF_ERROR(published.Parse(std::string(text)));
      for (proto::Network network : published.figure_.experiment.networks()) {
        network.clear_box_sizes();
        network.clear_quick_model();
        *experiment.add_networks() = network;
      }
    }
    experiment.clear_methods();
    for (proto::Network& network : *experiment.mutable_networks())
      network.clear_methods();
    return absl::OkStatus();
  }

  static std::string DefaultName(const proto::Network& network) {
    if (network.has_file()) return fs::path(network.file()).filename();
    if (!network.has_model()) return network.catalogue();
    const absl::StatusOr<api::ModelFacts> facts =
        FactsOf(network.model(), UINT64_MAX);
    return facts.ok() ? facts->description : "";
  }

  Place Top() const { return {file_, proto::Experiment::descriptor(), &tree_}; }

  absl::Status Parse(const std::string& text) {
    google::protobuf::TextFormat::Parser parser;
    FirstError error;
    parser.RecordErrorsTo(&error);
    parser.WriteLocationsTo(&tree_);
    const bool parsed = parser.ParseFromString(text, &figure_.experiment);
    const int version = figure_.experiment.format_version();
    // A later version's fields are not to be reported as misspelt.
    if ((parsed || figure_.experiment.has_format_version()) &&
        (version < 1 || version > kConfigurationFormat)) {
      return Top().Error(
          "format_version",
          absl::StrCat("must be from 1 to ", kConfigurationFormat,
                       ", which this release reads"));
    }
    if (!parsed)
      return absl::InvalidArgumentError(absl::StrCat(file_, ":", error.text));
    ConvertToCurrentFormat(figure_.experiment);
    return absl::OkStatus();
  }

  std::string file_;
  fs::path folder_;
  bool is_file_ = false;
  Figure figure_;
  Place::Tree tree_;
};

uint64_t OwnRuns(const proto::Experiment& experiment) {
  return experiment.has_runs() ? experiment.runs()
                               : proto::CountRequest().runs();
}

double OwnEffort(const proto::Experiment& experiment) {
  return experiment.has_effort() ? experiment.effort()
                                 : proto::Covering().effort();
}

void Override(const Overrides& overrides, proto::Experiment& experiment) {
  if (overrides.seed) experiment.set_seed(*overrides.seed);
  const uint64_t most_runs =
      overrides.runs.value_or(overrides.quick ? kQuickRuns : UINT64_MAX);
  if (!experiment.dimension_defaults()) {
    experiment.set_runs(
        overrides.runs.value_or(std::min(OwnRuns(experiment), most_runs)));
  }
  if (experiment.dimension().has_runs()) {
    experiment.mutable_dimension()->set_runs(
        std::min(experiment.dimension().runs(), most_runs));
  }
  if (overrides.quick) {
    experiment.set_effort(OwnEffort(experiment) * kQuickEffort);
  }
  for (proto::Network& network : *experiment.mutable_networks()) {
    if (network.has_runs()) {
      network.set_runs(std::min(network.runs(), most_runs));
    }
    if (!overrides.quick) continue;
    if (network.has_effort())
      network.set_effort(network.effort() * kQuickEffort);
    if (network.has_quick_model()) {
      *network.mutable_model() = network.quick_model();
      network.clear_quick_model();
      const Metric metric = MetricOf(network);
      network.clear_reading();
      if (metric == Metric::kLengths)
        network.mutable_reading()->set_lengths(kModelLengths);
    }
  }
}

}  // namespace

absl::StatusOr<Configuration> LoadConfiguration(const std::string& name_or_path,
                                                uint64_t memory_bytes) {
  Source source;
  BOXCOVER_RETURN_IF_ERROR(source.Read(name_or_path));
  if (source.IsCollection()) return source.AsCollection(memory_bytes);
  BOXCOVER_ASSIGN_OR_RETURN(const Figure figure, source.AsFigure(memory_bytes));
  return Configuration{figure, {figure}};
}

std::string TextprotoOf(const api::Message& message) {
  google::protobuf::TextFormat::Printer printer;
  printer.SetUseUtf8StringEscaping(true);
  std::string text;
  BOXCOVER_CHECK(printer.PrintToString(message, &text),
                 "cannot print a message");
  const auto& type = *message.GetDescriptor();
  return absl::StrCat("# proto-file: ", type.file()->name(),
                      "\n# proto-message: ", type.full_name(), "\n", text);
}

Configuration WithOverrides(Configuration configuration,
                            const Overrides& overrides) {
  for (Figure& figure : configuration.figures) {
    Override(overrides, figure.experiment);
  }
  if (!configuration.IsCollection()) {
    configuration.whole = configuration.figures.front();
  }
  return configuration;
}

absl::StatusOr<SizeList> ParseSizes(absl::string_view text, Metric metric) {
  BOXCOVER_ASSIGN_OR_RETURN(const SizeList sizes,
                            SizeList::Parse(text, metric));
  return sizes.EndingAtDiameter();
}

Metric MetricOf(const proto::Network& network) {
  return api::MetricOf(network.reading());
}

std::string TitleOf(const proto::Network& network) {
  if (network.has_title()) return network.title();
  // These are the paper's models, by the names that its figures give them.
  const std::map<std::string, std::string> models = {
      {"barabasi-albert", "Barabási–Albert"},
      {"critical-erdos-renyi", "critical Erdős–Rényi"},
      {"er-critical", "critical Erdős–Rényi"},
      {"fractal-model", "fractal model"},
      {"small-world-model", "small-world model"}};
  if (network.has_model() && models.contains(network.name()))
    return models.at(network.name());
  const CatalogueEntry* const entry = FindInCatalogue(network.catalogue());
  return entry != nullptr && entry->name == network.name() ? entry->title
                                                           : network.name();
}

uint64_t SeedOf(const proto::Experiment& experiment) {
  return experiment.has_seed() ? experiment.seed() : proto::Covering().seed();
}

api::CoveringOptions CoveringOf(const proto::Experiment& experiment,
                                const proto::Network& network,
                                const MethodParameters& defaults) {
  proto::Covering covering;
  covering.set_seed(SeedOf(experiment));
  covering.set_effort(network.has_effort() ? network.effort()
                                           : OwnEffort(experiment));
  covering.add_parameters(experiment.parameters());
  // They were checked when the configuration was loaded.
  return *api::CoveringOf(covering, defaults);
}

std::string BoxSizesOf(const proto::Experiment& experiment,
                       const proto::Network& network) {
  if (network.has_box_sizes()) return network.box_sizes();
  return experiment.has_box_sizes() ? experiment.box_sizes()
                                    : proto::CountRequest().box_size();
}

uint64_t RunsOn(const proto::Experiment& experiment,
                const proto::Network& network, NodeId nodes) {
  if (network.has_runs()) return network.runs();
  return experiment.dimension_defaults()
             ? api::DimensionRuns(nodes, MetricOf(network))
             : OwnRuns(experiment);
}

bool HasAccuracyPlot(const proto::Experiment& experiment) {
  return std::any_of(
      experiment.plots().begin(), experiment.plots().end(),
      [](const proto::Plot& plot) { return plot.has_accuracy(); });
}

bool IsAgainstPublished(const proto::Experiment& experiment) {
  return std::any_of(experiment.plots().begin(), experiment.plots().end(),
                     [](const proto::Plot& plot) {
                       return plot.leaderboard().against_published();
                     });
}

proto::Reading ReadingIn(const proto::Study& study,
                         const proto::Network& network) {
  proto::Reading reading =
      network.has_reading() ? network.reading() : study.reading();
  if (!reading.has_lengths() && study.reading().has_lengths())
    reading.set_lengths(study.reading().lengths());
  return reading;
}

bool Admits(const google::protobuf::RepeatedPtrField<std::string>& names,
            absl::string_view name) {
  return names.empty() || std::count(names.begin(), names.end(), name) > 0;
}

const api::Message* AnalysisIn(const proto::Plot& plot) {
  const auto* const kind =
      proto::Plot::descriptor()->FindFieldByNumber(plot.kind_case());
  if (kind == nullptr || !api::TraitsOf(kind->message_type()).has_name())
    return nullptr;
  return &proto::Plot::GetReflection()->GetMessage(plot, kind);
}

bool Analyzes(const proto::Plot& plot, const proto::Network& network) {
  return AnalysisIn(plot) != nullptr && Admits(plot.networks(), network.name());
}

bool FitsDimension(const proto::Plot& plot, Method method) {
  return plot.curves().fit_dimension() &&
         Admits(plot.methods(), MethodName(method));
}

proto::DimensionRequest DimensionBy(const proto::Experiment& experiment,
                                    Method method) {
  proto::DimensionRequest request = experiment.dimension();
  request.set_method(std::string(MethodName(method)));
  // The methods that lack corrected sizes are shown beside those that have
  // them.
  if (!TraitsOf(method).has_corrected_sizes) request.clear_corrected();
  return request;
}

bool IsInPlot(const proto::Experiment& experiment,
              const proto::Network& network, proto::Plot::KindCase kind) {
  return std::any_of(experiment.plots().begin(), experiment.plots().end(),
                     [&](const proto::Plot& plot) {
                       return plot.kind_case() == kind &&
                              Admits(plot.networks(), network.name());
                     });
}

std::vector<Method> MethodsOf(const proto::Experiment& experiment,
                              const proto::Network& network,
                              Method of_dimension) {
  std::vector<Method> methods;
  for (const std::string& name :
       network.methods().empty() ? experiment.methods() : network.methods()) {
    if (const std::optional<Method> method = MethodNamed(name)) {
      methods.push_back(*method);
    }
  }
  if (network.methods().empty() && experiment.dimension_defaults() &&
      std::ranges::count(methods, of_dimension) == 0)
    methods.push_back(of_dimension);
  return methods;
}

}  // namespace boxcover::experiments
