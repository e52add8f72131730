// boxcover cover: one cover, node by node.

#include "api/cover.h"

#include "api/files.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

class CoverCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"cover",
            "Cover a network with boxes, and write each node's box",
            {"boxcover cover network.gml --method memb --box-size 5",
             "boxcover cover network.gml --box-size 5 --out boxes.graphml",
             "boxcover cover network.gml --method optimal --box-size 5 "
             "--witness witness.csv"}};
  }

  void Declare(Flags& flags) override {
    DeclareNetworkArgument(flags, request_.network);
    DeclareMethod(flags, request_.method);
    DeclareBoxSize(flags, box_size_);
    flags.OutputFile("--witness", "FILE",
                     "For optimal: write there nodes that need a box each",
                     files_.witness);
    DeclareCovering(flags, request_.covering);
    DeclareOut(flags, files_.out);
    DeclareFormat(flags, files_.out);
    DeclareExactNames(flags, files_.out);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const override {
    BOXCOVER_ASSIGN_OR_RETURN(const api::CoverRequest request, Request());
    return api::Check(request);
  }

  absl::Status Run(const Invocation& invocation) override {
    BOXCOVER_ASSIGN_OR_RETURN(const api::CoverResult result,
                              api::Run(*Request(), invocation.context));
    Note(api::Describe(result));
    return api::Write(result, files_, invocation.context);
  }

 private:
  absl::StatusOr<api::CoverRequest> Request() const {
    api::CoverRequest request = request_;
    BOXCOVER_ASSIGN_OR_RETURN(
        request.box_size,
        api::ParseBoxSize(box_size_, request.network.metric()));
    return api::ForFiles(request, files_);
  }

  api::CoverRequest request_;
  std::string box_size_;
  api::CoverFiles files_;
};

}  // namespace

std::unique_ptr<Command> NewCoverCommand() {
  return std::make_unique<CoverCommand>();
}

}  // namespace boxcover::cli
