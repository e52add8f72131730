// The subcommand `experiment`: a figure's data, plots and claims, here or on a
// cluster.

#include <filesystem>
#include <optional>
#include <string>

#include "absl/strings/str_cat.h"
#include "api/covering.h"
#include "api/errors.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/status_macros.h"
#include "experiments/config/built_in.h"
#include "experiments/running.h"

namespace boxcover::experiments {
namespace {

using proto::ExperimentRequest;

absl::Status CheckName(const std::string& name) {
  std::error_code error;
  if (std::filesystem::exists(name, error) || BuiltInConfiguration(name).ok())
    return absl::OkStatus();
  const std::optional<std::string> nearest =
      api::Suggest(name, BuiltInExperiments());
  if (!nearest) return absl::OkStatus();  // The runner lists them all.
  return absl::NotFoundError(absl::StrCat("there is no file or experiment \"",
                                          name, "\"; did you mean ", *nearest,
                                          "?"));
}

absl::Status CheckExperiment(const ExperimentRequest& request) {
  BOXCOVER_RETURN_IF_ERROR(CheckRunning(request.running()));
  return CheckName(request.name());
}

ExperimentOptions RunOptionsOf(const ExperimentRequest& request,
                               const api::Context& context) {
  ExperimentOptions options = CommonOptionsOf(request, context);
  options.out = request.out();
  options.quick = request.quick();
  options.groups = {request.group().begin(), request.group().end()};
  options.time_limit = api::CoveringOf(request.covering())->time_limit;
  options.require_data = request.require_data();
  options.allow_commands = request.allow_commands();
  if (request.has_runs()) options.runs = request.runs();
  if (request.has_seed()) options.seed = request.seed();
  return options;
}

absl::StatusOr<api::Answer> PerformExperiment(const ExperimentRequest& request,
                                              const api::Input&,
                                              const api::Context& context) {
  if (request.print()) {
    BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view text,
                              BuiltInConfiguration(request.name()));
    if (!context.default_out.empty())
      BOXCOVER_RETURN_IF_ERROR(api::WriteTo(context.default_out, text));
    return [text] { return api::Parts{{"configuration", std::string(text)}}; };
  }
  return RunAsAsked(request, request.name(), RunOptionsOf(request, context),
                    context);
}

const bool kExperimentIsRegistered =
    api::Register<ExperimentRequest>({.check = CheckExperiment,
                                      .perform = PerformExperiment,
                                      .completions = BuiltInExperiments});

}  // namespace

}  // namespace boxcover::experiments
