// boxcover networks: the catalogue, and which of its networks are at hand.

#include "api/networks.h"

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

class NetworksCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"networks",
            "List the catalogue of real networks, or download them",
            {"boxcover networks", "boxcover networks --download ecoli yeast"}};
  }

  void Declare(Flags& flags) override {
    flags.Repeated("NAME", "NAME", "Only these networks", request_.names);
    flags.Switch("--download",
                 "Fetch those that are not at hand into the cache",
                 request_.data.download);
    DeclareOut(flags, output_);
    DeclareFormat(flags, output_);
    DeclareDataFlags(flags, request_.data);
  }

  absl::Status Check() const override { return api::Check(request_); }

  absl::Status Run(const Invocation& invocation) override {
    BOXCOVER_ASSIGN_OR_RETURN(const api::NetworksResult result,
                              api::Run(request_, invocation.context));
    for (const absl::Status& failure : result.failed_downloads) {
      PrintError(failure.message());
    }
    BOXCOVER_RETURN_IF_ERROR(
        api::Write(api::Tabulate(result), output_, invocation.context));
    if (result.failed_downloads.empty()) return absl::OkStatus();
    return absl::UnavailableError(
        absl::StrCat(result.failed_downloads.size(),
                     " of the networks could not be downloaded"));
  }

 private:
  api::NetworksRequest request_;
  api::Output output_;
};

}  // namespace

std::unique_ptr<Command> NewNetworksCommand() {
  return std::make_unique<NetworksCommand>();
}

}  // namespace boxcover::cli
