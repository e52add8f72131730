// Reads an experiment's configuration, and refuses a wrong one by its line.

#ifndef BOXCOVER_EXPERIMENTS_CONFIG_CONFIGURATION_H_
#define BOXCOVER_EXPERIMENTS_CONFIG_CONFIGURATION_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "algorithms/methods.h"
#include "analysis/size_list.h"
#include "api/covering.h"
#include "api/options.h"
#include "experiments/schema/experiment.pb.h"

namespace boxcover::experiments {

// Once loaded, each network and plot has its name, and each file's path is
// absolute.
struct Figure {
  std::string name;
  proto::Experiment experiment;
};

struct Configuration {
  bool IsCollection() const { return !whole.experiment.figures().empty(); }

  Figure whole;
  // These are the figures of a collection, or else `whole` alone.
  std::vector<Figure> figures;
};

// `name_or_path` is a file, or else a figure that is compiled in.
absl::StatusOr<Configuration> LoadConfiguration(const std::string& name_or_path,
                                                uint64_t memory_bytes);

// The text of a .textproto file, with the header that names its schema.
std::string TextprotoOf(const api::Message& message);

// Flags that change what a configuration says.
struct Overrides {
  std::optional<uint64_t> runs;
  std::optional<uint64_t> seed;
  bool quick = false;
};

Configuration WithOverrides(Configuration configuration,
                            const Overrides& overrides);

// A list that only picks among measured sizes is read as for lengths, since
// every size in hops is one of those.
absl::StatusOr<SizeList> ParseSizes(absl::string_view text,
                                    Metric metric = Metric::kLengths);

// The one rule that the lengths of a model take.
inline constexpr char kModelLengths[] = "direct";

Metric MetricOf(const proto::Network& network);

// What a plot calls it.
std::string TitleOf(const proto::Network& network);

// The functions below take a setting from the network, or else from the
// experiment, or else from the defaults of api/.

uint64_t SeedOf(const proto::Experiment& experiment);

api::CoveringOptions CoveringOf(const proto::Experiment& experiment,
                                const proto::Network& network,
                                const MethodParameters& defaults = {});

std::string BoxSizesOf(const proto::Experiment& experiment,
                       const proto::Network& network);

// `nodes` are those of the network's largest component.
uint64_t RunsOn(const proto::Experiment& experiment,
                const proto::Network& network, NodeId nodes);

bool HasAccuracyPlot(const proto::Experiment& experiment);

// Whether only its own methods run, to be ranked among the published rows.
bool IsAgainstPublished(const proto::Experiment& experiment);

// In a study, a network's own reading inherits nothing but the lengths.
proto::Reading ReadingIn(const proto::Study& study,
                         const proto::Network& network);

// Whether a list of networks or methods takes in `name`. An empty one takes in
// all.
bool Admits(const google::protobuf::RepeatedPtrField<std::string>& names,
            absl::string_view name);

// The request of a plot that is an analysis, or else null.
const api::Message* AnalysisIn(const proto::Plot& plot);

// Whether the plot is an analysis, and shows the network.
bool Analyzes(const proto::Plot& plot, const proto::Network& network);

// Whether the plot shows the dimension by that method.
bool FitsDimension(const proto::Plot& plot, Method method);

// The request that gives it.
proto::DimensionRequest DimensionBy(const proto::Experiment& experiment,
                                    Method method);

// Whether a plot of that kind shows the network.
bool IsInPlot(const proto::Experiment& experiment,
              const proto::Network& network, proto::Plot::KindCase kind);

// A name that is no method's is left out. `of_dimension` is the one that
// `boxcover dimension` takes for the network.
std::vector<Method> MethodsOf(const proto::Experiment& experiment,
                              const proto::Network& network,
                              Method of_dimension = Method::kMemb);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_CONFIG_CONFIGURATION_H_
