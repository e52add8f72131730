// boxcover dimension: whether a network is fractal, and with what dimension.

#include "api/dimension.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "api/errors.h"
#include "api/report.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

// The words are quoted so that the line can be pasted into a shell.
std::string CommandLine(const std::vector<std::string>& arguments) {
  const auto is_plain = [](char c) {
    return absl::ascii_isalnum(c) || absl::StrContains("%+,-./:=@_", c);
  };
  std::string line = "boxcover";
  for (const std::string& word : arguments) {
    if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) {
      absl::StrAppend(&line, " ", word);
    } else {
      absl::StrAppend(&line, " '", absl::StrReplaceAll(word, {{"'", "'\\''"}}),
                      "'");
    }
  }
  return line;
}

class DimensionCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"dimension",
            "Say whether a network is fractal, and measure its dimension",
            {"boxcover dimension network.gml",
             "boxcover dimension network.gml --report report.html",
             "boxcover dimension network.gml --method greedy --fit-range 3-19 "
             "--plot counts.pdf"}};
  }

  void Declare(Flags& flags) override {
    DeclareNetworkArgument(flags, request_.network);
    flags
        .Add("--estimator", "E",
             "finite-size, or slope for the plain log-log slope (the default "
             "with --method, --corrected or --fit-range)",
             [this](const std::string& name) -> absl::Status {
               BOXCOVER_ASSIGN_OR_RETURN(request_.estimator,
                                         api::ParseEstimator(name));
               return absl::OkStatus();
             })
        .completions = api::EstimatorNames();
    flags.Switch(
        "--control",
        "Also measure the network rewired at random with its degrees kept",
        request_.control);
    DeclareMethod(
        flags, request_.method,
        absl::StrCat(MethodName(api::kDimensionMethod),
                     " with --corrected, or sampled on a large network"));
    flags.Switch(
        "--corrected",
        absl::StrCat(
            "For ",
            absl::StrJoin(api::MethodNames(&MethodTraits::has_corrected_sizes),
                          ", "),
            ": fit against the sizes that the boxes really have"),
        request_.corrected);
    flags.Add("--fit-range", "A-B",
              "Fit these box sizes, in place of those that the rule chooses",
              [this](const std::string& text) -> absl::Status {
                BOXCOVER_ASSIGN_OR_RETURN(request_.fit_range,
                                          api::ParseFitRange(text));
                return absl::OkStatus();
              });
    flags.Integer(
        "--runs", "R",
        absl::StrCat("Runs at each size (default ",
                     api::DimensionRuns(1, Metric::kHops),
                     " on a small network, and fewer on a large one)"),
        1, api::kMostRuns, request_.runs);
    flags.OutputFile("--report", "FILE.html",
                     "Write a self-contained page there", report_path_);
    flags.OutputFile("--plot", "FILE",
                     "Write the main plot there, as SVG, PDF or PNG",
                     plot_path_);
    flags.OutputFile("--counts", "FILE",
                     "Write the counts at each box size there", counts_path_);
    flags.OutputFile("--balls", "FILE",
                     "Write the ball counts and the finite-size model there",
                     balls_path_);
    flags.OutputFile("--control-counts", "FILE",
                     "Write the counts of the control there; implies --control",
                     control_path_);
    DeclareCovering(flags, request_.covering);
    output_.DeclareFile(flags);
    output_.DeclareFormat(flags);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const override {
    BOXCOVER_RETURN_IF_ERROR(api::Check(request_));
    if (!balls_path_.empty() &&
        api::EstimatorOf(request_) != api::Estimator::kFiniteSize) {
      return api::UsageError("--balls needs --estimator finite-size");
    }
    const absl::Status format = ImageFormatOf(plot_path_).status();
    if (plot_path_.empty() || format.ok()) return absl::OkStatus();
    return api::UsageError(absl::StrCat("--plot: ", format.message()));
  }

  absl::Status Run(const Invocation& invocation) override {
    request_.full_curve = !report_path_.empty() || !counts_path_.empty();
    request_.control |= !control_path_.empty();
    BOXCOVER_ASSIGN_OR_RETURN(const api::DimensionResult result,
                              api::Run(request_, invocation.context));
    Note(api::Describe(result));
    if (!counts_path_.empty()) {
      BOXCOVER_RETURN_IF_ERROR(
          output_.WriteFile(counts_path_, api::CurveTable(result.findings)));
    }
    if (!balls_path_.empty()) {
      BOXCOVER_RETURN_IF_ERROR(
          output_.WriteFile(balls_path_, api::BallsTable(result.findings)));
    }
    if (!control_path_.empty()) {
      BOXCOVER_RETURN_IF_ERROR(output_.WriteFile(
          control_path_, api::CurveTable(result.control->findings)));
    }
    if (!plot_path_.empty()) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const std::string picture,
          RenderPlot(api::MainPlot(result), *ImageFormatOf(plot_path_)));
      BOXCOVER_RETURN_IF_ERROR(WriteTo(plot_path_, picture));
    }
    if (!report_path_.empty()) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const std::string page,
          api::ReportPage(result, CommandLine(invocation.arguments),
                          invocation.context));
      BOXCOVER_RETURN_IF_ERROR(WriteTo(report_path_, page));
    }
    return output_.Write(api::Tabulate(result));
  }

 private:
  api::DimensionRequest request_;
  Output output_;
  std::string report_path_;
  std::string plot_path_;
  std::string counts_path_;
  std::string balls_path_;
  std::string control_path_;
};

}  // namespace

std::unique_ptr<Command> NewDimensionCommand() {
  return std::make_unique<DimensionCommand>();
}

}  // namespace boxcover::cli
