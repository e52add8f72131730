#include "api/files.h"

#include <vector>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/report.h"
#include "api/sections.h"
#include "base/status_macros.h"

namespace boxcover::api {

CoverRequest ForFiles(CoverRequest request, const CoverFiles& files) {
  request.needs_witness |= !files.witness.empty();
  request.keeps_weights |= files.out.WantsGraphml();
  return request;
}

absl::Status Write(const CoverResult& result, const CoverFiles& files,
                   const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(WriteTable(
      WitnessTable, result, Beside(files.out, files.witness), context));
  if (files.out.WantsGraphml()) return WriteTo(files.out.path, Graphml(result));
  return WriteTable(Tabulate, result, files.out, context);
}

DimensionRequest ForFiles(DimensionRequest request,
                          const DimensionFiles& files) {
  request.full_curve |= !files.report.empty() || !files.counts.empty();
  request.control |= !files.control_counts.empty();
  return request;
}

absl::Status Check(const DimensionRequest& request,
                   const DimensionFiles& files) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  if (!files.balls.empty() && EstimatorOf(request) != Estimator::kFiniteSize)
    return UsageError("--balls needs --estimator finite-size");
  if (!files.sections.empty() && files.report.empty())
    return UsageError("--sections needs --report");
  BOXCOVER_RETURN_IF_ERROR(ParseSections(files.sections).status());
  return CheckPlotPath(files.plot);
}

absl::Status Write(const DimensionResult& result, const DimensionFiles& files,
                   const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(WriteTable(
      CurveTable, result.findings, Beside(files.out, files.counts), context));
  BOXCOVER_RETURN_IF_ERROR(WriteTable(BallsTable, result.findings,
                                      Beside(files.out, files.balls), context));
  if (result.control) {
    BOXCOVER_RETURN_IF_ERROR(WriteTable(CurveTable, result.control->findings,
                                        Beside(files.out, files.control_counts),
                                        context));
  }
  BOXCOVER_RETURN_IF_ERROR(WriteTable(Tabulate, result, files.out, context));
  // These come last, so that a machine that cannot draw still gets the numbers.
  if (!files.report.empty()) {
    DimensionResult warned = result;
    BOXCOVER_ASSIGN_OR_RETURN(const std::vector<report::Section> sections,
                              MeasureSections(files.sections, warned, context));
    BOXCOVER_RETURN_IF_ERROR(
        WriteReport(warned, files.command, files.report, context, sections));
  }
  if (files.plot.empty()) return absl::OkStatus();
  return WritePlot(MainPlot(result), files.plot, context);
}

absl::Status Write(const RenormalizeResult& result,
                   const RenormalizeFiles& files, const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(
      WriteTable(MapTable, result, Beside(files.out, files.map), context));
  BOXCOVER_RETURN_IF_ERROR(
      WriteTable(BoxTable, result, Beside(files.out, files.boxes), context));
  return Write(NetworkOfBoxes(result), files.out, context);
}

absl::StatusOr<ScalingRequest> AsScaling(const RenormalizeRequest& request,
                                         const RenormalizeFiles& files) {
  ScalingRequest scaling = {request.network, request.box_size, request.method,
                            request.covering};
  BOXCOVER_RETURN_IF_ERROR(Check(scaling));
  if (request.steps != 1 || !files.map.empty() || !files.boxes.empty())
    return UsageError("--scaling does not go with --steps, --map or --boxes");
  return scaling;
}

}  // namespace boxcover::api
