// dimension() and renormalize().

#include "absl/strings/str_cat.h"
#include "api/dimension.h"
#include "api/files.h"
#include "api/renormalize.h"
#include "api/report.h"
#include "io/formats/write_network.h"
#include "python/requests/work.h"
#include "report/plot/plot.h"

namespace boxcover::python {
namespace {

api::DimensionFiles TakeDimensionFiles(Keywords& keywords, Work& work) {
  std::vector<api::NamedPath>& outputs = work.paths.outputs;
  api::DimensionFiles files = {TakeOutput(keywords, work),
                               TakeFile(keywords, "report", outputs),
                               TakeFile(keywords, "plot", outputs),
                               TakeFile(keywords, "counts", outputs),
                               TakeFile(keywords, "balls", outputs),
                               TakeFile(keywords, "control_counts", outputs)};
  keywords.Take("command", files.command);
  keywords.Take("sections", files.sections);
  return files;
}

}  // namespace

void PrepareDimension(Keywords& keywords, Work& work) {
  api::DimensionRequest request;
  request.network = TakeNetwork(keywords, request.kComponent, work);
  keywords.TakeParsed("estimator", request.estimator, api::ParseEstimator);
  keywords.TakeParsed("method", request.method, api::ParseMethod);
  keywords.TakeParsed("fit_range", request.fit_range, api::ParseFitRange);
  keywords.Take("control", request.control);
  keywords.Take("corrected", request.corrected);
  keywords.Take("runs", request.runs);
  request.covering = TakeCovering(keywords);
  const api::DimensionFiles files = TakeDimensionFiles(keywords, work);
  OrThrow(Check(request, files));
  work.run = [=](const Setting& setting) {
    const api::DimensionResult result =
        RunIn(setting, ForFiles(request, files));
    setting.context.observer->Note(Describe(result));
    OrThrow(Write(result, files, setting.context));
    Answer answer = {
        {"table", Tabulate(result)},
        {"summary", Describe(result)},
        {"counts", api::CurveTable(result.findings)},
        {"balls", api::BallsTable(result.findings)},
        {"panels", absl::StrCat("counts", result.control ? " control" : "",
                                result.findings.finite_size ? " balls" : "")},
        {"plot", PlotScript(MainPlot(result))}};
    if (result.control)
      answer["control_counts"] = api::CurveTable(result.control->findings);
    return answer;
  };
}

void PrepareRenormalize(Keywords& keywords, Work& work) {
  api::RenormalizeRequest request;
  request.network = TakeNetwork(keywords, request.kComponent, work);
  keywords.Take("box_size", request.box_size);
  keywords.Take("steps", request.steps);
  keywords.TakeParsed("method", request.method, api::ParseMethod);
  request.covering = TakeCovering(keywords);
  api::RenormalizeFiles files = {
      TakeOutput(keywords, work), TakeFile(keywords, "map", work.paths.outputs),
      TakeFile(keywords, "boxes", work.paths.outputs)};
  keywords.Take("exact_names", files.out.exact_names);
  bool scaling = false;
  keywords.Take("scaling", scaling);
  if (scaling) {
    work.run = [files, scaled = OrThrow(AsScaling(request, files))](
                   const Setting& setting) {
      return TableAnswer(Tabulate(RunIn(setting, scaled)), files.out, setting);
    };
    return;
  }
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    const api::RenormalizeResult result = RunIn(setting, request);
    setting.context.observer->Note(Describe(result));
    OrThrow(Write(result, files, setting.context));
    const Renormalization& made = result.renormalization;
    return Answer{{"summary", Describe(result)},
                  {"method", std::string(MethodName(result.method))},
                  {"steps", made.steps},
                  {"box_of", Bytes::Of(made.box_of)},
                  {"table", BoxTable(result)},
                  {"edge_list", Bytes{FormatEdgeList(NetworkOfBoxes(result))}}};
  };
}

}  // namespace boxcover::python
