#include "experiments/config/check_study.h"

#include <set>
#include <string>
#include <vector>

#include "api/network.h"
#include "api/options.h"
#include "api/study.h"
#include "base/status_macros.h"
#include "experiments/config/configuration.h"
#include "io/catalogue/catalogue.h"

namespace boxcover::experiments {
namespace {

absl::Status RefuseFieldsBeyond(const std::set<std::string>& allowed,
                                const api::Message& message,
                                const Place& place) {
  std::vector<const google::protobuf::FieldDescriptor*> fields;
  message.GetReflection()->ListFields(message, &fields);
  for (const auto* field : fields) {
    const std::string name(field->name());
    if (!allowed.contains(name)) return place.Error(name, "is not for a study");
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status CheckStudyFigure(const proto::Experiment& experiment,
                              const Place& place) {
  BOXCOVER_RETURN_IF_ERROR(RefuseFieldsBeyond(
      {"format_version", "title", "description", "networks", "study"},
      experiment, place));
  const proto::Study& study = experiment.study();
  const auto& taken = proto::Study::descriptor()
                          ->FindFieldByName("dimension")
                          ->options()
                          .GetExtension(proto::option)
                          .only();
  BOXCOVER_RETURN_IF_ERROR(
      RefuseFieldsBeyond({taken.begin(), taken.end()}, study.dimension(),
                         place.In("study").In("dimension")));
  if (experiment.networks().empty())
    return place.Error("networks", "a study needs at least one");
  const Metric metric = api::MetricOf(ReadingIn(study, experiment.networks(0)));
  BOXCOVER_RETURN_IF_ERROR(
      place.In("study").ErrorIn(api::CheckStudy(study, metric)));
  std::set<std::string> names;
  for (int i = 0; i < experiment.networks_size(); ++i) {
    const proto::Network& network = experiment.networks(i);
    const Place own = place.In("networks", i);
    BOXCOVER_RETURN_IF_ERROR(RefuseFieldsBeyond(
        {"name", "file", "catalogue", "reading", "group", "subject", "fault"},
        network, own));
    if (!network.has_file() && !network.has_fault() &&
        FindInCatalogue(network.catalogue()) == nullptr)
      return own.Error("a network needs a file, or a name of the catalogue");
    if (!names.insert(network.name()).second)
      return own.Error("two networks are named \"" + network.name() + "\"");
    if (api::MetricOf(ReadingIn(study, network)) != metric)
      return own.Error("a study has lengths for all its networks, or for none");
    if (!network.has_reading()) continue;
    BOXCOVER_RETURN_IF_ERROR(
        own.In("reading").ErrorIn(api::CheckOptions(network.reading())));
    BOXCOVER_RETURN_IF_ERROR(
        own.In("reading").ErrorIn(api::CheckReading(network.reading())));
  }
  return absl::OkStatus();
}

}  // namespace boxcover::experiments
