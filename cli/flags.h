// The arguments and flags of a subcommand, which are the options of its
// request.

#ifndef BOXCOVER_CLI_FLAGS_H_
#define BOXCOVER_CLI_FLAGS_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/options.h"
#include "api/subcommand.h"

namespace boxcover::cli {

std::vector<const api::Subcommand*> Subcommands();

// The arguments come first, in the order in which they are typed.
std::vector<api::Option> FlagsOf(const api::Subcommand& subcommand);

// "--box-size", or "NETWORK" for an argument.
std::string FlagName(const api::Option& option);

// The help of the whole command.
std::string Overview();

// `arguments` start with the subcommand's name. The request is null if they ask
// for the help, which has then been written.
absl::StatusOr<std::unique_ptr<api::Message>> ParseRequest(
    const api::Subcommand& subcommand,
    const std::vector<std::string>& arguments);

inline constexpr char kAbout[] =
    "Cover a network with as few boxes as possible, and measure its fractal "
    "dimension";

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_FLAGS_H_
