// The manual page and the completion script, from the schema of the requests.

#ifndef BOXCOVER_CLI_MANUAL_H_
#define BOXCOVER_CLI_MANUAL_H_

#include <string>

namespace boxcover::cli {

// The page is in the format of man(7).
std::string ManualPage();

std::string BashCompletion();

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_MANUAL_H_
