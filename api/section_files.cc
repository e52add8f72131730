#include "api/section_files.h"

#include "api/report.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

// This comes last, so that a machine that cannot draw still gets the numbers.
absl::Status WriteSection(const DimensionResult& dimension,
                          const report::Section& section,
                          const SectionFiles& files, const Context& context) {
  if (!files.report.empty()) {
    BOXCOVER_RETURN_IF_ERROR(WriteReport(dimension, files.command, files.report,
                                         context, {section}));
  }
  return WritePlot(section.AsPlot(), files.plot, context);
}

}  // namespace

absl::Status Check(const SectionFiles& files) {
  return CheckPlotPath(files.plot);
}

SpectrumRequest ForFiles(SpectrumRequest request, const SpectrumFiles& files) {
  request.local_dimensions |= !files.nodes.empty();
  request.keeps_weights |= Beside(files.out, files.nodes).WantsGraphml();
  return request;
}

SkeletonRequest ForFiles(SkeletonRequest request, const SkeletonFiles& files) {
  request.curves |=
      !files.plot.empty() || !files.report.empty() || !files.counts.empty();
  return request;
}

absl::Status Write(const SpectrumResult& result, const SpectrumFiles& files,
                   const Context& context) {
  const Output nodes = Beside(files.out, files.nodes);
  BOXCOVER_RETURN_IF_ERROR(nodes.WantsGraphml()
                               ? WriteTo(nodes.path, Graphml(result))
                               : WriteTable(NodeTable, result, nodes, context));
  BOXCOVER_RETURN_IF_ERROR(WriteTable(Tabulate, result, files.out, context));
  return WriteSection(result.dimension,
                      report::SpectrumSection(result.findings), files, context);
}

absl::Status Write(const ExponentsResult& result, const SectionFiles& files,
                   const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(WriteTable(Tabulate, result, files.out, context));
  return WriteSection(result.dimension,
                      report::ExponentSection(result.findings), files, context);
}

absl::Status Write(const SkeletonResult& result, const SkeletonFiles& files,
                   const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(WriteTable(
      BetweennessTable, result, Beside(files.out, files.betweenness), context));
  BOXCOVER_RETURN_IF_ERROR(
      files.out.NamesTable() ? WriteTable(Tabulate, result, files.out, context)
                             : Write(Network{result.tree, result.input.names()},
                                     files.out, context));
  if (!result.findings) return absl::OkStatus();
  BOXCOVER_RETURN_IF_ERROR(WriteTable(report::SkeletonTable, *result.findings,
                                      Beside(files.out, files.counts),
                                      context));
  return WriteSection(*result.dimension,
                      report::SkeletonSection(*result.findings), files,
                      context);
}

}  // namespace boxcover::api
