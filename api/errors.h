// Errors in a request itself, as against those in its data.

#ifndef BOXCOVER_API_ERRORS_H_
#define BOXCOVER_API_ERRORS_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"

namespace boxcover::api {

// The request is wrong whatever the network is. The command ends with status 2.
absl::Status UsageError(absl::string_view message);
bool IsUsageError(const absl::Status& status);

// A UsageError about one option's value. The message starts with the option as
// the front end spells it, and FaultOf gives the two parts back.
absl::Status OptionError(absl::string_view option, absl::string_view cause);

struct OptionFault {
  // It is empty for any other error.
  std::string option;
  std::string cause;
};
OptionFault FaultOf(const absl::Status& status);

// OK if `status` is, and otherwise a UsageError with its message.
absl::Status AsUsageError(const absl::Status& status);

// Standard output is a pipe that nobody reads any more. The command then ends
// quietly, as if by SIGPIPE.
absl::Status ClosedPipeError();
bool IsClosedPipe(const absl::Status& status);

// `"greed" is no method; did you mean greedy?`, or else the list of `known`.
std::string UnknownName(absl::string_view kind, absl::string_view name,
                        const std::vector<std::string>& known);

// The nearest of `known`, if `name` looks like a slip for it.
std::optional<std::string> Suggest(absl::string_view name,
                                   const std::vector<std::string>& known);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_ERRORS_H_
