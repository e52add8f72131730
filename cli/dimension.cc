// boxcover dimension: whether a network is fractal, and with what dimension.

#include "api/dimension.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/files.h"
#include "api/sections.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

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
                     "Write a self-contained page there", files_.report);
    flags
        .Text("--sections", "LIST",
              absl::StrCat("Add to the report: ",
                           absl::StrJoin(api::SectionNames(), ","), ", or all"),
              files_.sections)
        .completions = api::SectionNames();
    DeclarePlot(flags, files_.plot);
    flags.OutputFile("--counts", "FILE",
                     "Write the counts at each box size there", files_.counts);
    flags.OutputFile("--balls", "FILE",
                     "Write the ball counts and the finite-size model there",
                     files_.balls);
    flags.OutputFile("--control-counts", "FILE",
                     "Write the counts of the control there; implies --control",
                     files_.control_counts);
    DeclareCovering(flags, request_.covering);
    DeclareOut(flags, files_.out);
    DeclareFormat(flags, files_.out);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const override { return api::Check(request_, files_); }

  absl::Status Run(const Invocation& invocation) override {
    BOXCOVER_ASSIGN_OR_RETURN(
        const api::DimensionResult result,
        api::Run(api::ForFiles(request_, files_), invocation.context));
    Note(api::Describe(result));
    files_.command = CommandLine(invocation.arguments);
    return api::Write(result, files_, invocation.context);
  }

 private:
  api::DimensionRequest request_;
  api::DimensionFiles files_;
};

}  // namespace

std::unique_ptr<Command> NewDimensionCommand() {
  return std::make_unique<DimensionCommand>();
}

}  // namespace boxcover::cli
