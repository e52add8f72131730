// The list of subcommands.

#include "cli/command.h"

namespace boxcover::cli {

std::unique_ptr<Command> NewCountCommand();
std::unique_ptr<Command> NewCoverCommand();
std::unique_ptr<Command> NewDimensionCommand();
std::unique_ptr<Command> NewExperimentCommand();
std::unique_ptr<Command> NewExponentsCommand();
std::unique_ptr<Command> NewGenerateCommand();
std::unique_ptr<Command> NewInfoCommand();
std::unique_ptr<Command> NewNetworksCommand();
std::unique_ptr<Command> NewRenormalizeCommand();
std::unique_ptr<Command> NewSkeletonCommand();
std::unique_ptr<Command> NewSpectrumCommand();
std::unique_ptr<Command> NewVerifyCommand();

std::vector<std::unique_ptr<Command>> AllCommands() {
  std::vector<std::unique_ptr<Command>> commands;
  commands.push_back(NewInfoCommand());

  commands.push_back(NewCoverCommand());
  commands.push_back(NewCountCommand());
  commands.push_back(NewVerifyCommand());
  commands.push_back(NewDimensionCommand());
  commands.push_back(NewSpectrumCommand());
  commands.push_back(NewExponentsCommand());
  commands.push_back(NewSkeletonCommand());
  commands.push_back(NewRenormalizeCommand());

  commands.push_back(NewGenerateCommand());
  commands.push_back(NewNetworksCommand());

  commands.push_back(NewExperimentCommand());
  return commands;
}

}  // namespace boxcover::cli
