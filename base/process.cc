#include "base/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <filesystem>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"

namespace boxcover {
namespace {

// The shell that starts a program in another folder has this name in its
// errors.
constexpr char kFolderChanger[] = "boxcover-cd";

// Owns a file descriptor.
class Descriptor {
 public:
  // Moves `opened` above the standard descriptors, whose numbers it may have
  // taken if the caller has closed those.
  explicit Descriptor(int opened)
      : number_(fcntl(opened, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)) {
    if (opened >= 0) close(opened);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { Close(); }

  int number() const { return number_; }

  void Close() {
    if (number_ >= 0) close(number_);
    number_ = -1;
  }

  // Leaves the position at the start, for the child to read from.
  bool Fill(const std::string& text) const {
    for (size_t done = 0; done < text.size();) {
      const ssize_t count =
          pwrite(number_, text.data() + done, text.size() - done,
                 static_cast<off_t>(done));
      if (count < 0) return false;
      done += count;
    }
    return true;
  }

  // Reads to the end, or until `text` is longer than `limit`. Returns an error
  // number, or 0.
  int Read(std::string& text, size_t limit = std::string::npos) const {
    char block[1 << 16];
    while (text.size() <= limit) {
      const ssize_t count = read(number_, block, sizeof block);
      if (count == 0) break;
      if (count > 0) text.append(block, count);
      if (count < 0 && errno != EINTR) return errno;
    }
    return 0;
  }

 private:
  int number_;
};

std::vector<char*> EnvironmentWithout(const std::string& prefix) {
  std::vector<char*> kept;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
    if (prefix.empty() || !absl::StartsWith(*entry, prefix)) {
      kept.push_back(*entry);
    }
  }
  kept.push_back(nullptr);
  return kept;
}

// `streams` become the child's standard input, output and error. Returns an
// error number, or 0.
int Spawn(const ProcessRequest& request, const int (&streams)[3],
          pid_t& child) {
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  posix_spawn_file_actions_init(&actions);
  posix_spawnattr_init(&attributes);
  const absl::Cleanup destroy = [&] {
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
  };
  for (int i = 0; i < 3; ++i) {
    const int error = posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    if (error != 0) return error;
  }
  // The child must not inherit an ignored SIGPIPE.
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(
      &attributes,
      POSIX_SPAWN_SETSIGDEF | (request.time_limit ? POSIX_SPAWN_SETPGROUP : 0));

  std::vector<std::string> arguments = request.argv;
  if (!request.folder.empty()) {
    // Before glibc 2.29, posix_spawn cannot change the folder.
    arguments.insert(
        arguments.begin(),
        {"/bin/sh", "-c", R"(CDPATH= cd -P -- "$1" && shift && exec "$@")",
         kFolderChanger, request.folder});
  }
  std::vector<char*> argv(arguments.size() + 1, nullptr);
  for (size_t i = 0; i < arguments.size(); ++i) argv[i] = arguments[i].data();
  return posix_spawnp(
      &child, argv[0], &actions, &attributes, argv.data(),
      EnvironmentWithout(request.hidden_variable_prefix).data());
}

absl::Status TooLong(const ProcessRequest& request) {
  return absl::OutOfRangeError(
      absl::StrCat(request.argv.front(), " wrote more than ",
                   request.max_output_bytes, " bytes"));
}

// Reads the output until the child has ended, but leaves the child to be waited
// for. What it has started may hold the pipe open after that.
absl::Status ReadWithinLimit(const ProcessRequest& request, pid_t child,
                             const Descriptor& output, const Descriptor& errors,
                             std::string& text) {
  constexpr int kMillisecondsBetweenLooks = 20;
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  pollfd pipe = {output.number(), POLLIN, 0};
  while (true) {
    siginfo_t ended = {};
    waitid(P_PID, child, &ended, WEXITED | WNOHANG | WNOWAIT);
    // Once the pipe is closed, the end is near.
    const int wait = ended.si_pid != 0 ? 0
                     : pipe.fd < 0     ? 1
                                       : kMillisecondsBetweenLooks;
    const int ready = poll(&pipe, 1, wait);
    if (ready == 0 && ended.si_pid != 0) return absl::OkStatus();
    if (ready > 0) {
      char block[1 << 16];
      const ssize_t count = read(pipe.fd, block, sizeof block);
      if (count > 0) text.append(block, count);
      if (count == 0) pipe.fd = -1;
    }
    const auto error_bytes =
        static_cast<size_t>(lseek(errors.number(), 0, SEEK_CUR));
    if (std::max(text.size(), error_bytes) > request.max_output_bytes)
      return TooLong(request);
    if (request.cancel && request.cancel())
      return absl::CancelledError("interrupted");
    if (std::chrono::duration<double>(Clock::now() - start).count() >
        request.time_limit) {
      return absl::DeadlineExceededError(
          absl::StrCat(request.argv.front(), " had not ended after ",
                       request.time_limit.value_or(0), " s"));
    }
  }
}

}  // namespace

absl::StatusOr<ProcessResult> RunProcess(const ProcessRequest& request) {
  if (request.argv.empty()) {
    return absl::InvalidArgumentError("there is no program to run");
  }
  const std::string& program = request.argv.front();
  const std::string failure = absl::StrCat("cannot run ", program);
  absl::Status missing =
      absl::NotFoundError(absl::StrCat(program, " is not installed"));
  if (std::error_code ignored;
      !request.folder.empty() &&
      !std::filesystem::is_directory(request.folder, ignored)) {
    return absl::FailedPreconditionError(
        absl::StrCat(failure, ": there is no folder ", request.folder));
  }
  // The output comes through a pipe, so that its size is known as it arrives.
  // The other two streams are files in memory, which never make the child wait.
  int pipe_ends[2];
  if (pipe2(pipe_ends, O_CLOEXEC) != 0) {
    return absl::ErrnoToStatus(errno, failure);
  }
  const Descriptor output(pipe_ends[0]);
  Descriptor child_output(pipe_ends[1]);
  const Descriptor input(memfd_create("boxcover", MFD_CLOEXEC));
  const Descriptor errors(memfd_create("boxcover", MFD_CLOEXEC));
  if (!input.Fill(request.input)) return absl::ErrnoToStatus(errno, failure);
  pid_t child = 0;
  if (const int error = Spawn(
          request, {input.number(), child_output.number(), errors.number()},
          child);
      error != 0) {
    return error == ENOENT ? missing : absl::ErrnoToStatus(error, failure);
  }
  child_output.Close();

  ProcessResult result;
  absl::Status reading;
  if (request.time_limit) {
    reading = ReadWithinLimit(request, child, output, errors, result.output);
    kill(-child, SIGKILL);
  } else if (const int error =
                 output.Read(result.output, request.max_output_bytes);
             error != 0) {
    reading = absl::ErrnoToStatus(error, failure);
  } else if (result.output.size() > request.max_output_bytes) {
    reading = TooLong(request);
  }
  if (!reading.ok()) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return absl::ErrnoToStatus(errno, failure);
  }
  if (!reading.ok()) return reading;
  result.exit_status =
      WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  lseek(errors.number(), 0, SEEK_SET);
  if (const int error = errors.Read(result.errors); error != 0)
    return absl::ErrnoToStatus(error, failure);
  if (absl::StartsWith(result.errors, kFolderChanger)) {
    // A shell's statuses for a program that it cannot find, and cannot run.
    if (result.exit_status == 127) return missing;
    if (result.exit_status == 126) return absl::ErrnoToStatus(EACCES, failure);
  }
  return result;
}

}  // namespace boxcover
