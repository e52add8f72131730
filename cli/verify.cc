// boxcover verify: checks a cover, and a witness, by plain search.

#include "api/verify.h"

#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

class VerifyCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"verify",
            "Check a cover, and a witness to the least number of boxes",
            {"boxcover verify network.gml cover.csv --box-size 5",
             "boxcover verify network.gml cover.csv --box-size 5 --witness "
             "witness.csv"}};
  }

  void Declare(Flags& flags) override {
    DeclareNetworkArgument(flags, request_.network);
    flags
        .InputFile("COVER", "the cover",
                   "A CSV or JSON file with the columns node and box, or - for "
                   "CSV on standard input",
                   request_.cover_path)
        .required = true;
    DeclareBoxSize(flags, box_size_);
    flags.InputFile("--witness", "the witness",
                    "Also check that these nodes need a box each",
                    request_.witness_path);
    flags.Switch("--exact-names", "The files were written with --exact-names",
                 request_.exact_names);
    DeclareOut(flags, output_);
    DeclareFormat(flags, output_);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const override {
    BOXCOVER_ASSIGN_OR_RETURN(const api::VerifyRequest request, Request());
    return api::Check(request);
  }

  absl::Status Run(const Invocation& invocation) override {
    BOXCOVER_ASSIGN_OR_RETURN(const api::VerifyResult result,
                              api::Run(*Request(), invocation.context));
    Note(api::Describe(result));
    return api::Write(api::Tabulate(result), output_, invocation.context);
  }

 private:
  absl::StatusOr<api::VerifyRequest> Request() const {
    api::VerifyRequest request = request_;
    BOXCOVER_ASSIGN_OR_RETURN(
        request.box_size,
        api::ParseBoxSize(box_size_, request.network.metric()));
    return request;
  }

  api::VerifyRequest request_;
  std::string box_size_;
  api::Output output_;
};

}  // namespace

std::unique_ptr<Command> NewVerifyCommand() {
  return std::make_unique<VerifyCommand>();
}

}  // namespace boxcover::cli
