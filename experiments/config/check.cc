#include "experiments/config/check.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "absl/strings/str_join.h"
#include "analysis/exponents/exponents.h"
#include "analysis/size_list.h"
#include "api/dimension.h"
#include "api/subcommand.h"
#include "base/status_macros.h"
#include "experiments/config/check_own_methods.h"
#include "experiments/config/configuration.h"
#include "experiments/config/limits.h"
#include "experiments/config/model_request.h"
#include "io/catalogue/catalogue.h"

namespace boxcover::experiments {
namespace {

using Names = google::protobuf::RepeatedPtrField<std::string>;
using NameSet = std::set<std::string>;

template <typename Choices>
absl::Status CheckAmong(const std::string& name, const Choices& choices,
                        const char* what, const Place& place,
                        const std::string& field, int index = -1) {
  if (std::count(choices.begin(), choices.end(), name) > 0) {
    return absl::OkStatus();
  }
  return place.Error(field,
                     absl::StrCat("\"", name, "\" is not among ", what, ": ",
                                  absl::StrJoin(choices, ", ")),
                     index);
}

absl::Status CheckList(const Names& names, const NameSet& choices,
                       const char* what, const Place& place,
                       const std::string& field) {
  NameSet seen;
  for (int i = 0; i < names.size(); ++i) {
    BOXCOVER_RETURN_IF_ERROR(
        CheckAmong(names[i], choices, what, place, field, i));
    if (!seen.insert(names[i]).second) {
      return place.Error(field, "\"" + names[i] + "\" is named twice", i);
    }
  }
  return absl::OkStatus();
}

absl::Status CheckSizes(const std::string& text,
                        const std::vector<Method>& methods, const Place& place,
                        const std::string& field, Metric metric) {
  const absl::StatusOr<SizeList> sizes = ParseSizes(text, metric);
  if (!sizes.ok()) return place.Error(field, sizes.status().message());
  for (const Method method : methods) {
    const absl::Status status = sizes->CheckFor(method);
    if (!status.ok()) return place.Error(field, status.message());
  }
  return absl::OkStatus();
}

// The fields that an experiment and its networks share.
template <typename Message>
absl::Status CheckRunFields(const Message& message, Metric metric,
                            const Place& place) {
  NameSet methods;
  for (const Method method : AllMethods()) methods.emplace(MethodName(method));
  BOXCOVER_RETURN_IF_ERROR(
      CheckList(message.methods(), methods, "the methods", place, "methods"));
  if (message.has_runs() && (message.runs() < 1 || message.runs() > kMaxRuns)) {
    return place.Error("runs", absl::StrCat("must be from 1 to ", kMaxRuns));
  }
  if (message.has_effort() &&
      !(message.effort() > 0 && std::isfinite(message.effort()))) {
    return place.Error("effort", "must be a positive number");
  }
  if (!message.has_box_sizes()) return absl::OkStatus();
  return CheckSizes(message.box_sizes(), {}, place, "box_sizes", metric);
}

absl::Status CheckPublished(const proto::Network& network, const Place& place) {
  std::vector<std::string> names;
  names.reserve(kExponents.size());
  for (const NamedExponent& named : kExponents) names.emplace_back(named.name);
  for (int i = 0; i < network.published_exponents_size(); ++i) {
    const proto::Parameter& published = network.published_exponents(i);
    const Place own = place.In("published_exponents", i);
    BOXCOVER_RETURN_IF_ERROR(
        CheckAmong(published.name(), names, "the exponents", own, "name"));
    if (!published.has_value() || !std::isfinite(published.value()))
      return own.Error("value", "must be a number");
  }
  return absl::OkStatus();
}

std::string KindName(const proto::Plot& plot) {
  return std::string(
      proto::Plot::descriptor()->FindFieldByNumber(plot.kind_case())->name());
}

// The experiment has the networks and the seed, and decides what is written.
absl::Status CheckEmbedded(const api::Message& request, const Place& place,
                           const NameSet& also_refused = {}) {
  for (const api::Option& option : api::OptionsOf(request.GetDescriptor())) {
    const bool is_refused = option.path.size() > 1 || option.traits.output() ||
                            option.traits.python_only() ||
                            also_refused.contains(option.name);
    if (is_refused && !api::ValuesOf(option, request).empty()) {
      return place.Error(std::string(option.path.front()->name()),
                         "is not for an experiment");
    }
  }
  return place.ErrorIn(api::CheckOptions(request));
}

class Checker {
 public:
  Checker(const proto::Experiment& experiment, const Place& place,
          uint64_t memory_bytes)
      : experiment_(experiment), top_(place), memory_bytes_(memory_bytes) {}

  absl::Status Check() {
    BOXCOVER_RETURN_IF_ERROR(CheckRunFields(experiment_, WidestMetric(), top_));
    if (experiment_.dimension_defaults() && experiment_.has_runs()) {
      return top_.Error("dimension_defaults", "excludes runs");
    }
    proto::Covering covering;
    covering.add_parameters(experiment_.parameters());
    BOXCOVER_RETURN_IF_ERROR(top_.ErrorIn(api::CoveringOf(covering).status()));
    BOXCOVER_RETURN_IF_ERROR(CheckEmbedded(experiment_.dimension(),
                                           top_.In("dimension"),
                                           {"method", "control", "sections"}));
    BOXCOVER_RETURN_IF_ERROR(CheckOwnMethods(experiment_, top_));
    if (experiment_.networks().empty()) {
      return top_.Error("networks", "an experiment needs at least one");
    }
    for (int i = 0; i < experiment_.networks_size(); ++i) {
      BOXCOVER_RETURN_IF_ERROR(
          CheckNetwork(experiment_.networks(i), top_.In("networks", i)));
    }
    for (int i = 0; i < experiment_.plots_size(); ++i) {
      BOXCOVER_RETURN_IF_ERROR(
          CheckPlot(experiment_.plots(i), top_.In("plots", i)));
    }
    for (int i = 0; i < experiment_.claims_size(); ++i) {
      BOXCOVER_RETURN_IF_ERROR(
          CheckClaim(experiment_.claims(i), top_.In("claims", i)));
    }
    return absl::OkStatus();
  }

 private:
  // Sizes that the networks share may be decimals if any has lengths.
  Metric WidestMetric() const {
    return std::any_of(experiment_.networks().begin(),
                       experiment_.networks().end(),
                       [](const proto::Network& network) {
                         return MetricOf(network) == Metric::kLengths;
                       })
               ? Metric::kLengths
               : Metric::kHops;
  }

  absl::Status CheckModel(const proto::Model& model, Metric metric,
                          const Place& place) const {
    const absl::StatusOr<api::ModelFacts> facts = FactsOf(model, memory_bytes_);
    if (!facts.ok()) return place.Error(facts.status().message());
    if (metric == Metric::kLengths && !facts->has_lengths)
      return place.Error(
          "the network is to have lengths, but this model has none");
    if (model.realizations() < 1 || model.realizations() > kMaxRealizations) {
      return place.Error("realizations",
                         absl::StrCat("must be from 1 to ", kMaxRealizations));
    }
    return absl::OkStatus();
  }

  absl::Status CheckSource(const proto::Network& network,
                           const Place& place) const {
    if (network.spoiled_copies() &&
        (!network.has_model() || network.model().has_spoil()))
      return place.Error("spoiled_copies", "needs a model without a flaw");
    if (network.has_model()) {
      proto::Reading others = network.reading();
      if (others.lengths() == kModelLengths) others.clear_lengths();
      if (others.ByteSizeLong() > 0) {
        return place.Error(
            "reading",
            absl::StrCat("applies only to a file, except for lengths: \"",
                         kModelLengths, "\""));
      }
      return CheckModel(network.model(), MetricOf(network), place.In("model"));
    }
    if (network.has_catalogue()) {
      BOXCOVER_RETURN_IF_ERROR(CheckAmong(network.catalogue(), CatalogueNames(),
                                          "the catalogue's networks", place,
                                          "catalogue"));
    } else if (!network.has_file()) {
      return place.Error("a network needs one of catalogue, file and model");
    } else if (std::error_code error;
               !std::filesystem::is_regular_file(network.file(), error)) {
      return place.Error("file", "there is no file " + network.file());
    }
    const Place reading = place.In("reading");
    BOXCOVER_RETURN_IF_ERROR(
        reading.ErrorIn(api::CheckOptions(network.reading())));
    return reading.ErrorIn(api::CheckReading(network.reading()));
  }

  absl::Status CheckNetwork(const proto::Network& network, const Place& place) {
    BOXCOVER_RETURN_IF_ERROR(CheckSource(network, place));
    if (network.has_quick_model()) {
      BOXCOVER_RETURN_IF_ERROR(CheckModel(
          network.quick_model(), MetricOf(network), place.In("quick_model")));
    }
    if (network.has_stand_in_for() && network.stand_in_for().empty()) {
      return place.Error("stand_in_for", "must not be empty");
    }
    if (network.name().empty()) return place.Error("name", "must not be empty");
    if (!networks_.insert(network.name()).second) {
      return place.Error("two networks are named \"" + network.name() + "\"");
    }
    BOXCOVER_RETURN_IF_ERROR(CheckRunFields(network, MetricOf(network), place));
    // The network is not known yet, but all the default methods have the same
    // sizes.
    const std::vector<Method> methods = MethodsOf(experiment_, network);
    if (methods.empty() && !IsAgainstPublished(experiment_) &&
        std::none_of(
            experiment_.plots().begin(), experiment_.plots().end(),
            [&](const proto::Plot& plot) { return Analyzes(plot, network); }))
      return place.Error("no method runs on this network");
    BOXCOVER_RETURN_IF_ERROR(CheckPublished(network, place));
    for (const Method method : methods) methods_.emplace(MethodName(method));
    return network.has_box_sizes()
               ? CheckSizes(network.box_sizes(), methods, place, "box_sizes",
                            MetricOf(network))
               : CheckSizes(BoxSizesOf(experiment_, network), methods, top_,
                            "box_sizes", MetricOf(network));
  }

  absl::Status CheckMethod(const std::string& name, const Place& place,
                           const std::string& field) const {
    return CheckAmong(name, methods_, kMethodsRun, place, field);
  }

  absl::Status CheckMethodsShown(const proto::Plot& plot,
                                 const proto::Network& network,
                                 const Place& place) const {
    const Metric metric = MetricOf(network);
    const std::vector<Method> methods = MethodsOf(experiment_, network);
    for (const Method method : methods) {
      if (!FitsDimension(plot, method)) continue;
      BOXCOVER_RETURN_IF_ERROR(
          top_.In("dimension")
              .ErrorIn(api::CheckDimension(DimensionBy(experiment_, method),
                                           metric)));
    }
    if (plot.has_leaderboard() && !IsAgainstPublished(experiment_) &&
        std::ranges::count(methods, Method::kOptimal) == 0)
      return place.Error("leaderboard", "needs the method optimal on \"" +
                                            network.name() + "\"");
    if (!plot.has_edges() || methods.empty() ||
        std::ranges::any_of(methods, [&](Method method) {
          return CheckCoversEdges(method, metric).ok();
        }))
      return absl::OkStatus();
    return place.Error(
        "edges",
        absl::StrCat("on \"", network.name(), "\", ",
                     CheckCoversEdges(methods.front(), metric).message()));
  }

  absl::Status CheckPlot(const proto::Plot& plot, const Place& place) {
    const std::string& name = plot.name();
    if (name.empty() || name.front() == '.' ||
        name.find_first_of(std::string("/\0", 2)) != name.npos) {
      return place.Error("name", "must be a file's name, with no folder");
    }
    if (!plots_.insert(name).second) {
      return place.Error("two plots are named \"" + name + "\"");
    }
    BOXCOVER_RETURN_IF_ERROR(
        CheckList(plot.networks(), networks_, kNetworksRun, place, "networks"));
    BOXCOVER_RETURN_IF_ERROR(
        CheckList(plot.methods(), methods_, kMethodsRun, place, "methods"));
    if (plot.kind_case() == proto::Plot::KIND_NOT_SET) {
      return place.Error(
          "a plot needs one of the kinds that experiment.proto lists, such as "
          "curves {}");
    }
    if (plot.has_correction()) return CheckMethod("memb", place, "correction");
    for (const proto::Network& network : experiment_.networks()) {
      const bool is_shown = Admits(plot.networks(), network.name());
      if (is_shown)
        BOXCOVER_RETURN_IF_ERROR(CheckMethodsShown(plot, network, place));
      if ((plot.has_accuracy() || Analyzes(plot, network) ||
           (plot.has_leaderboard() && is_shown)) &&
          (network.model().realizations() > 1 ||
           network.quick_model().realizations() > 1)) {
        return place.Error(KindName(plot), "judges single networks, but \"" +
                                               network.name() +
                                               "\" has several realizations");
      }
    }
    if (const api::Message* const analysis = AnalysisIn(plot)) {
      const Place own = place.In(KindName(plot));
      BOXCOVER_RETURN_IF_ERROR(CheckEmbedded(*analysis, own));
      return own.ErrorIn(api::Check(*analysis));
    }
    if (!plot.has_curves()) return absl::OkStatus();

    const proto::Plot::Curves& curves = plot.curves();
    if (std::count(curves.quantities().begin(), curves.quantities().end(),
                   proto::Plot::Curves::RATIO) > 0) {
      BOXCOVER_RETURN_IF_ERROR(CheckMethod(
          curves.reference_method(), place.In("curves"), "reference_method"));
    }
    if (!curves.has_fit_sizes()) return absl::OkStatus();
    return CheckSizes(curves.fit_sizes(), {}, place.In("curves"), "fit_sizes",
                      WidestMetric());
  }

  absl::Status CheckTerm(const proto::Claim::Term& term,
                         const Place& place) const {
    if (term.methods().empty()) return place.Error("a term needs a method");
    return CheckList(term.methods(), methods_, kMethodsRun, place, "methods");
  }

  absl::Status CheckAtEachSize(const proto::Claim::AtEachSize& test,
                               const Place& place) const {
    BOXCOVER_RETURN_IF_ERROR(CheckTerm(test.value(), place.In("value")));
    if (test.has_over()) {
      BOXCOVER_RETURN_IF_ERROR(CheckTerm(test.over(), place.In("over")));
    }
    if (!test.has_least_boxes()) return absl::OkStatus();
    return CheckMethod("greedy", place, "least_boxes");
  }

  absl::Status CheckClaim(const proto::Claim& claim, const Place& place) const {
    if (claim.statement().empty()) {
      return place.Error("a claim needs a statement");
    }
    BOXCOVER_RETURN_IF_ERROR(CheckList(claim.networks(), networks_,
                                       kNetworksRun, place, "networks"));
    if (!claim.has_at_least() && !claim.has_at_most() && !claim.has_below()) {
      return place.Error("a claim needs at_least, at_most or below");
    }
    const double least = claim.has_at_least() ? claim.at_least() : -HUGE_VAL;
    if (std::isnan(least) ||
        (claim.has_at_most() && !(least <= claim.at_most())) ||
        (claim.has_below() && !(least < claim.below()))) {
      return place.Error("no number is within the bounds of this claim");
    }
    switch (claim.measure_case()) {
      case proto::Claim::kAtEachSize:
        return CheckAtEachSize(claim.at_each_size(), place.In("at_each_size"));
      case proto::Claim::kSigmaLaw:
        return CheckMethod(claim.sigma_law().method(), place.In("sigma_law"),
                           "method");
      case proto::Claim::kSlope:
        BOXCOVER_RETURN_IF_ERROR(
            CheckMethod(claim.slope().method(), place.In("slope"), "method"));
        return CheckSizes(claim.slope().box_sizes(), {}, place.In("slope"),
                          "box_sizes", WidestMetric());
      case proto::Claim::kCorrectedError:
        return CheckMethod("memb", place, "corrected_error");
      case proto::Claim::kEdgeSlope:
        return CheckMethod(claim.edge_slope().method(), place.In("edge_slope"),
                           "method");
      case proto::Claim::MEASURE_NOT_SET:
        break;
    }
    return place.Error(
        "a claim needs one of at_each_size, sigma_law, slope, edge_slope and "
        "corrected_error");
  }

  static constexpr char kMethodsRun[] = "the experiment's methods";
  static constexpr char kNetworksRun[] = "the experiment's networks";

  const proto::Experiment& experiment_;
  const Place& top_;
  uint64_t memory_bytes_;
  NameSet networks_;
  NameSet methods_;
  NameSet plots_;
};

}  // namespace

absl::Status CheckFigure(const proto::Experiment& experiment,
                         const Place& place, uint64_t memory_bytes) {
  return Checker(experiment, place, memory_bytes).Check();
}

}  // namespace boxcover::experiments
