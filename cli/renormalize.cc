// boxcover renormalize: the network of boxes, and how it scales.

#include "api/renormalize.h"

#include <limits>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output.h"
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
    flags.OutputFile("--map", "FILE", "Write each node's box there", map_path_);
    flags.OutputFile("--boxes", "FILE",
                     "Write each box's mass, degree and hub there",
                     boxes_path_);
    flags.Switch("--scaling",
                 "In place of the network, write a table of masses, degrees "
                 "and hub links by box size, with the exponents d_k and d_e",
                 scaling_);
    DeclareCovering(flags, request_.covering);
    output_.DeclareFile(flags);
    output_.DeclareFormat(flags);
    output_.DeclareExactNames(flags);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const override {
    if (!scaling_) return api::Check(request_);
    BOXCOVER_RETURN_IF_ERROR(api::Check(ScalingRequest()));
    if (request_.steps > 1 || !map_path_.empty() || !boxes_path_.empty()) {
      return api::UsageError(
          "--scaling does not go with --steps, --map or --boxes");
    }
    return absl::OkStatus();
  }

  absl::Status Run(const Invocation& invocation) override {
    if (scaling_) {
      BOXCOVER_ASSIGN_OR_RETURN(const api::ScalingResult scaling,
                                api::Run(ScalingRequest(), invocation.context));
      return output_.Write(api::Tabulate(scaling));
    }
    BOXCOVER_ASSIGN_OR_RETURN(const api::RenormalizeResult result,
                              api::Run(request_, invocation.context));
    Note(api::Describe(result));
    if (!map_path_.empty()) {
      BOXCOVER_RETURN_IF_ERROR(
          output_.WriteFile(map_path_, api::MapTable(result)));
    }
    if (!boxes_path_.empty()) {
      BOXCOVER_RETURN_IF_ERROR(
          output_.WriteFile(boxes_path_, api::BoxTable(result)));
    }
    return output_.Write(api::NetworkOfBoxes(result));
  }

 private:
  api::ScalingRequest ScalingRequest() const {
    return {request_.network, request_.box_size, request_.method,
            request_.covering};
  }

  api::RenormalizeRequest request_;
  Output output_;
  std::string map_path_;
  std::string boxes_path_;
  bool scaling_ = false;
};

}  // namespace

std::unique_ptr<Command> NewRenormalizeCommand() {
  return std::make_unique<RenormalizeCommand>();
}

}  // namespace boxcover::cli
