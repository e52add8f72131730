// boxcover renormalize: the network of boxes, and how it scales.

#include "api/renormalize.h"

#include <limits>

#include "absl/strings/str_cat.h"
#include "api/files.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

class RenormalizeCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"renormalize",
            "Make each box a node, and write the network of boxes",
            {"boxcover renormalize network.gml --box-size 3",
             "boxcover renormalize network.gml --box-size 3 --steps 2 --map "
             "map.csv --out boxes.txt",
             "boxcover renormalize network.gml --box-size 3-11 --scaling"}};
  }

  void Declare(Flags& flags) override {
    DeclareNetworkArgument(flags, request_.network);
    flags
        .Text("--box-size", "L",
              "The nodes of a box are less than L apart; with --scaling, all, "
              "or sizes and ranges such as 3,9,27 or 3-11",
              request_.box_size)
        .required = true;
    flags.Integer("--steps", "K",
                  absl::StrCat("Renormalize so many times (default ",
                               request_.steps, ")"),
                  1, std::numeric_limits<int>::max(), request_.steps);
    DeclareMethod(flags, request_.method,
                  "memb, or greedy if memb lacks a size");
    flags.OutputFile("--map", "FILE", "Write each node's box there",
                     files_.map);
    flags.OutputFile("--boxes", "FILE",
                     "Write each box's mass, degree and hub there",
                     files_.boxes);
    flags.Switch("--scaling",
                 "In place of the network, write a table of masses, degrees "
                 "and hub links by box size",
                 scaling_);
    DeclareCovering(flags, request_.covering);
    DeclareOut(flags, files_.out);
    DeclareFormat(flags, files_.out);
    DeclareExactNames(flags, files_.out);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const override {
    return scaling_ ? api::AsScaling(request_, files_).status()
                    : api::Check(request_);
  }

  absl::Status Run(const Invocation& invocation) override {
    const api::Context& context = invocation.context;
    if (scaling_) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const api::ScalingResult scaling,
          api::Run(*api::AsScaling(request_, files_), context));
      return api::Write(api::Tabulate(scaling), files_.out, context);
    }
    BOXCOVER_ASSIGN_OR_RETURN(const api::RenormalizeResult result,
                              api::Run(request_, context));
    Note(api::Describe(result));
    return api::Write(result, files_, context);
  }

 private:
  api::RenormalizeRequest request_;
  api::RenormalizeFiles files_;
  bool scaling_ = false;
};

}  // namespace

std::unique_ptr<Command> NewRenormalizeCommand() {
  return std::make_unique<RenormalizeCommand>();
}

}  // namespace boxcover::cli
