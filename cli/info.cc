// boxcover info: the counts of a network.

#include "api/info.h"

#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"

namespace boxcover::cli {
namespace {

class InfoCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"info",
            "Count a network's nodes, edges and components, and find the "
            "diameter of its largest component",
            {"boxcover info network.gml",
             "boxcover info links.csv --columns protein1,protein2"}};
  }

  void Declare(Flags& flags) override {
    DeclareNetworkArgument(flags, request_.network);
    flags.Switch("--bounds",
                 "Settle for bounds on the diameter, which take a few searches "
                 "on any network",
                 request_.bounds);
    DeclareOut(flags, output_);
    DeclareFormat(flags, output_);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Run(const Invocation& invocation) override {
    BOXCOVER_ASSIGN_OR_RETURN(const api::InfoResult result,
                              api::Run(request_, invocation.context));
    return api::Write(api::Tabulate(result), output_, invocation.context);
  }

 private:
  api::InfoRequest request_;
  api::Output output_;
};

}  // namespace

std::unique_ptr<Command> NewInfoCommand() {
  return std::make_unique<InfoCommand>();
}

}  // namespace boxcover::cli
