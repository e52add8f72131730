// read(), info(), generate() and networks().

#include "api/networks.h"

#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "api/generate.h"
#include "api/info.h"
#include "io/formats/write_network.h"
#include "python/requests/work.h"

namespace boxcover::python {

void PrepareRead(Keywords& keywords, Work& work) {
  TakeNetwork(keywords, api::InfoRequest::kComponent, work);
  work.run = [](const Setting&) { return Answer(); };
}

void PrepareInfo(Keywords& keywords, Work& work) {
  api::InfoRequest request;
  TakeNetwork(keywords, request.kComponent, work);
  keywords.Take("bounds", request.bounds);
  const api::Output output = TakeOutput(keywords, work);
  work.run = [=](const Setting& setting) {
    return TableAnswer(Tabulate(RunIn(setting, request)), output, setting);
  };
}

void PrepareGenerate(Keywords& keywords, Work& work) {
  api::GenerateRequest request;
  keywords.Take("model", request.model);
  keywords.Take("seed", request.seed);
  const api::Output output = {TakeFile(keywords, "out", work.paths.outputs)};
  for (const std::string& name : keywords.Left()) {
    request.parameters.push_back({absl::StrReplaceAll(name, {{"_", "-"}})});
    keywords.Take(name, request.parameters.back().value);
  }
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    api::GenerateResult result = OrThrow(Run(request, setting.context));
    ThrowIfCancelled(setting);
    setting.context.observer->Note(Describe(result));
    const Network network = NetworkOf(std::move(result));
    OrThrow(api::Write(network, output, setting.context));
    Answer answer;
    answer["edge_list"] = Bytes{FormatEdgeList(network)};
    return answer;
  };
}

void PrepareNetworks(Keywords& keywords, Work& work) {
  api::NetworksRequest request;
  keywords.Take("names", request.names);
  TakeData(keywords, request.data);
  const api::Output output = TakeOutput(keywords, work);
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    const api::NetworksResult result = OrThrow(Run(request, setting.context));
    Answer answer = TableAnswer(Tabulate(result), output, setting);
    if (result.failed_downloads.empty()) return answer;
    throw Failure{absl::UnavailableError(
        absl::StrJoin(result.failed_downloads, "\n",
                      [](std::string* text, const absl::Status& failure) {
                        absl::StrAppend(text, failure.message());
                      }))};
  };
}

}  // namespace boxcover::python
