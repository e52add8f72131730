// A subcommand that has a section of the report.

#ifndef BOXCOVER_CLI_SECTION_COMMAND_H_
#define BOXCOVER_CLI_SECTION_COMMAND_H_

#include "api/section_files.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"
#include "cli/terminal.h"

namespace boxcover::cli {

// It adds the shared flags to those of DeclareOwn.
template <typename Request, typename Files>
class SectionCommand : public Command {
 public:
  void Declare(Flags& flags) final {
    DeclareNetworkArgument(flags, request_.network);
    DeclareOwn(flags);
    DeclarePlot(flags, files_.plot);
    flags.OutputFile("--report", "FILE.html",
                     "Write the dimension's report there, with this section",
                     files_.report);
    DeclareSeed(flags, request_.seed);
    DeclareOut(flags, files_.out);
    DeclareFormat(flags, files_.out);
    DeclareNetworkFlags(flags, request_.network, request_.kComponent);
  }

  absl::Status Check() const final {
    BOXCOVER_RETURN_IF_ERROR(api::Check(request_));
    return api::Check(files_);
  }

  absl::Status Run(const Invocation& invocation) final {
    BOXCOVER_ASSIGN_OR_RETURN(
        const auto result,
        api::Run(api::ForFiles(request_, files_), invocation.context));
    Note(api::Describe(result));
    files_.command = CommandLine(invocation.arguments);
    return api::Write(result, files_, invocation.context);
  }

 protected:
  virtual void DeclareOwn(Flags& flags) = 0;

  Request request_;
  Files files_;
};

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_SECTION_COMMAND_H_
