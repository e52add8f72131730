// The boxcover command: parses the arguments and runs a subcommand. This is the
// only file that includes CLI11, which is slow to compile.

#include <unistd.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <cstdlib>
#include <new>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "api/errors.h"
#include "api/output.h"
#include "api/paths.h"
#include "base/status_macros.h"
#include "base/version.h"
#include "cli/command.h"
#include "cli/global_flags.h"
#include "cli/manual.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

using api::UnknownName;
using api::UsageError;

constexpr size_t kHelpIndent = 26;
constexpr size_t kHelpWidth = 80;

std::string Wrapped(absl::string_view text, size_t indent) {
  std::string lines;
  size_t column = indent;
  for (const absl::string_view word : absl::StrSplit(text, ' ')) {
    if (column > indent) {
      const bool fits = column + 1 + word.size() <= kHelpWidth;
      lines += fits ? ' ' : '\n';
      column = fits ? column + 1 : indent;
    }
    absl::StrAppend(&lines, word);
    column += word.size();
  }
  return lines;
}

absl::Status Print(absl::string_view text) {
  return api::WriteTo(api::kStandardOutput, text);
}

std::string Examples(const std::vector<std::string>& examples) {
  return "Examples:\n  " + absl::StrJoin(examples, "\n  ");
}

std::string Overview(const std::vector<CommandUsage>& commands) {
  std::string text = absl::StrCat(
      kAbout, "\nUsage: boxcover SUBCOMMAND [OPTIONS]\n\nSubcommands:\n");
  for (const CommandUsage& command : commands) {
    constexpr size_t kIndent = 15;
    std::string margin = "  " + command.help.name;
    for (const auto line :
         absl::StrSplit(Wrapped(command.help.summary, kIndent), '\n')) {
      margin.resize(kIndent, ' ');
      absl::StrAppend(&text, std::exchange(margin, ""), line, "\n");
    }
  }
  return absl::StrCat(
      text, "\n",
      Examples({"boxcover dimension network.csv --report out.html",
                "boxcover count --help", "boxcover --version"}),
      "\n");
}

CLI::Option* AddOption(const Flag& flag, CLI::App& app) {
  const std::string help = Wrapped(flag.help, kHelpIndent);
  if (flag.value_name.empty()) {
    return app.add_flag(flag.name)->description(help)->disable_flag_override();
  }
  CLI::Option* const option = app.add_option(flag.name)->description(help);
  option->type_name(flag.positional() ? "" : flag.value_name);
  option->required(flag.required);
  // Of a flag that holds one value, the last that is given counts.
  if (!flag.positional()) {
    option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  } else if (flag.repeatable) {
    option->expected(0, -1)->allow_extra_args();
  }
  return option;
}

absl::Status RefuseExtra(const std::string& extra, const CommandUsage& usage) {
  if (!absl::StartsWith(extra, "--")) {
    return UsageError(absl::StrCat("\"", extra, "\" is one argument too many"));
  }
  std::vector<std::string> names;
  for (const Flag& flag : usage.flags) {
    if (!flag.positional()) names.push_back(flag.name);
  }
  return UsageError(UnknownName("flag of " + usage.help.name,
                                extra.substr(0, extra.find('=')), names));
}

// Returns false if the help was asked for, and has been written.
absl::StatusOr<bool> Parse(const CommandUsage& usage,
                           const std::vector<std::string>& arguments) {
  CLI::App app(Wrapped(usage.help.summary, 0), "boxcover " + usage.help.name);
  app.footer(Examples(usage.help.examples));
  app.get_formatter()->column_width(kHelpIndent);
  app.allow_extras();
  std::vector<CLI::Option*> options;
  options.reserve(usage.flags.size());
  for (const Flag& flag : usage.flags) options.push_back(AddOption(flag, app));

  absl::Status parsed;
  try {
    app.parse(
        std::vector<std::string>(arguments.rbegin(), arguments.rend() - 1));
  } catch (const CLI::CallForHelp&) {
    BOXCOVER_RETURN_IF_ERROR(Print(app.help()));
    return false;
  } catch (const CLI::ParseError& error) {
    parsed = UsageError(error.what());
  }
  // A mistyped flag explains a missing one, so it is reported first.
  for (const std::string& extra : app.remaining()) {
    if (extra != "--") return RefuseExtra(extra, usage);
  }
  BOXCOVER_RETURN_IF_ERROR(parsed);
  for (size_t i = 0; i < options.size(); ++i) {
    for (const std::string& value : options[i]->results()) {
      if (const absl::Status set = usage.flags[i].set(value); !set.ok()) {
        return UsageError(
            absl::StrCat(usage.flags[i].name, ": ", set.message()));
      }
    }
  }
  return true;
}

api::Paths PathsOf(const CommandUsage& usage) {
  api::Paths paths;
  for (const Flag& flag : usage.flags) {
    if (flag.add_paths) flag.add_paths(paths);
  }
  return paths;
}

absl::Status Dispatch(const std::vector<std::string>& arguments) {
  const std::vector<std::unique_ptr<Command>> commands = AllCommands();
  GlobalFlags global;
  std::vector<CommandUsage> usages;
  std::vector<std::string> names;
  for (const std::unique_ptr<Command>& command : commands) {
    Flags flags;
    command->Declare(flags);
    global.Declare(flags);
    usages.push_back({command->Help(), flags.all()});
    names.push_back(usages.back().help.name);
  }
  if (arguments.empty()) {
    return UsageError("a subcommand is needed\n\n" + Overview(usages));
  }
  const std::string& first = arguments.front();
  if (first == "help" && arguments.size() > 1) {
    return Dispatch({arguments[1], "--help"});
  }
  if (first == "--help" || first == "-h" || first == "help") {
    return Print(Overview(usages));
  }
  if (first == "--version") {
    return Print(absl::StrCat("boxcover ", kVersion, "\n"));
  }
  if (first == "--manual") return Print(ManualPage(usages));
  if (first == "--completion") {
    return Print(BashCompletion(usages));
  }
  for (size_t i = 0; i < commands.size(); ++i) {
    if (names[i] != first) continue;
    BOXCOVER_ASSIGN_OR_RETURN(const bool run, Parse(usages[i], arguments));
    if (!run) return absl::OkStatus();
    BOXCOVER_RETURN_IF_ERROR(commands[i]->Check());
    BOXCOVER_RETURN_IF_ERROR(api::CheckPaths(PathsOf(usages[i])));
    return global.Run(*commands[i], arguments);
  }
  return UsageError(UnknownName("subcommand", first, names));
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
