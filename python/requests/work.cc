#include "python/requests/work.h"

#include <utility>

#include "api/errors.h"
#include "base/cancel.h"

namespace boxcover::python {
namespace {

void TakeModes(Keywords& keywords, ReadOptions& reading) {
  std::optional<bool> two_mode, one_mode;
  keywords.Take("two_mode", two_mode);
  keywords.Take("one_mode", one_mode);
  if (two_mode) OrThrow(api::SetTwoMode(*two_mode, reading));
  if (one_mode == true) OrThrow(api::SetTwoMode(false, reading));
}

void TakeReading(Keywords& keywords, ReadOptions& reading) {
  keywords.Take("input_format", reading.format);
  keywords.Take("encoding", reading.encoding);
  keywords.Take("names", reading.names);
  keywords.Take("member", reading.member);
  keywords.Take("graph", reading.graph);
  keywords.Take("columns", reading.columns);
  keywords.Take("skip_columns", reading.skip_columns);
  keywords.Take("header", reading.header);
  keywords.Take("footer", reading.footer);
  keywords.Take("separator", reading.separator);
  keywords.Take("cell_separator", reading.cell_separator);
  keywords.Take("comments", reading.comments);
  keywords.Take("missing", reading.missing);
  keywords.Take("spellings", reading.spellings);
  TakeModes(keywords, reading);
  keywords.Take("weight", reading.weight);
  keywords.Take("lengths", reading.lengths);
  keywords.Take("min_weight", reading.min_weight);
  keywords.Take("keep_strongest", reading.keep_strongest);
  keywords.Take("zero_weights", reading.zero_weights);
  keywords.Take("strict", reading.strict);
  OrThrow(CheckReadOptions(reading));
}

}  // namespace

void Prepare(const std::string& function, Keywords& keywords, Work& work) {
  static constexpr std::pair<const char*, void (*)(Keywords&, Work&)> kAll[] = {
      {"read", PrepareRead},
      {"info", PrepareInfo},
      {"generate", PrepareGenerate},
      {"networks", PrepareNetworks},
      {"cover", PrepareCover},
      {"count", PrepareCount},
      {"verify", PrepareVerify},
      {"targets", PrepareTargets},
      {"benchmark", PrepareBenchmark},
      {"dimension", PrepareDimension},
      {"spectrum", PrepareSpectrum},
      {"exponents", PrepareExponents},
      {"skeleton", PrepareSkeleton},
      {"renormalize", PrepareRenormalize},
      {"experiment", PrepareExperiment}};
  for (const auto& [name, prepare] : kAll) {
    if (function == name) prepare(keywords, work);
  }
  if (!work.run) OrThrow(api::UsageError("there is no function " + function));
  keywords.RefuseLeft();
  if (!work.network.name.empty()) {
    for (const std::string& path : api::PathsOf(work.network))
      work.paths.inputs.push_back({"the network", path});
  }
  OrThrow(api::CheckPaths(work.paths));
}

void TakeData(Keywords& keywords, ResolveOptions& data) {
  keywords.Take("download", data.download);
  keywords.Take("data_dir", data.data_dir);
  keywords.Take("mirror", data.mirror);
}

api::NetworkSource& TakeNetwork(Keywords& keywords, api::Component component,
                                Work& work) {
  work.network.component = component;
  keywords.TakeParsed("component", work.network.component, api::ParseComponent);
  TakeReading(keywords, work.network.reading);
  TakeData(keywords, work.network.data);
  return work.network;
}

api::CoveringOptions TakeCovering(Keywords& keywords) {
  api::CoveringOptions covering;
  keywords.Take("seed", covering.seed);
  keywords.Take("effort", covering.effort);
  keywords.Take("time_limit", covering.time_limit);
  std::string parameters;
  keywords.Take("parameters", parameters);
  OrThrow(api::SetParameters(parameters, covering.parameters));
  return covering;
}

double TakeBoxSize(Keywords& keywords, const Work& work) {
  std::string text;
  keywords.Take("box_size", text);
  return OrThrow(api::ParseBoxSize(text, work.network.metric()));
}

std::string TakeFile(Keywords& keywords, const std::string& name,
                     std::vector<api::NamedPath>& files) {
  std::optional<std::string> path;
  keywords.Take(name, path);
  if (path == "") Keywords::Refuse(name, "the path is empty");
  if (path) files.push_back({name + "=", *path});
  return path.value_or("");
}

api::Output TakeOutput(Keywords& keywords, Work& work) {
  api::Output output = {TakeFile(keywords, "out", work.paths.outputs)};
  keywords.Take("format", output.format);
  OrThrow(api::Check(output));
  return output;
}

void ThrowIfCancelled(const Setting& setting) {
  if (setting.context.observer->ShouldCancel()) OrThrow(base::Interrupted());
}

Answer TableAnswer(Table table, const api::Output& output,
                   const Setting& setting) {
  OrThrow(api::Write(table, output, setting.context));
  Answer answer;
  answer["table"] = std::move(table);
  return answer;
}

}  // namespace boxcover::python
