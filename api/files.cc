#include "api/files.h"

#include <vector>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/report.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

// A table may have a row for each node, so it is made only if it is wanted.
template <typename Result>
absl::Status WriteTable(Table (*tabulate)(const Result&), const Result& result,
                        const Output& output, const Context& context) {
  if (output.path.empty()) return absl::OkStatus();
  return Write(tabulate(result), output, context);
}

}  // namespace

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
  const absl::Status format = ImageFormatOf(files.plot).status();
  if (files.plot.empty() || format.ok()) return absl::OkStatus();
  return UsageError(absl::StrCat("--plot: ", format.message()));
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
  if (!files.plot.empty()) {
    BOXCOVER_ASSIGN_OR_RETURN(const ImageFormat format,
                              ImageFormatOf(files.plot));
    BOXCOVER_ASSIGN_OR_RETURN(const std::vector<std::string> pictures,
                              context.render({MainPlot(result)}, format));
    BOXCOVER_RETURN_IF_ERROR(WriteTo(files.plot, pictures.front()));
  }
  if (!files.report.empty()) {
    BOXCOVER_ASSIGN_OR_RETURN(const std::string page,
                              ReportPage(result, files.command, context));
    BOXCOVER_RETURN_IF_ERROR(WriteTo(files.report, page));
  }
  return WriteTable(Tabulate, result, files.out, context);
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
