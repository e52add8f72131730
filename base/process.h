// Runs another program. No shell reads the arguments, so they stay text.
//
//   RunProcess({.argv = {"sort", "names.txt"}, .folder = "out"});

#ifndef BOXCOVER_BASE_PROCESS_H_
#define BOXCOVER_BASE_PROCESS_H_

#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace boxcover {

struct ProcessRequest {
  std::vector<std::string> argv;  // The program is looked for on PATH.
  std::string folder = {};  // It runs here, or else where the caller does.
  std::string input = {};   // Its standard input.
  // It does not inherit the environment variables whose names start with this.
  std::string hidden_variable_prefix = {};
  // It is killed as soon as its standard output is longer than this. Of its
  // errors, so many of the last bytes are kept.
  size_t max_output_bytes = std::numeric_limits<size_t>::max();
  // With a limit, it gets a process group of its own. All of that is killed at
  // the limit, when `cancel` is true, when the program ends, or when the caller
  // does, even by SIGKILL.
  std::optional<double> time_limit = {};
  std::function<bool()> cancel = {};
};

struct ProcessResult {
  int exit_status = 0;  // 128 + N after signal N, as in a shell.
  std::string output;
  std::string errors;
};

// Waits for the program to end. Returns NOT_FOUND if it is not installed,
// OUT_OF_RANGE if it wrote too much, DEADLINE_EXCEEDED at its time limit, and
// CANCELLED. A program that runs and fails gives a
// result, not an error.
absl::StatusOr<ProcessResult> RunProcess(const ProcessRequest& request);

}  // namespace boxcover

#endif  // BOXCOVER_BASE_PROCESS_H_
