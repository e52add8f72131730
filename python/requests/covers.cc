// cover(), count() and verify().

#include <utility>

#include "api/count.h"
#include "api/cover.h"
#include "api/files.h"
#include "api/verify.h"
#include "python/requests/work.h"

namespace boxcover::python {
namespace {

// Each box's nodes are followed by kNoNode.
std::vector<std::vector<NodeId>> SplitBoxes(const std::vector<NodeId>& nodes) {
  std::vector<std::vector<NodeId>> boxes(1);
  for (const NodeId node : nodes) {
    if (node == kNoNode) {
      boxes.emplace_back();
    } else {
      boxes.back().push_back(node);
    }
  }
  boxes.pop_back();
  return boxes;
}

}  // namespace

void PrepareCover(Keywords& keywords, Work& work) {
  api::CoverRequest request;
  request.network = TakeNetwork(keywords, request.kComponent, work);
  keywords.TakeParsed("method", request.method, api::ParseMethod);
  request.box_size = TakeBoxSize(keywords, work);
  request.covering = TakeCovering(keywords);
  api::CoverFiles files = {TakeOutput(keywords, work),
                           TakeFile(keywords, "witness", work.paths.outputs)};
  keywords.Take("exact_names", files.out.exact_names);
  request = ForFiles(request, files);
  OrThrow(Check(request));
  work.network.reading.keep_any_weights = request.keeps_weights;
  work.run = [=](const Setting& setting) {
    const api::CoverResult result = RunIn(setting, request);
    setting.context.observer->Note(Describe(result));
    OrThrow(Write(result, files, setting.context));
    const Cover& cover = result.cover;
    Answer answer = {{"method", std::string(MethodName(request.method))},
                     {"summary", Describe(result)},
                     {"num_boxes", cover.num_boxes},
                     {"box_of", Bytes::Of(cover.box_of)},
                     {"centers", Bytes::Of(cover.centers)}};
    if (const std::optional<LowerBound>& bound = cover.lower_bound) {
      answer["lower_bound"] = bound->boxes;
      answer["proof"] = std::string(api::ProofName(bound->proof));
      answer["witness"] = Bytes::Of(bound->witness);
    }
    return answer;
  };
}

void PrepareCount(Keywords& keywords, Work& work) {
  api::CountRequest request;
  request.network = TakeNetwork(keywords, request.kComponent, work);
  std::optional<std::vector<std::string>> methods;
  keywords.Take("methods", methods);
  if (methods) {
    request.methods.clear();
    for (const std::string& name : *methods)
      request.methods.push_back(OrThrow(api::ParseMethod(name)));
  }
  keywords.Take("box_sizes", request.box_sizes);
  keywords.Take("runs", request.runs);
  keywords.TakeParsed("cover", request.covered, api::ParseCovered);
  request.covering = TakeCovering(keywords);
  const api::Output output = TakeOutput(keywords, work);
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    return TableAnswer(Tabulate(RunIn(setting, request)), output, setting);
  };
}

void PrepareVerify(Keywords& keywords, Work& work) {
  api::VerifyRequest request;
  request.network = TakeNetwork(keywords, request.kComponent, work);
  request.cover_path = TakeFile(keywords, "cover", work.paths.inputs);
  request.witness_path = TakeFile(keywords, "witness", work.paths.inputs);
  if (request.cover_path.empty()) request.boxes.emplace();
  request.box_size = TakeBoxSize(keywords, work);
  keywords.Take("exact_names", request.exact_names);
  const api::Output output = TakeOutput(keywords, work);
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    api::VerifyRequest whole = request;
    if (const auto boxes = setting.late.Take("boxes", Value::kBytes))
      whole.boxes = SplitBoxes(ArrayIn<NodeId>(boxes->text));
    if (const auto witness = setting.late.Take("witness", Value::kBytes))
      whole.witness = ArrayIn<NodeId>(witness->text);
    const api::VerifyResult result = RunIn(setting, std::move(whole));
    setting.context.observer->Note(Describe(result));
    Answer answer = TableAnswer(Tabulate(result), output, setting);
    answer["summary"] = Describe(result);
    return answer;
  };
}

}  // namespace boxcover::python
