#include "cli/global_flags.h"

#include <cstdlib>
#include <utility>

#include "base/status_macros.h"
#include "cli/terminal.h"
#include "cli/terminal_observer.h"

namespace boxcover::cli {

void GlobalFlags::Declare(Flags& flags) {
  flags.Integer("--threads", "N",
                "Threads (default: the cores that the process may use)", 1,
                api::kMostThreads, threads_);
  flags.Add("--memory", "SIZE",
            "Memory to stay within, such as 8G (default: half of what the "
            "machine or its control group allows)",
            [this](const std::string& text) -> absl::Status {
              BOXCOVER_ASSIGN_OR_RETURN(memory_bytes_, api::ParseMemory(text));
              return absl::OkStatus();
            });
  flags.Switch("--quiet", "Print no notes and no progress", quiet_);
}

absl::Status GlobalFlags::Run(Command& command,
                              std::vector<std::string> arguments) const {
  SetQuiet(quiet_);
  TerminalObserver observer;
  Invocation invocation = {.context = {.observer = &observer},
                           .limits_given = threads_ || memory_bytes_,
                           .arguments = std::move(arguments)};
  if (memory_bytes_) invocation.context.memory_bytes = *memory_bytes_;
  // The wheel's command sets this, and Slurm's jobs start through it.
  if (const char* const python = std::getenv("BOXCOVER_PYTHON"))
    invocation.python = python;
  return api::WithThreads(threads_, [&] { return command.Run(invocation); });
}

}  // namespace boxcover::cli
