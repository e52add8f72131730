// The subcommand `study`: its paths and flags become a configuration, which the
// runner does.

#include <filesystem>
#include <string>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/study.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "experiments/config/check_study.h"
#include "experiments/config/configuration.h"
#include "experiments/config/convert.h"
#include "experiments/running.h"
#include "experiments/study/groups_table.h"
#include "experiments/study/members.h"

namespace boxcover::experiments {
namespace {

using proto::StudyRequest;

bool NamesConfiguration(const StudyRequest& request) {
  return request.paths_size() == 1 &&
         absl::EndsWith(request.paths(0), ".textproto");
}

absl::Status CheckStudyRequest(const StudyRequest& request) {
  BOXCOVER_RETURN_IF_ERROR(CheckRunning(request.running()));
  if (request.has_groups() && request.has_group_depth()) {
    return api::UsageError(absl::StrCat("give ", OptionText("groups"), " or ",
                                        OptionText("group_depth"),
                                        ", not both"));
  }
  // The metric of a configuration is known only when it has been read.
  if (NamesConfiguration(request)) return absl::OkStatus();
  return api::CheckStudy(request.study(),
                         api::MetricOf(request.study().reading()));
}

// An object of Python is converted once, at the threshold that keeps the most.
ReadOptions LoosestReading(const StudyRequest& request) {
  if (NamesConfiguration(request)) return {};
  const api::Sweep sweep(request.study());
  ReadOptions options = api::ReadOptionsOf(
      sweep.At(sweep.StartsLoosest() ? 0 : sweep.thresholds().size() - 1,
               request.study().reading()));
  options.keep_listed = true;
  return options;
}

// The flags replace what a configuration says.
absl::StatusOr<proto::Experiment> ExperimentOf(const StudyRequest& request,
                                               const api::Context& context) {
  proto::Experiment experiment;
  Members members;
  if (NamesConfiguration(request)) {
    BOXCOVER_ASSIGN_OR_RETURN(
        const Configuration loaded,
        LoadConfiguration(request.paths(0), context.memory_bytes));
    experiment = loaded.whole.experiment;
    if (!experiment.has_study() || request.has_group_depth()) {
      return api::UsageError(
          experiment.has_study()
              ? OptionText("group_depth") +
                    " is for folders, not for a configuration"
              : request.paths(0) +
                    " is no study; run it with the subcommand experiment");
    }
    members.assign(experiment.networks().begin(), experiment.networks().end());
  } else {
    BOXCOVER_ASSIGN_OR_RETURN(members, request.members().empty()
                                           ? ListMembers(request, context)
                                           : MembersIn(request));
  }
  experiment.set_format_version(kConfigurationFormat);
  proto::Study& study = *experiment.mutable_study();
  study.MergeFrom(request.study());
  BOXCOVER_RETURN_IF_ERROR(
      api::CheckStudy(study, api::MetricOf(ReadingIn(study, members.at(0)))));
  if (request.has_groups()) {
    ReadOptions reading = api::ReadOptionsOf(study.reading());
    reading.memory_bytes = context.memory_bytes;
    BOXCOVER_RETURN_IF_ERROR(
        AssignGroups(request.groups(), reading, context, members));
  }
  experiment.clear_networks();
  for (proto::Network& network : members)
    *experiment.add_networks() = std::move(network);
  const std::string called = "the study";
  BOXCOVER_RETURN_IF_ERROR(CheckStudyFigure(
      experiment,
      {called, proto::Experiment::descriptor(), nullptr, /*line=*/0}));
  return experiment;
}

// A table of groups named networks.csv is easily where that result would go.
absl::Status CheckGroupsFile(const StudyRequest& request) {
  for (const absl::string_view result : kResultFiles) {
    std::error_code ignored;
    if (std::filesystem::equivalent(
            request.groups(),
            std::filesystem::path(request.out()) / std::string(result),
            ignored)) {
      return api::UsageError(absl::StrCat("the result ", result,
                                          " would overwrite ", request.groups(),
                                          "; write to another folder"));
    }
  }
  return absl::OkStatus();
}

absl::StatusOr<api::Answer> PerformStudy(const StudyRequest& request,
                                         const api::Input&,
                                         const api::Context& context) {
  if (request.lists()) {
    BOXCOVER_ASSIGN_OR_RETURN(const Members members,
                              ListMembers(request, context));
    return api::AnswerWith(MembersTable(members), {}, context);
  }
  BOXCOVER_RETURN_IF_ERROR(CheckGroupsFile(request));
  BOXCOVER_ASSIGN_OR_RETURN(proto::Experiment experiment,
                            ExperimentOf(request, context));
  ExperimentOptions options = CommonOptionsOf(request, context);
  options.out = request.out();
  return RunAsAsked(
      request,
      StudySetup{std::move(experiment), request.out(), !request.in_memory()},
      options, context);
}

const bool kStudyIsRegistered =
    api::Register<StudyRequest>({.check = CheckStudyRequest,
                                 .perform = PerformStudy,
                                 .reading = LoosestReading});

}  // namespace

}  // namespace boxcover::experiments
