// A subcommand. Each has a file of its own, and a line in commands.cc.

#ifndef BOXCOVER_CLI_COMMAND_H_
#define BOXCOVER_CLI_COMMAND_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "api/context.h"
#include "cli/flags.h"

namespace boxcover::cli {

// The limit on threads is already in force, and so is the user's working
// folder.
struct Invocation {
  api::Context context;
  // Whether --threads or --memory was given.
  bool limits_given = false;
  // As typed, without the program's name.
  std::vector<std::string> arguments;
  // The interpreter whose package started the command, if one did.
  std::string python = {};
};

struct CommandHelp {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;
};

class Command {
 public:
  virtual ~Command() = default;

  virtual CommandHelp Help() const = 0;
  virtual void Declare(Flags& flags) = 0;

  // Check comes first, then the check of the files that the flags name, then
  // Run. An error is printed, and gives exit status 1, or 2 for a UsageError.
  virtual absl::Status Check() const { return absl::OkStatus(); }
  virtual absl::Status Run(const Invocation& invocation) = 0;
};

// In the order that the help lists them.
std::vector<std::unique_ptr<Command>> AllCommands();

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_COMMAND_H_
