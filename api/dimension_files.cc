// The subcommand `dimension`: the files that its result is written to.

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "api/dimension.h"
#include "api/dimension_tables.h"
#include "api/errors.h"
#include "api/output.h"
#include "api/report.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "report/sentences.h"

namespace boxcover::api {
namespace {

absl::Status CheckDimensionFiles(const proto::DimensionRequest& request) {
  if (request.has_sections() && !request.pictures().has_report()) {
    return UsageError(
        absl::StrCat(OptionText("sections"), " needs ", OptionText("report")));
  }
  return CheckDimension(request, MetricOf(request.source()));
}

// The verdict in words, with the dimension or else the slope.
std::string Describe(const DimensionResult& result) {
  std::string text = report::VerdictSentences(result.findings);
  if (result.control)
    absl::StrAppend(&text, " ", report::ControlSentence(*result.control));
  if (result.null)
    absl::StrAppend(&text, " ", report::NullSentence(*result.null));
  return text;
}

// Each analysis has its defaults, and the report shows its warnings.
absl::Status WriteReportWithSections(DimensionResult result,
                                     const Context& context) {
  const std::vector<std::string> asked =
      absl::StrSplit(result.request.sections(), ',');
  std::vector<report::Section> sections;
  for (const std::string& name : AnalysisNames()) {
    if (std::ranges::count(asked, name) + std::ranges::count(asked, "all") == 0)
      continue;
    const Subcommand& analysis = *SubcommandNamed(name);
    BOXCOVER_ASSIGN_OR_RETURN(
        Analyzed found,
        analysis.analyze(analysis.prototype(), result, context));
    sections.push_back(std::move(found.section));
  }
  return WriteReport(result, result.request.pictures().report(), context,
                     std::move(sections));
}

absl::Status WriteDimension(const DimensionResult& result,
                            const Context& context) {
  const auto& [input, request, plan, findings, control, null] = result;
  const Output output = OutputOf(request.output(), context);
  BOXCOVER_RETURN_IF_ERROR(WriteTable(
      CurveTable, findings, Beside(output, request.counts()), context));
  BOXCOVER_RETURN_IF_ERROR(WriteTable(
      BallsTable, findings, Beside(output, request.balls()), context));
  if (control) {
    BOXCOVER_RETURN_IF_ERROR(
        WriteTable(CurveTable, *control,
                   Beside(output, request.control_counts()), context));
  }
  BOXCOVER_RETURN_IF_ERROR(
      Write(DimensionTable(findings, control, null), output, context));
  // These come last, so that a machine that cannot draw still gets the numbers.
  if (request.pictures().has_report())
    BOXCOVER_RETURN_IF_ERROR(WriteReportWithSections(result, context));
  if (!request.pictures().has_plot()) return absl::OkStatus();
  return WritePlot(MainPlot(result), request.pictures().plot(), context);
}

absl::StatusOr<Answer> PerformDimension(const proto::DimensionRequest& request,
                                        const Input& input,
                                        const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(DimensionResult result,
                            Measure(request, input, context));
  context.observer->Note(Describe(result));
  BOXCOVER_RETURN_IF_ERROR(WriteDimension(result, context));
  return [result = std::move(result)] {
    Parts parts = {
        {"table", DimensionTable(result.findings, result.control, result.null)},
        {"summary", Describe(result)},
        {"counts", CurveTable(result.findings)},
        {"balls", BallsTable(result.findings)},
        {"panels", absl::StrCat("counts", result.control ? " control" : "",
                                result.findings.finite_size ? " balls" : "")},
        {"plot", PlotScript(MainPlot(result))}};
    if (result.control) parts["control_counts"] = CurveTable(*result.control);
    return parts;
  };
}

const bool kDimensionIsRegistered =
    Register<proto::DimensionRequest>({CheckDimensionFiles, PerformDimension});

}  // namespace

}  // namespace boxcover::api
