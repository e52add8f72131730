// spectrum(), exponents() and skeleton().

#include "absl/strings/str_join.h"
#include "api/section_files.h"
#include "python/requests/work.h"
#include "report/plot/plot.h"

namespace boxcover::python {
namespace {

template <typename Request>
void TakeShared(Keywords& keywords, Work& work, Request& request,
                api::SectionFiles& files) {
  request.network = TakeNetwork(keywords, request.kComponent, work);
  keywords.Take("seed", request.seed);
  files.out = TakeOutput(keywords, work);
  files.plot = TakeFile(keywords, "plot", work.paths.outputs);
  files.report = TakeFile(keywords, "report", work.paths.outputs);
  keywords.Take("command", files.command);
  OrThrow(Check(request));
  OrThrow(Check(files));
}

template <typename Result, typename Files>
Answer Written(const Result& result, const Files& files,
               const Setting& setting) {
  setting.context.observer->Note(Describe(result));
  OrThrow(Write(result, files, setting.context));
  return {{"summary", Describe(result)}};
}

void AddPanels(const report::Section& section, Answer& answer) {
  std::vector<std::string> names;
  names.reserve(section.panels.size());
  for (const report::CaptionedPanel& panel : section.panels)
    names.push_back(panel.name);
  answer["panels"] = absl::StrJoin(names, " ");
  answer["plot"] = PlotScript(section.AsPlot());
}

}  // namespace

void PrepareSpectrum(Keywords& keywords, Work& work) {
  api::SpectrumRequest request;
  api::SpectrumFiles files;
  keywords.Take("q", request.q);
  keywords.Take("method", request.method);
  keywords.Take("local_dimensions", request.local_dimensions);
  TakeShared(keywords, work, request, files);
  files.nodes = TakeFile(keywords, "nodes", work.paths.outputs);
  keywords.Take("exact_names", files.out.exact_names);
  request = ForFiles(request, files);
  work.network.reading.keep_any_weights = request.keeps_weights;
  work.run = [=](const Setting& setting) {
    const api::SpectrumResult result = RunIn(setting, request);
    Answer answer = Written(result, files, setting);
    answer["table"] = Tabulate(result);
    if (result.local) answer["local"] = Bytes::Of(result.local->of_node);
    AddPanels(report::SpectrumSection(result.findings), answer);
    return answer;
  };
}

void PrepareExponents(Keywords& keywords, Work& work) {
  api::ExponentsRequest request;
  api::SectionFiles files;
  keywords.TakeParsed("method", request.method, api::ParseMethod);
  TakeShared(keywords, work, request, files);
  work.run = [=](const Setting& setting) {
    const api::ExponentsResult result = RunIn(setting, request);
    Answer answer = Written(result, files, setting);
    answer["table"] = Tabulate(result);
    AddPanels(report::ExponentSection(result.findings), answer);
    return answer;
  };
}

void PrepareSkeleton(Keywords& keywords, Work& work) {
  api::SkeletonRequest request;
  api::SkeletonFiles files;
  keywords.Take("sources", request.sources);
  keywords.Take("curves", request.curves);
  TakeShared(keywords, work, request, files);
  files.betweenness = TakeFile(keywords, "betweenness", work.paths.outputs);
  files.counts = TakeFile(keywords, "counts", work.paths.outputs);
  keywords.Take("exact_names", files.out.exact_names);
  work.run = [=](const Setting& setting) {
    const api::SkeletonResult result = RunIn(setting, ForFiles(request, files));
    Answer answer = Written(result, files, setting);
    answer["ends"] = Bytes::Of(result.tree.Edges());
    if (result.tree.has_lengths())
      answer["lengths"] = Bytes::Of(result.tree.Lengths());
    answer["betweenness"] = Bytes::Of(result.betweenness.of_edge);
    answer["sampled_sources"] = result.betweenness.sampled_sources;
    if (result.findings) {
      answer["counts"] = report::SkeletonTable(*result.findings);
      AddPanels(report::SkeletonSection(*result.findings), answer);
    }
    return answer;
  };
}

}  // namespace boxcover::python
