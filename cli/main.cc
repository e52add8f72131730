// The boxcover command: runs the subcommand that its arguments ask for.

#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <new>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "base/version.h"
#include "cli/flags.h"
#include "cli/manual.h"
#include "cli/terminal.h"
#include "cli/terminal_observer.h"

namespace boxcover::cli {
namespace {

absl::Status Print(absl::string_view text) {
  return api::WriteTo(api::kStandardOutput, text);
}

absl::Status RunSubcommand(const api::Subcommand& subcommand,
                           const std::vector<std::string>& arguments) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::unique_ptr<api::Message> request,
                            ParseRequest(subcommand, arguments));
  if (request == nullptr) return absl::OkStatus();
  SetQuiet(api::PartOf<proto::Limits>(*request).quiet());
  TerminalObserver observer;
  api::Context context = {.observer = &observer,
                          .default_out = api::kStandardOutput,
                          .command = "boxcover"};
  for (const std::string& word : arguments)
    absl::StrAppend(&context.command, " ", ShellWord(word));
  // The wheel's command sets this.
  if (const char* const python = std::getenv("BOXCOVER_PYTHON"))
    context.python = python;
  return api::Execute(*request, context).status();
}

absl::Status Dispatch(const std::vector<std::string>& arguments) {
  if (arguments.empty())
    return api::UsageError("a subcommand is needed\n\n" + Overview());
  const std::string& first = arguments.front();
  if (first == "help" && arguments.size() > 1)
    return Dispatch({arguments[1], "--help"});
  if (first == "--help" || first == "-h" || first == "help")
    return Print(Overview());
  if (first == "--version")
    return Print(absl::StrCat("boxcover ", kVersion, "\n"));
  if (first == "--manual") return Print(ManualPage());
  if (first == "--completion") return Print(BashCompletion());
  std::vector<std::string> names;
  for (const api::Subcommand* subcommand : Subcommands()) {
    names.push_back(subcommand->traits().name());
    if (names.back() == first) return RunSubcommand(*subcommand, arguments);
  }
  return api::UsageError(api::UnknownName("subcommand", first, names));
}

absl::Status Run(const std::vector<std::string>& arguments) {
  // `bazel run` starts in a folder of its own.
  const char* const user_folder = std::getenv("BUILD_WORKING_DIRECTORY");
  if (user_folder != nullptr && chdir(user_folder) != 0) {
    return absl::NotFoundError(absl::StrCat("cannot enter ", user_folder));
  }
  unsetenv("BUILD_WORKING_DIRECTORY");
  // A write past the limit on file size then fails, and is cleaned up.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return Dispatch(arguments);
  } catch (const std::bad_alloc&) {
    return absl::ResourceExhaustedError(
        "out of memory; say with --memory how much there is");
  }
}

}  // namespace
}  // namespace boxcover::cli

int main(int argc, char** argv) {
  const absl::Status status = boxcover::cli::Run({argv + 1, argv + argc});
  // A pipe can close unnoticed only if the parent left SIGPIPE ignored.
  if (status.ok() || boxcover::api::IsClosedPipe(status)) return 0;
  boxcover::cli::PrintError(status.message());
  return boxcover::api::IsUsageError(status) ? 2 : 1;
}
