// boxcover count: the number of boxes, by method and box size.

#include "api/count.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"

namespace boxcover::cli {
namespace {

class CountCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"count",
            "Count the boxes that each method needs at each box size",
            {"boxcover count network.gml",
             "boxcover count network.gml --method greedy,memb,optimal "
             "--box-size 3-9 --runs 100"}};
  }

  void Declare(Flags& flags) override {
    DeclareNetworkArgument(flags, request_.network);
    flags
        .Add("--method", "M,M",
             absl::StrCat(absl::StrJoin(api::MethodNames(), ", "), " (default ",
                          MethodName(api::kDefaultMethod), ")"),
             [this](const std::string& list) { return SetMethods(list); })
        .completions = api::MethodNames();
    flags.Text("--box-size", "SIZES",
               absl::StrCat("Sizes and ranges such as 3,5 or 2-9; all; or "
                            "spaced, for about four to a doubling, as all is "
                            "with --lengths (default ",
                            request_.box_sizes, ")"),
               request_.box_sizes);
    flags.Integer(
        "--runs", "R",
        absl::StrCat(
            "Runs at each size (default ", request_.runs, "; ",
            absl::StrJoin(api::MethodNames(&MethodTraits::runs_once), ", "),
            " runs once)"),
        1, api::kMostRuns, request_.runs);
    flags
        .Add("--cover", "WHAT",
             absl::StrCat(
                 "nodes (default), or edges: every edge lies in a box, and "
                 "boxes may share nodes; by ",
                 absl::StrJoin(api::MethodNames(&MethodTraits::covers_edges),
                               ", ")),
             [this](const std::string& name) {
               BOXCOVER_ASSIGN_OR_RETURN(request_.covered,
                                         api::ParseCovered(name));
               return absl::OkStatus();
             })
        .completions = api::CoveredNames();
    DeclareCovering(flags, request_.covering);
    DeclareOut(flags, output_);
    DeclareFormat(flags, output_);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const override { return api::Check(request_); }

  absl::Status Run(const Invocation& invocation) override {
    BOXCOVER_ASSIGN_OR_RETURN(const api::CountResult result,
                              api::Run(request_, invocation.context));
    return api::Write(api::Tabulate(result), output_, invocation.context);
  }

 private:
  absl::Status SetMethods(const std::string& list) {
    request_.methods.clear();
    for (const absl::string_view name : absl::StrSplit(list, ',')) {
      BOXCOVER_ASSIGN_OR_RETURN(request_.methods.emplace_back(),
                                api::ParseMethod(name));
    }
    return absl::OkStatus();
  }

  api::CountRequest request_;
  api::Output output_;
};

}  // namespace

std::unique_ptr<Command> NewCountCommand() {
  return std::make_unique<CountCommand>();
}

}  // namespace boxcover::cli
