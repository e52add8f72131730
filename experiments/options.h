// How to run an experiment: the flags of `boxcover experiment`, and the ways in
// which it tells its caller what is going on.

#ifndef BOXCOVER_EXPERIMENTS_OPTIONS_H_
#define BOXCOVER_EXPERIMENTS_OPTIONS_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "api/schema/requests.pb.h"
#include "base/memory.h"
#include "io/catalogue/resolve.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

struct ExperimentOptions {
  // The experiment NAME writes to `out`/NAME.
  std::string out = {};

  std::optional<uint64_t> runs = {};
  std::optional<uint64_t> seed = {};
  bool quick = false;
  // If there are any, the networks of other groups are left out.
  std::vector<std::string> groups = {};
  // The seconds that `optimal` may take at each box size.
  std::optional<double> time_limit = {};

  ResolveOptions data = {};
  // A network of the catalogue that is not at hand is an error.
  bool require_data = false;

  // Run the commands of the configuration's own methods. Otherwise they are an
  // error, since a configuration may come from a stranger.
  bool allow_commands = false;

  // Discard saved work.
  bool fresh = false;
  uint64_t memory_bytes = DefaultMemoryBudget();
  PlotRenderer render = RenderPlots;
  // Any of "svg", "pdf" and "png".
  std::vector<std::string> plot_formats = {proto::Figures().plot_format()};
  // In millimetres.
  std::optional<double> plot_width = {};

  // A line for the user.
  std::function<void(const std::string&)> note = [](const std::string&) {};
  // A doubt about how a network was read, which the user must see.
  std::function<void(const std::string&)> warn = [](const std::string&) {};
  // It is called with 0 as the covers start, and then with each finished unit's
  // share of the work, by one thread at a time.
  std::function<void(double)> progress = [](double) {};
  // Once true, the experiment returns CANCELLED. What it finished is saved.
  std::function<bool()> cancel = [] { return false; };
};

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OPTIONS_H_
