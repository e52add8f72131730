#include "experiments/config/check_own_methods.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <set>
#include <string>

#include "algorithms/methods.h"
#include "base/status_macros.h"
#include "experiments/config/configuration.h"
#include "experiments/config/limits.h"

namespace boxcover::experiments {
namespace {

absl::Status CheckCommand(const proto::OwnMethod& own, const Place& place) {
  if (own.command().empty() || own.command(0).empty())
    return place.Error("command", "needs a program");
  bool has_size = false;
  for (int i = 0; i < own.command_size(); ++i) {
    if (own.command(i).find('\0') != std::string::npos)
      return place.Error("command", "has a null character", i);
    has_size |= own.command(i).find("{box_size}") != std::string::npos;
  }
  if (!has_size)
    return place.Error("command", "needs {box_size} in an argument");
  if (own.command_size() == 1) {
    return place.Error(
        "command",
        "is a list of the program and each argument, since no shell splits it");
  }
  if (std::error_code error;
      !std::filesystem::is_directory(own.folder(), error))
    return place.Error("folder", "there is no folder " + own.folder());
  if (!(own.time_limit() > 0 && std::isfinite(own.time_limit())))
    return place.Error("time_limit", "must be a positive number");
  if (own.runs() < 1 || own.runs() > kMaxRuns)
    return place.Error("runs", absl::StrCat("must be from 1 to ", kMaxRuns));
  return absl::OkStatus();
}

}  // namespace

absl::Status CheckOwnMethods(const proto::Experiment& experiment,
                             const Place& top) {
  if (IsAgainstPublished(experiment) &&
      (experiment.own_methods().empty() || experiment.plots_size() > 1 ||
       !experiment.claims().empty() || experiment.dimension_defaults())) {
    return top.Error("plots",
                     "against_published runs only own_methods, so it needs "
                     "one, and allows no other plot and no claim");
  }
  std::set<std::string> names;
  for (int i = 0; i < experiment.own_methods_size(); ++i) {
    const proto::OwnMethod& own = experiment.own_methods(i);
    const Place place = top.In("own_methods", i);
    if (own.name().empty()) return place.Error("name", "must not be empty");
    if (MethodNamed(own.name()) || !names.insert(own.name()).second)
      return place.Error("name",
                         "\"" + own.name() + "\" is that of another method");
    BOXCOVER_RETURN_IF_ERROR(CheckCommand(own, place));
    if (std::none_of(
            experiment.plots().begin(), experiment.plots().end(),
            [](const proto::Plot& plot) { return plot.has_leaderboard(); }))
      return place.Error("a method of your own needs plots { leaderboard {} }");
  }
  return absl::OkStatus();
}

}  // namespace boxcover::experiments
